import { parse as parseHost } from "tldts";
import { tidyText } from "../text/decode.ts";
import { hostOf } from "./evaluate.ts";
import { coversHost, matcherFor } from "./match.ts";
import { frontMatterLineCount, rulesOfLine } from "./parse.ts";
import {
  type Action,
  ANY_PATH,
  type Rank,
  type Rule,
  rankOf,
  type SearchResult,
  type Verdict,
} from "./rule.ts";

export interface Suggestions {
  /** The registered domain and all under it. On a shared host such as blogspot.com, one user's part. */
  site: string;
  host: string;
  /** Undefined for a page that is in no folder. */
  path: string | undefined;
}

/** Whole lines. Swapping the two undoes the change. */
export interface LineChange {
  added: string[];
  removed: string[];
}

export interface RuleRequest {
  result: SearchResult;
  /** A rule without its `@`, usually one of `suggestRules`. */
  pattern: string;
  action: Action;
  colour: number;
}

/** Folders that say what kind of page follows, or in which language, and not whose it is. */
const GENERIC_FOLDER =
  /^(?:[a-z]|[a-z]{2}(?:[-_][a-z]{2,4})?|users?|channel|profile|people|groups?|pages|author|view|site)$/i;

/** Patterns that match `url`, and that uBlacklist reads too. */
export function suggestRules(url: URL): Suggestions {
  const host = hostOf(url);
  const { domain, isIp } = parseHost(host, { allowPrivateDomains: true, validateHostname: false });
  const folder = folderOf(url);
  return {
    site: isIp || !domain ? `*://${host}/*` : `*://*.${domain}/*`,
    host: `*://${host}/*`,
    path: folder && `*://${host}${folder}`,
  };
}

function folderOf({ pathname, search }: URL): string | undefined {
  const segments = pathname.split("/").slice(1);
  const owner = segments.findIndex((segment) => !GENERIC_FOLDER.test(segment));
  const depth = owner < 0 || segments[owner] === "" ? segments.findLastIndex(Boolean) + 1 : owner + 1;
  if (depth === 0) return undefined;
  // These may be in an address but not in uBlacklist's patterns.
  const folder = `/${segments.slice(0, depth).join("/")}`.replace(/[|^]|%(?![\da-f]{2})/gi, "*");
  if (depth < segments.length) return `${folder}/*`;
  // The address ends here, so `/*` would not match it, and `*` would take `/ann` for `/anna`.
  if (depth === 1 && /\.\w+$/.test(folder)) return undefined;
  return search ? `${folder}?*` : folder;
}

/**
 * The change to the user's rules after which the result has the verdict that they ask for, or, for an unblock,
 * is simply left alone. `subscribed` is the verdict of the subscriptions on it.
 */
export function applyRule(
  myRules: string,
  request: RuleRequest,
  subscribed: Verdict | undefined,
): LineChange {
  const rank = rankOf(request.action, request.colour);
  const line = prefixOf(rank) + request.pattern.trim();
  const [wanted] = rulesOfLine(line);
  if (wanted?.rank !== rank || /[\r\n]/.test(line)) return { added: [], removed: [] };

  const matches = matcherFor(request.result);
  const lines = tidyText(myRules).split("\n");
  const removed: string[] = [];
  const kept: Rule[] = [];
  for (const text of lines.slice(frontMatterLineCount(lines))) {
    const rules = rulesOfLine(text);
    const rule = rules.find(matches);
    if (!rule) continue;
    const isReplaced = rule.rank < rank && rules.length === 1 && covers(wanted, rule);
    if (rule.rank > rank || isReplaced) removed.push(text);
    else kept.push(rule);
  }

  const isInForce = kept.some((rule) => rule.rank === rank && covers(rule, wanted));
  const isLeftAlone =
    removed.length > 0 && kept.length === 0 && (subscribed?.action ?? "unblock") === "unblock";
  return { added: isInForce || (request.action === "unblock" && isLeftAlone) ? [] : [line], removed };
}

function prefixOf(rank: Rank): string {
  if (rank > 1) return `@${rank - 1} `;
  return rank === 0 ? "" : "@";
}

/** Whether `outer` plainly matches all that `inner` does. */
function covers(outer: Rule, inner: Rule): boolean {
  if (JSON.stringify([outer.site, outer.condition]) === JSON.stringify([inner.site, inner.condition]))
    return true;
  if (!outer.site || !inner.site || outer.condition || inner.condition) return false;
  const { path, subdomains } = outer.site;
  return (
    coversHost(outer.site, inner.site.host) &&
    (subdomains || !inner.site.subdomains) &&
    (path === ANY_PATH || path === inner.site.path)
  );
}

/** New lines take the place of the first removed one, or go at the end. All other lines stay as they are. */
export function applyLineChange(text: string, { added, removed }: LineChange): string {
  const lines = splitLines(text);
  const { rest, gap } = without(lines, removed);
  const present = new Set(added.length > 0 ? rest : []);
  const fresh = added.filter((line) => !present.has(line));
  if (fresh.length === 0 && rest.length === lines.length) return text;
  return joinLines([...rest.slice(0, gap), ...fresh, ...rest.slice(gap)], text);
}

/**
 * What to save when an editor that was opened on `base` now holds `mine`, and the stored rules have meanwhile
 * become `current`: the editor's text, with the lines that were added and removed elsewhere.
 */
export function mergeRules(base: string, mine: string, current: string): string {
  if (current === base) return mine;
  if (mine === base) return current;
  const [before, after, edited] = [splitLines(base), splitLines(current), splitLines(mine)];
  // A line that both sides removed is removed once.
  const removedHere = without(before, edited).rest;
  const removed = without(without(before, after).rest, removedHere).rest;
  const { rest } = without(edited, removed);
  const present = new Set(rest);
  const added = without(after, before).rest.filter((line) => line.trim() !== "" && !present.has(line));
  return joinLines([...rest, ...added], mine);
}

/** Drops one of `lines` for each of `dropped`, the last first. `gap` is where the earliest was, or the end. */
function without(lines: string[], dropped: string[]): { rest: string[]; gap: number } {
  const counts = new Map<string, number>();
  for (const line of dropped) counts.set(line, (counts.get(line) ?? 0) + 1);
  const rest: string[] = [];
  let gap = lines.length;
  for (let i = lines.length - 1; i >= 0; i--) {
    const line = lines[i] ?? "";
    const count = counts.get(line);
    if (count) {
      counts.set(line, count - 1);
      gap = i;
    } else rest.push(line);
  }
  return { rest: rest.reverse(), gap };
}

function splitLines(text: string): string[] {
  return text === "" ? [] : tidyText(text).replace(/\n$/, "").split("\n");
}

/** Ends with a line end if `original` does. */
function joinLines(lines: string[], original: string): string {
  return lines.join("\n") + (lines.length > 0 && /[\r\n]$/.test(original) ? "\n" : "");
}
