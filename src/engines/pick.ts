import type { Lineup, ListedEngine } from "./lineup.ts";

export function shownEngines({ engines }: Lineup): ListedEngine[] {
  return engines.filter(({ hidden }) => !hidden);
}

export function engineByKey({ engines }: Lineup, key: string | undefined): ListedEngine | undefined {
  return engines.find((engine) => engine.key === key);
}

/** Undefined only when every engine is hidden. */
export function defaultEngine(lineup: Lineup, isPrivate: boolean): ListedEngine | undefined {
  return engineByKey(lineup, isPrivate ? lineup.privateDefaultKey : lineup.defaultKey);
}

export function maySuggest(lineup: Lineup, isPrivate: boolean): boolean {
  return lineup.suggest && (!isPrivate || lineup.suggestInPrivate);
}

/** No two engines on offer share a name, whatever its case. */
export function engineByName(lineup: Lineup, name: string): ListedEngine | undefined {
  const wanted = name.trim().toLowerCase();
  return lineup.engines.find(
    ({ engine, hidden, removable }) => (removable || !hidden) && engine.name.toLowerCase() === wanted,
  );
}
