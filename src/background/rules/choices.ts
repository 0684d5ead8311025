// What the block dialog asks: why a result has its verdict, and how to give it another.
import browser from "webextension-polyfill";
import { t } from "../../platform/i18n.ts";
import type { ResultData, ResultDescription, RuleChange, RuleChoice } from "../../platform/messages/rules.ts";
import { read } from "../../platform/storage.ts";
import { subscribedIndex } from "../../platform/stored/compiled.ts";
import { MY_RULES, myRules } from "../../platform/stored/rules.ts";
import { subscriptionName, subscriptions } from "../../platform/stored/subscriptions.ts";
import { Judge, loadJudge } from "../../platform/verdicts.ts";
import { applyLineChange, applyRule, type LineChange, suggestRules } from "../../rules/edit.ts";
import { linesOf } from "../../rules/parse.ts";
import type { SearchResult } from "../../rules/rule.ts";
import { subscribedText } from "../subscriptions/copies.ts";
import { changeMyRules } from "./my-rules.ts";

function resultOf({ url, props }: ResultData): SearchResult {
  return { url: new URL(url), props };
}

export async function describeResult(data: ResultData): Promise<ResultDescription> {
  const result = resultOf(data);
  const suggestions = suggestRules(result.url);
  const [verdict] = await (await loadJudge()).judge([result]);
  if (!verdict) return { suggestions, verdict };

  const subscription = (await read(subscriptions)).find(({ id }) => id === verdict.list);
  const listName = subscription ? subscriptionName(subscription) : t("navRules");
  const list = verdict.list === MY_RULES ? await read(myRules) : await subscribedText(verdict.list);
  return { suggestions, verdict: { ...verdict, listName, text: lineOf(list ?? "", verdict.line) } };
}

function lineOf(text: string, wanted: number): string {
  let number = 0;
  for (const line of linesOf(text)) if (++number === wanted) return line.trim();
  return "";
}

/** Returns a function from the user's rules to the lines that `choice` adds to them and removes. */
export async function plannerFor(choice: RuleChoice): Promise<(rules: string) => LineChange> {
  const result = resultOf(choice.result);
  const suggestions = suggestRules(result.url);
  const pattern = suggestions[choice.scope] ?? suggestions.host;
  const judge = new Judge();
  judge.use(await read(subscribedIndex));
  const [subscribed] = await judge.judge([result]);
  return (rules) => applyRule(rules, { ...choice, result, pattern }, subscribed);
}

const undoKey = (id: string) => `undo.${id}`;

export async function addRule(choice: RuleChoice): Promise<RuleChange> {
  const plan = await plannerFor(choice);
  let change: LineChange = { added: [], removed: [] };
  await changeMyRules((rules) => {
    change = plan(rules);
    return applyLineChange(rules, change);
  });
  // Kept here rather than sent back by the tab, which could then remove any line.
  const id = crypto.randomUUID();
  await browser.storage.session.set({ [undoKey(id)]: change });
  return { ...change, id };
}

export async function undoRuleChange(id: string): Promise<void> {
  const key = undoKey(id);
  const change = (await browser.storage.session.get(key))[key] as LineChange | undefined;
  if (!change) throw new Error(t("blockUndoExpired"));
  await changeMyRules((rules) => applyLineChange(rules, { added: change.removed, removed: change.added }));
  await browser.storage.session.remove(key);
}
