import { catalogue, isInferred } from "../builtin/catalogue.ts";
import type { Definitions } from "./extends.ts";
import { parseSourceFile, parseSources, type SourceFile } from "./parse.ts";
import { isBroken, type Source } from "./source.ts";

export interface ListedSource {
  source: Source;
  /** `inferred` is a source of the catalogue whose address is only a guess from its platform. */
  origin: "catalogue" | "inferred" | "subscription" | "mine";
  /** Never true of a source tagged `broken`. */
  enabled: boolean;
}

/** The user's own choices, by key. */
export type Switches = [key: string, enabled: boolean][];

/** The catalogue, then subscribed files, then My sources. A later source replaces one with its key. */
export function listSources(mine: string, subscribed: string[], switches: Switches): ListedSource[] {
  const files = subscribedFiles(subscribed);
  const byKey = new Map<string, ListedSource>();
  const add = (source: Source, origin: ListedSource["origin"]) =>
    byKey.set(source.key, { source, origin, enabled: origin !== "inferred" && !isBroken(source) });

  for (const source of catalogue().sources) add(source, isInferred(source.key) ? "inferred" : "catalogue");
  for (const source of files.flatMap(({ sources }) => sources)) add(source, "subscription");
  for (const source of parseSources(mine, definitionsOf(files)).value ?? []) add(source, "mine");
  return applySwitches([...byKey.values()], switches);
}

export function applySwitches(list: ListedSource[], switches: Switches): ListedSource[] {
  const chosen = new Map(switches);
  return list.map((listed) => {
    const enabled = chosen.get(listed.source.key);
    return enabled === undefined || isBroken(listed.source) ? listed : { ...listed, enabled };
  });
}

/** What My sources may extend. */
export function parentsOfMine(subscribed: string[]): Definitions {
  return definitionsOf(subscribedFiles(subscribed));
}

function subscribedFiles(texts: string[]): SourceFile[] {
  return texts.flatMap((text) => parseSourceFile(text, catalogue().definitions).value ?? []);
}

function definitionsOf(files: SourceFile[]): Definitions {
  return new Map([catalogue(), ...files].flatMap(({ definitions }) => [...definitions]));
}
