import type { SearchResult } from "../rules/rule.ts";
import { findRoots, readResult, rootsAround } from "../serpinfo/run.ts";
import type { Changes } from "./changes.ts";
import type { Definition } from "./entry.ts";
import { RESULT_SELECTOR } from "./marks.ts";

/** For each element that was looked at, the definitions that find it, in order of priority. */
export type Findings = Map<Element, Definition[]>;

/** Looks only where the page changed, so a batch of results costs the same however long the page is. */
export function findAffected(
  definitions: Definition[],
  { subtrees, parents }: Omit<Changes, "removed">,
  wasRoot: (element: Element) => boolean,
): Findings {
  const findings: Findings = new Map();
  const around = new Set<Element>();

  for (const subtree of subtrees) {
    if (!subtree.isConnected) continue;
    // A former result, or a copy of one, that no definition finds must lose its marks.
    for (const marked of subtree.querySelectorAll(RESULT_SELECTOR)) findings.set(marked, []);
    if (subtree.matches(RESULT_SELECTOR)) findings.set(subtree, []);
    for (const definition of definitions) {
      for (const root of findRoots(definition.result, subtree)) {
        if (subtree.contains(root)) findings.set(root, [...(findings.get(root) ?? []), definition]);
        else around.add(root);
      }
    }
  }

  for (const parent of parents) {
    if (!parent.isConnected) continue;
    for (let at: Element | null = parent; at; at = at.parentElement) if (wasRoot(at)) around.add(at);
    const inside = parent.firstElementChild ?? parent;
    for (const { result } of definitions) for (const root of rootsAround(result, inside)) around.add(root);
  }

  // Root commands only climb, so whatever finds an element finds it from within.
  for (const root of around) {
    findings.set(
      root,
      definitions.filter(({ result }) => findRoots(result, root).includes(root)),
    );
  }
  return findings;
}

/** What the first definition that finds an address reads in `root`. */
export function readRoot(
  root: Element,
  definitions: Definition[],
  base: URL,
): [Definition, SearchResult] | undefined {
  for (const definition of definitions) {
    const reading = readResult(definition.page, definition.result, root, base);
    if (reading) return [definition, reading];
  }
  return undefined;
}
