import { isError, type Problem } from "../text/problem.ts";

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

export function formatProblem(path: string, { line, column, severity, message }: Problem): string {
  return printable(`${path}:${line}:${column}: ${severity}: ${message}`);
}

/** Writes problems to standard error, and returns the exit code that they call for. */
export function reportProblems(path: string, problems: Problem[]): 0 | 1 {
  for (const problem of problems) console.error(formatProblem(path, problem));
  return problems.some(isError) ? 1 : 0;
}
