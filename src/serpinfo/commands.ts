import { webUrl } from "../text/links.ts";
import type { Ascent, ElementCommand, From, PropertyCommand } from "./compiled.ts";
import { firstMatch } from "./match-page.ts";

type Command = [name: string, ...args: unknown[]];
type ArgumentsOf<C> = C extends [string, ...infer Args] ? Args : never;

/** One function for each command, taking the root and the command's arguments. */
type Table<C extends Command, Value> = {
  [Name in C[0]]: (
    root: Element,
    ...args: ArgumentsOf<Extract<C, [Name, ...unknown[]]>>
  ) => Value | undefined;
};

const ELEMENT_COMMANDS: Table<ElementCommand, Element> = {
  selector: (root, selector, from) => elementOf(from, root)?.querySelector(selector) ?? undefined,
  upward: (root, ascent, from) => ancestorOf(elementOf(from, root), ascent),
};

const PROPERTY_COMMANDS: Table<PropertyCommand, string> = {
  attribute: (root, name, from) => elementOf(from, root)?.getAttribute(name) ?? undefined,
  property(root, name, from) {
    const element = elementOf(from, root);
    if (!element || (name === "value" && element.matches("[type=password i]"))) return undefined;
    const value: unknown = Reflect.get(element, name);
    return typeof value === "string" ? value : undefined;
  },
  const: (_, value) => value,
  domainToURL: (root, command) => mapValue(command, root, urlOfDomainIn),
  regexInclude: (root, regex, command) =>
    mapValue(command, root, (text) => (firstMatch(regex, text) ? text : undefined)),
  regexExclude: (root, regex, command) =>
    mapValue(command, root, (text) => (firstMatch(regex, text) ? undefined : text)),
  regexSubstitute: (root, regex, replacement, command) =>
    mapValue(command, root, (text) => {
      const match = firstMatch(regex, text);
      return match ? replacement.replace(/\\(\d)/g, (_, group) => match[Number(group)] ?? "") : undefined;
    }),
  or: (root, commands, from) => firstOf(commands, elementOf(from, root), propertyOf),
};

function run<C extends Command, Value>(table: Table<C, Value>, [name, ...args]: C, root: Element) {
  // TypeScript cannot see that a name and its arguments come from the same member of the union.
  const command = table[name as C[0]] as (root: Element, ...args: unknown[]) => Value | undefined;
  try {
    return command(root, ...args);
  } catch {
    // This browser does not know the selector. Other commands may still find a value.
    return undefined;
  }
}

export function elementOf(command: From, root: Element): Element | undefined {
  return command ? run(ELEMENT_COMMANDS, command, root) : root;
}

export function propertyOf(command: PropertyCommand, root: Element): string | undefined {
  return run(PROPERTY_COMMANDS, command, root);
}

/** The first value that `read` gets from one of the commands. */
export function firstOf<Value>(
  commands: PropertyCommand[],
  root: Element | undefined,
  read: (command: PropertyCommand, root: Element) => Value | undefined,
): Value | undefined {
  for (const command of commands) {
    const value = root && read(command, root);
    if (value !== undefined) return value;
  }
  return undefined;
}

export function ancestorOf(element: Element | undefined, ascent: Ascent): Element | undefined {
  if (typeof ascent === "string") return element?.parentElement?.closest(ascent) ?? undefined;
  let ancestor = element;
  for (let level = 0; ancestor && level < ascent; level++) ancestor = ancestor.parentElement ?? undefined;
  return ancestor;
}

function mapValue(command: PropertyCommand, root: Element, map: (text: string) => string | undefined) {
  const text = propertyOf(command, root);
  return text === undefined ? undefined : map(text);
}

/** Labels and then a top-level domain, which never mixes Latin letters with others or with digits. */
const DOMAIN = /^(?:[\p{L}\p{M}\p{N}_-]+\.)+(?:xn--[a-z\d-]+|[a-z]{2,}|[\p{L}\p{M}]{2,})|^\d+(?:\.\d+){3}$/iu;

export function urlOfDomainIn(text: string): string | undefined {
  for (const [word] of text.matchAll(/[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)*/gu)) {
    const domain = DOMAIN.exec(word)?.[0];
    const url = domain && webUrl(`https://${domain}/`);
    if (url) return url.href;
  }
  return undefined;
}
