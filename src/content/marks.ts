// The attributes that say what Winnow makes of a result. Styles do the rest.
import { t } from "../platform/i18n.ts";
import { extraElements } from "../serpinfo/run.ts";
import type { Entry } from "./entry.ts";

export const RESULT_SELECTOR = "[data-ub-result]";

const STATES = ["pending", "block", "highlight", "preserve-space"] as const;
type Marks = Partial<Record<(typeof STATES)[number], string>>;

export function mark(entry: Entry): void {
  const { root, verdict, definition, reading } = entry;
  const marks = marksOf(entry);
  const isBlocked = verdict?.action === "block";
  setMark(root, "result", "1");
  setMarks(root, marks);
  setMark(root, "note", isBlocked ? t("resultPlaceholder", reading.url.hostname) : undefined);
  if (!isBlocked) setMark(root, "opened", undefined);

  const extras = Object.keys(marks).length > 0 ? extraElements(definition.result, root) : [];
  for (const extra of entry.extras) if (!extras.includes(extra)) setMarks(extra, {});
  for (const extra of extras) setMarks(extra, marks);
  entry.extras = extras;
}

export function unmark(root: Element, extras: Element[] = []): void {
  for (const name of ["result", "note", "opened"]) setMark(root, name, undefined);
  for (const element of [root, ...extras]) setMarks(element, {});
}

/** Shows the one blocked result whose placeholder was clicked. */
export function markOpened({ root, extras }: Entry): void {
  for (const element of [root, ...extras]) setMark(element, "opened", "1");
}

function marksOf({ pending, verdict, definition }: Entry): Marks {
  if (verdict?.action === "block") {
    return definition.result.preserveSpace ? { block: "1", "preserve-space": "1" } : { block: "1" };
  }
  if (pending) return { pending: "1" };
  return verdict?.action === "highlight" ? { highlight: String(verdict.colour) } : {};
}

function setMarks(element: Element, marks: Marks): void {
  for (const name of STATES) setMark(element, name, marks[name]);
}

function setMark(element: Element, name: string, value: string | undefined): void {
  const attribute = `data-ub-${name}`;
  if (value === undefined) element.removeAttribute(attribute);
  else if (element.getAttribute(attribute) !== value) element.setAttribute(attribute, value);
}
