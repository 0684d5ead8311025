import { isScalar, parseDocument } from "yaml";
import { tidyText } from "../text/decode.ts";
import { errorAt, locator, type Problem, START, type Summary, warningAt } from "../text/problem.ts";
import { formatSize, KB } from "../text/size.ts";
import { MAX_LIST_BYTES, MAX_LIST_LINES, MAX_PROBLEMS } from "./limits.ts";
import { frontMatterLineCount, linesOf, parseRuleLine, readLine } from "./parse.ts";
import { RuleError } from "./rule-error.ts";
import { isPausePoint, runAtOnce, type Steps } from "./slices.ts";

const MAX_FRONT_MATTER_LENGTH = 32 * KB;

/** A list's name, its number of rules and its problems. A list past a limit has no rules and one problem. */
export function summarizeRules(source: string): Summary {
  return runAtOnce(summarizeInSteps(source));
}

export function* summarizeInSteps(source: string): Steps<Summary> {
  const text = tidyText(source);
  const refusal = limitProblem(text);
  if (refusal) return { name: undefined, count: 0, problems: [refusal] };

  const skipped = frontMatterLineCount(linesOf(text));
  const { name, problems } = readFrontMatter(text.split("\n", skipped).slice(1, -1).join("\n"));
  let count = 0;
  let number = 0;
  let unlisted = 0;
  let firstUnlisted = 0;
  let read = 0;
  for (const line of linesOf(text)) {
    if (++number <= skipped) continue;
    const rules = readLine(line);
    if (!(rules instanceof RuleError)) count += rules.length;
    else if (problems.length < MAX_PROBLEMS) problems.push(...parseRuleLine(line, number).problems);
    else if (unlisted++ === 0) firstUnlisted = number;
    read += line.length + 1;
    if (isPausePoint(line, number)) yield read / (text.length + 1);
  }
  if (unlisted > 0) {
    const message = `More lines from here on have problems, and are skipped too: ${unlisted.toLocaleString("en")}`;
    problems.push(errorAt({ line: firstUnlisted, column: 1 }, message));
  }
  return { name, count, problems };
}

/** Why a list is refused as a whole, if it is. */
export function limitProblem(text: string): Problem | undefined {
  // A character is one to three bytes, so most texts need no encoding to tell.
  const mayBeLarge = text.length * 3 > MAX_LIST_BYTES;
  if (text.length > MAX_LIST_BYTES || (mayBeLarge && new Blob([text]).size > MAX_LIST_BYTES)) {
    return errorAt(START, `The list is larger than ${formatSize(MAX_LIST_BYTES)}`);
  }
  if (text.length <= MAX_LIST_LINES) return undefined;
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < text.length - 1; end = text.indexOf("\n", end + 1)) {
    if (++line > MAX_LIST_LINES) {
      return errorAt(
        { line, column: 1 },
        `The list has more than ${MAX_LIST_LINES.toLocaleString("en")} lines`,
      );
    }
  }
  return undefined;
}

function readFrontMatter(yaml: string): { name: string | undefined; problems: Problem[] } {
  const unread = (offset: number, reason: string) => {
    const { line, column } = locator(yaml)(offset);
    return [warningAt({ line: line + 1, column }, `The front matter ${reason}`)];
  };
  if (yaml === "") return { name: undefined, problems: [] };
  if (yaml.length > MAX_FRONT_MATTER_LENGTH) {
    return { name: undefined, problems: unread(0, `is larger than ${formatSize(MAX_FRONT_MATTER_LENGTH)}`) };
  }
  // Text copied from a page has no-break spaces, which YAML does not take for spaces.
  const spaced = yaml.replaceAll("\u00a0", " ");
  // The document is never turned into values, so aliases are not expanded.
  const document = parseDocument(spaced, { schema: "failsafe", prettyErrors: false });
  const [error] = document.errors;
  const name = document.get("name", true);
  return {
    name: (isScalar(name) && String(name.value).trim()) || undefined,
    problems: error ? unread(error.pos[0], `is not valid YAML: ${error.message}`) : [],
  };
}
