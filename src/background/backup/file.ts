import { z } from "zod";
import { t } from "../../platform/i18n.ts";
import { MAX_BACKUP_BYTES } from "../../platform/messages/backup.ts";
import { FORMAT_VERSION } from "../../platform/stored/backup.ts";
import { summarizeRules } from "../../rules/summary.ts";
import { tidyText } from "../../text/decode.ts";
import { parseJson } from "../../text/json.ts";
import { isError, type Problem } from "../../text/problem.ts";
import { formatSize, KB } from "../../text/size.ts";
import { isBinary, isSerpinfo, isWebPage } from "../subscriptions/recognize.ts";

export type Backup = Record<string, unknown>;

/** Enough of a file to tell whether it is a list of rules. */
const SAMPLE_LENGTH = 256 * KB;

/** A file that gets these wrong is damaged. Any other bad value is only skipped. */
const outlineSchema = z.object({
  blacklist: z.string().optional(),
  subscriptions: z.array(z.unknown()).optional(),
  serpInfoSettings: z.object({}).optional(),
});
const newerSchema = z.object({ winnowFormat: z.number().gt(FORMAT_VERSION) });

/** Reads a backup, or a plain rule file as a backup of My rules alone. Throws the reason if it is neither. */
export function readBackup(source: string): Backup {
  if (source.length > MAX_BACKUP_BYTES) throw new Error(t("backupTooLarge", formatSize(MAX_BACKUP_BYTES)));
  const text = tidyText(source);
  if (!/\S/.test(text)) throw new Error(t("backupEmpty"));
  // Ad blockers' lists open with a header in brackets.
  return /^\s*(?:\{|\[(?![a-z]))/i.test(text) ? readJson(text) : readRuleFile(text);
}

function readJson(text: string): Backup {
  const { value, problems } = parseJson(text);
  if (!value) throw refusal(problems[0]);
  if (newerSchema.safeParse(value.data).success) throw new Error(t("backupNewer"));
  const [issue] = outlineSchema.safeParse(value.data).error?.issues ?? [];
  if (!issue) return value.data as Backup;
  if (issue.path.length === 0) throw refusal();
  throw new Error(t("backupDamaged", value.locate(issue.path).line, issue.path.join("."), issue.message));
}

function readRuleFile(text: string): Backup {
  if (isWebPage(text) || isBinary(text) || isSerpinfo(text)) throw refusal();
  const { count, problems } = summarizeRules(text.slice(0, SAMPLE_LENGTH));
  const errors = problems.filter(isError);
  // Almost any text has a line that passes for a domain.
  if (count === 0 || errors.length > count) throw refusal(errors[0]);
  return { blacklist: text };
}

function refusal(problem?: Problem): Error {
  return new Error(problem ? t("backupUnreadableAt", problem.line, problem.message) : t("backupUnreadable"));
}

/** Joins the features' shares. Where two have the same key, objects are merged and lists joined. */
export function mergeShares(shares: Backup[]): Backup {
  const merged = new Map<string, unknown>();
  for (const [key, value] of shares.flatMap((share) => Object.entries(share))) {
    const earlier = merged.get(key);
    if (Array.isArray(earlier) && Array.isArray(value)) merged.set(key, [...earlier, ...value]);
    else merged.set(key, isObject(earlier) && isObject(value) ? mergeShares([earlier, value]) : value);
  }
  return Object.fromEntries(merged);
}

function isObject(value: unknown): value is Backup {
  return typeof value === "object" && value !== null;
}
