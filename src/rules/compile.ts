import { tidyText } from "../text/decode.ts";
import { KB } from "../text/size.ts";
import { ClueWriter } from "./clues.ts";
import type { Head } from "./layout.ts";
import { frontMatterLineCount, linesOf, rulesOfLine } from "./parse.ts";
import { type Condition, NAME_LABELS, type Rule } from "./rule.ts";
import { ShardWriter } from "./shards.ts";
import { isPausePoint, runInSlices, type Steps } from "./slices.ts";
import { countrySuffixes } from "./suffixes.ts";

export interface RuleList {
  id: string;
  text: string;
}

/** Strings, because storage moves them fastest. `layout.ts` describes them. */
export interface RuleIndex {
  head: string;
  shards: string[];
}

const MAX_INLINE_LENGTH = 48 * KB;
/** The share of the time that goes into reading lines. The rest goes into writing shards. */
const READING = 0.8;
const ALWAYS: Condition = ["&", []];

/** Compiles lists that decide together. Bad lines are skipped; `summarizeRules` reports them. */
export function compileIndex(lists: RuleList[], onProgress?: (fraction: number) => void): Promise<RuleIndex> {
  return runInSlices(compileInSteps(lists), onProgress);
}

function* compileInSteps(lists: RuleList[]): Steps<RuleIndex> {
  const total = lists.reduce((sum, { text }) => sum + text.length + 1, 0);
  const shardWriter = new ShardWriter();
  const clueWriter = new ClueWriter();
  const starts: Head["lists"] = [];
  const hostless: Head["hostless"] = [];
  const seen = new Set<string>();
  let needsSuffixes = false;
  let place = 0;
  let read = 0;

  const add = (rule: Rule) => {
    needsSuffixes ||= usesAnySuffix(rule);
    if (rule.site) return shardWriter.add(rule, rule.site, place);
    const { rank, condition = ALWAYS } = rule;
    // Lists copy from each other, and of equal rules the first always decides.
    if (seen.size === seen.add(JSON.stringify([rank, condition])).size) return;
    clueWriter.add(condition, hostless.length);
    hostless.push([place, rank, condition]);
  };

  for (const list of lists) {
    const text = tidyText(list.text);
    starts.push([list.id, place]);
    const lastSkipped = place + frontMatterLineCount(linesOf(text));
    for (const line of linesOf(text)) {
      if (++place > lastSkipped) rulesOfLine(line).forEach(add);
      read += line.length + 1;
      if (isPausePoint(line, place)) yield (read / total) * READING;
    }
  }

  const { shards, crowded } = yield* shardWriter.finish();
  const head: Head = { lists: starts, shardCount: shards.length, crowded, hostless, ...clueWriter.finish() };
  if (needsSuffixes) head.suffixes = countrySuffixes();
  const isSmall = shards.reduce((sum, shard) => sum + shard.length, 0) <= MAX_INLINE_LENGTH;
  return isSmall
    ? { head: JSON.stringify({ ...head, inline: shards }), shards: [] }
    : { head: JSON.stringify(head), shards };
}

function usesAnySuffix({ site, condition }: Rule): boolean {
  const tests = condition?.[0] === "&" ? condition[1] : condition && [condition];
  return Boolean(site?.host.endsWith("*") || tests?.some((test) => test[1] === NAME_LABELS));
}
