import type { Definition } from "../source/extends.ts";
import { readEntries, type SourceFile } from "../source/parse.ts";
import aggregators from "./aggregators.json";
import inferred from "./inferred.json";
import outlets from "./outlets.json";
import platforms from "./platforms.json";

export const CATALOGUE_ENTRIES: Definition = { ...platforms, ...aggregators, ...outlets, ...inferred };

let parsed: SourceFile | undefined;

/** The sources that come with Winnow. A test keeps them free of problems. */
export function catalogue(): SourceFile {
  parsed ??= readEntries(CATALOGUE_ENTRIES, new Map(), () => {});
  return parsed;
}

/** Whether the source's address is only a guess from its platform. Such a source starts switched off. */
export function isInferred(key: string): boolean {
  return Object.hasOwn(inferred, key);
}
