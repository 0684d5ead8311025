import { item } from "../storage.ts";

export const mySerpinfo = item<string>("mySerpinfo", "name: My SERPINFO\npages: []\n");

/** The id of `mySerpinfo` in `disabledSerpinfo`. */
export const MY_SERPINFO = "mine";

/** Ids of what is switched off. Kept this way round so that a new built-in starts out on. */
export const disabledSerpinfo = item<string[]>("disabledSerpinfo", []);

export interface BuiltinSummary {
  id: string;
  name: string;
  /** The values of `$category` that it covers. */
  categories: string[];
  origins: string[];
}

export const builtinSummaries = item<BuiltinSummary[]>("compiled.builtins", []);
