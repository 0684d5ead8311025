import { z } from "zod";
import type { LineChange, Suggestions } from "../../rules/edit.ts";
import { MAX_COLOUR } from "../../rules/limits.ts";
import type { Verdict } from "../../rules/rule.ts";
import { accepts } from "./define.ts";

const result = z.object({
  url: z.url({ protocol: /^https?$/ }),
  props: z.record(z.string(), z.string()),
});

/** A tab chooses among the rules that suit one result. It never supplies a rule's text. */
const ruleChoice = z.object({
  result,
  scope: z.enum(["site", "host", "path"]),
  action: z.enum(["block", "unblock", "highlight"]),
  colour: z.int().min(0).max(MAX_COLOUR),
});

export type ResultData = z.infer<typeof result>;
export type RuleChoice = z.infer<typeof ruleChoice>;

export interface ExplainedVerdict extends Verdict {
  listName: string;
  /** The deciding line. */
  text: string;
}

export interface ResultDescription {
  suggestions: Suggestions;
  verdict: ExplainedVerdict | undefined;
}

export interface RuleChange extends LineChange {
  /** For `undoRuleChange`. */
  id: string;
}

export const ruleMessages = {
  describeResult: accepts(z.object({ result }), { fromTabs: true }).replies<ResultDescription>(),
  previewRule: accepts(ruleChoice, { fromTabs: true }).replies<LineChange>(),
  addRule: accepts(ruleChoice, { fromTabs: true }).replies<RuleChange>(),
  undoRuleChange: accepts(z.object({ id: z.string() }), { fromTabs: true }).replies(),
  /** `base` is the text that the editor started from. The reply is the text as stored. */
  saveMyRules: accepts(z.object({ base: z.string(), text: z.string() })).replies<string>(),
};
