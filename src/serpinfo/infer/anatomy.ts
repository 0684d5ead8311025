import { urlOfDomainIn } from "../commands.ts";
import { classesOf } from "./selectors.ts";

export const HEADING = 'h1, h2, h3, h4, h5, h6, [role="heading"]';
export const TITLED = '[class*="title" i], [class*="headline" i]';
const NOT_TEXT = "script, style, noscript, template, svg";
export const LINK = 'a[href]:not([href^="#"], [href^="javascript:"], [href=""])';

const MAX_ROWS_BACK = 3;

export function textOf(element: Element): string {
  return (element.textContent ?? "").replace(/\s+/g, " ").trim();
}

/** The length of the text that a reader sees, near enough. */
export function textLength(element: Element): number {
  if (element.matches(NOT_TEXT)) return 0;
  const unseen = [...element.querySelectorAll("script, style")];
  return textOf(element).length - unseen.reduce((sum, each) => sum + textOf(each).length, 0);
}

/** `element` and its ancestors, for as long as `holds` and below the body. */
export function ancestorsWhile(element: Element, holds: (ancestor: Element) => boolean): Element[] {
  const chain: Element[] = [];
  const { body, documentElement } = element.ownerDocument;
  for (let at: Element | null = element; at && at !== body && at !== documentElement; at = at.parentElement) {
    if (!holds(at)) break;
    chain.push(at);
  }
  return chain;
}

export function overlap(a: Element, b: Element): boolean {
  return a.contains(b) || b.contains(a);
}

export function selfAndDescendants(element: Element, selector = "*"): Element[] {
  return [...(element.matches(selector) ? [element] : []), ...element.querySelectorAll(selector)];
}

/** Whether an element shows an address, as in "example.org › docs" or "Docs - example.org/docs". */
export function showsAddress(element: Element): boolean {
  const text = textOf(element);
  const host = text.length < 200 && !element.matches(NOT_TEXT) && urlOfDomainIn(text);
  if (!host || element.querySelector("style") || element.closest(HEADING)) return false;
  return /^(?:.{0,30} [-·|] )?(?:https?:\/\/)?[\p{L}\d-]+(?:\.[\p{L}\d-]+)+(?:\.*\s*$|\.{3}|…|\s*[/›>]|\s+[-·|]\s)/u.test(
    text,
  );
}

export function headingOf(link: Element): Element | undefined {
  return link.querySelector(HEADING) ?? link.closest(HEADING) ?? undefined;
}

/**
 * The element that stands for the result which the user pointed into: its title's link or, on a tile
 * without links, its displayed address. `others` were pointed at as other results.
 */
export function leadOf(pointed: Element, others: Element[]): Element | undefined {
  const chain = ancestorsWhile(pointed, (at) => !others.some((other) => at.contains(other)));
  let best: { link: Element; score: number } | undefined;
  for (const [level, ancestor] of chain.entries()) {
    const links = selfAndDescendants(ancestor, LINK);
    // Once titles repeat, the ancestor is a list of results and no longer one.
    if (best && holdsSeveral(links, best.link)) break;
    for (const link of links) {
      const score = titleScore(link, links) - level * 0.1;
      if (!best || score > best.score) best = { link, score };
    }
  }
  const top = chain.at(-1);
  return best?.link ?? (top && (linkInRowsBefore(top) ?? selfAndDescendants(top).findLast(showsAddress)));
}

function holdsSeveral(links: Element[], title: Element): boolean {
  const isTitle = headingOf(title) !== undefined;
  return isTitle && links.some((link) => isPeer(link, title) && link.parentElement !== title.parentElement);
}

/** Tables and definition lists put a snippet in a row after its title's. */
function linkInRowsBefore(row: Element): Element | undefined {
  let before = row.previousElementSibling;
  for (let back = 0; before && back < MAX_ROWS_BACK; back++, before = before.previousElementSibling) {
    const [link] = selfAndDescendants(before, LINK);
    if (link) return link;
  }
  return undefined;
}

function titleScore(link: Element, neighbours: Element[]): number {
  const href = link.getAttribute("href") ?? "";
  const { length } = textOf(link);
  const repeats = neighbours.filter((other) => other.getAttribute("href") === href).length;
  const signs: [unknown, number][] = [
    [headingOf(link) !== undefined, 6],
    [link.matches(TITLED) || link.parentElement?.matches(TITLED) || link.querySelector(TITLED), 2],
    [link === neighbours[0], 0.5],
    [/^https?:/.test(href), 2],
    [repeats > 1, 1],
    [length >= 8 && length <= 150, 2],
    [length === 0, -3],
    [!headingOf(link) && showsAddress(link), -2],
  ];
  return signs.reduce((sum, [present, weight]) => sum + (present ? weight : 0), 0);
}

/** Whether two elements have the same part in their results, as two titles do. */
export function isPeer(a: Element, b: Element): boolean {
  const shape = (element: Element) =>
    [element.parentElement, element, headingOf(element)]
      .map((each) => each && `${each.localName}.${classesOf(each).filter((name) => !/^\w?\d+$/.test(name))}`)
      .join();
  return a.localName === b.localName && shape(a) === shape(b);
}

/** The kinds of element in a result. Two results of one list share most of them. */
export function partsOf(root: Element): Set<string> {
  return new Set(selfAndDescendants(root).map((part) => `${part.localName}.${part.classList[0] ?? ""}`));
}

/** From 0 to 1: how many of their parts two elements share. */
export function likeness(a: Set<string>, b: Set<string>): number {
  return [...a].filter((part) => b.has(part)).length / Math.sqrt(a.size * b.size);
}
