import type { PropertyCommand } from "../compiled.ts";
import type { Command, ResultDefinition } from "../schema.ts";
import { isPeer, leadOf, overlap } from "./anatomy.ts";
import { addressCommand, snippetCommand, titleCommand } from "./fields.ts";
import { followingRows, type Reading, RootSearch } from "./roots.ts";

export type Failure = "noLink" | "sameResult" | "noAddress" | "inseparable";

/**
 * Result definitions from `examples`, which are elements anywhere in two or more results. They find
 * nothing that holds one of `counterExamples`.
 */
export function inferResults(
  examples: Element[],
  counterExamples: Element[],
  url: URL,
): ResultDefinition[] | Failure {
  const [first, second] = examples;
  if (!first || !second || overlap(first, second)) return "sameResult";
  const apartFrom = (example: Element) => examples.filter((other) => !overlap(other, example));
  const leads = examples.flatMap((each) => leadOf(each, apartFrom(each)) ?? []);
  if (leads.length < examples.length) return "noLink";
  if (leads[0] && leads[1] && areOneResult(leads[0], leads[1])) return "sameResult";

  const search = new RootSearch([...new Set(leads)], counterExamples);
  const results: ResultDefinition[] = [];
  // Results of different kinds get a definition each.
  for (const lead of leads) {
    if (search.hasFound(lead)) continue;
    const reading = search.takeBestFor(lead);
    if (!reading) return counterExamples.length > 0 ? "inseparable" : "noLink";
    const definition = definitionOf(reading, url);
    if (!definition) return "noAddress";
    results.push(definition);
  }
  return results;
}

/** A title and the address under it are two links of different kinds to one place. */
function areOneResult(a: Element, b: Element): boolean {
  return (
    a === b || (a.hasAttribute("href") && a.getAttribute("href") === b.getAttribute("href") && !isPeer(a, b))
  );
}

/** A reading as a person would write it, with the shorthands. */
function definitionOf(reading: Reading, page: URL): ResultDefinition | undefined {
  const { samples, rootSelector, leadSelector, roots } = reading;
  const url = addressCommand(samples, leadSelector, page);
  if (!url) return undefined;
  const [title, snippet] = [titleCommand(samples), snippetCommand(samples)];
  const extraSelector = followingRows(roots);
  return {
    root: rootSelector,
    url: url[0] === "attribute" && url[1] === "href" && url[2] ? String(url[2][1]) : shortened(url),
    props: { ...(title && { title: shortened(title) }), ...(snippet && { snippet: shortened(snippet) }) },
    ...(extraSelector && { extraSelector }),
  };
}

function shortened(command: PropertyCommand): Command {
  switch (command[0]) {
    case "attribute":
    case "property": {
      const [kind, name, from] = command;
      if (!from) return [kind, name];
      return name === "textContent" ? String(from[1]) : [kind, name, from[1]];
    }
    case "domainToURL":
      return [command[0], shortened(command[1])];
    case "regexSubstitute":
      return [command[0], command[1], command[2], shortened(command[3])];
    case "or":
      return [command[0], command[1].map(shortened)];
    default:
      return command as Command;
  }
}
