import { matchesWildcard } from "../text/wildcard.ts";
import { type Condition, HOST_LABELS, NAME_LABELS, type SearchResult } from "./rule.ts";

export type Variables = (name: string) => string | undefined;

export function hostOf({ hostname }: URL): string {
  return hostname.endsWith(".") ? hostname.slice(0, -1) : hostname;
}

export function pathOf(url: URL): string {
  return url.pathname + url.search;
}

/** `name` is the host without its public suffix. Only rules such as `*://example.*` need it. */
export function variablesOf({ url, props }: SearchResult, name: string | undefined): Variables {
  return (variable) => {
    switch (variable) {
      case "url":
        return url.href;
      case "scheme":
        return url.protocol.slice(0, -1);
      case "host":
        return hostOf(url);
      case "path":
        return pathOf(url);
      case HOST_LABELS:
        return hostOf(url).replaceAll(".", "/");
      case NAME_LABELS:
        return name?.replaceAll(".", "/");
      default:
        return Object.hasOwn(props, variable) ? props[variable] : undefined;
    }
  };
}

export function holds(condition: Condition, variables: Variables): boolean {
  if (condition[0] === "!") return !holds(condition[1], variables);
  if (condition[0] === "&") return condition[1].every((operand) => holds(operand, variables));
  if (condition[0] === "|") return condition[1].some((operand) => holds(operand, variables));

  const [operator, variable, operand, flags] = condition;
  const value = variables(variable);
  if (value === undefined) return false;
  if (operator === "like") return matchesWildcard(operand, value);
  if (operator === "=~") return testRegex(operand, flags, value);

  const [text, part] = flags ? [value.toLowerCase(), operand.toLowerCase()] : [value, operand];
  if (operator === "^=") return text.startsWith(part);
  if (operator === "$=") return text.endsWith(part);
  return operator === "*=" ? text.includes(part) : text === part;
}

function testRegex(source: string, flags: string, text: string): boolean {
  try {
    // Engines keep compiled regexes by their source, so making one again is a lookup.
    return new RegExp(source, flags).test(text);
  } catch {
    // An engine finds that a regex is too big for it only when it first runs.
    return false;
  }
}
