import type { Summary } from "../../text/problem.ts";
import { catalogue } from "../builtin/catalogue.ts";
import { parseSources } from "./parse.ts";

/** Checks a sources file, whose entries may extend those of the catalogue. */
export function summarizeSources(text: string): Summary {
  const { value = [], problems } = parseSources(text, catalogue().definitions);
  return { name: value.length === 1 ? value[0]?.name : undefined, count: value.length, problems };
}
