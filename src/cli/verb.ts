import { type ParseArgsConfig, parseArgs } from "node:util";
import { messageOf } from "../text/problem.ts";

/** Wrong use of the command: exit code 2. */
export class UsageError extends Error {}

/** Input that cannot be used at all: exit code 1. */
export class InputError extends Error {}

export interface Verb {
  /** What follows `winnow NAME`. */
  usage: string;
  summary: string;
  /** The rest of `--help`. */
  details: string;
  /** Returns the exit code: 1 if the input had errors. */
  run(args: string[]): Promise<0 | 1>;
}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Config<O> = { options: O; allowPositionals: true; args: string[] };

/** Parses flags, and checks that between `least` and `most` other arguments are given. */
export function readArguments<const O extends Options>(
  args: string[],
  options: O,
  [least, most]: [least: number, most: number],
): ReturnType<typeof parseArgs<Config<O>>> {
  try {
    const parsed = parseArgs<Config<O>>({ args, options, allowPositionals: true });
    if (parsed.positionals.length < least) throw new Error("An argument is missing");
    if (parsed.positionals.length > most)
      throw new Error(`Unexpected argument "${parsed.positionals[most]}"`);
    return parsed;
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
