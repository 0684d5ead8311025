import { useLayoutEffect, useState } from "preact/hooks";
import type { Review } from "../../news/review/review.ts";
import { native } from "../../platform/native.ts";
import type { Problem } from "../../text/problem.ts";

/** What the page shows. Its address says all of it, except for a file's content. */
export type View =
  /** Headlines for no terms, and the user's chosen sources for no keys. */
  { kind: "search"; terms: string; keys: string[] } | { kind: "saved"; id: string } | OpenedFile;

export interface OpenedFile {
  kind: "file";
  name: string;
  review: Review | undefined;
  problems: Problem[];
}

export function addressOf(view: View): string {
  const url = new URL(native.runtime.getURL("src/pages/news/index.html"));
  if (view.kind === "saved") url.searchParams.set("saved", view.id);
  if (view.kind === "search") {
    if (view.terms) url.searchParams.set("q", view.terms);
    for (const key of view.keys) url.searchParams.append("source", key);
  }
  return url.href;
}

function viewInAddress(): View {
  const query = new URLSearchParams(location.search);
  const id = query.get("saved");
  if (id) return { kind: "saved", id };
  return { kind: "search", terms: query.get("q")?.trim() ?? "", keys: query.getAll("source") };
}

const listeners = new Set<(view: View) => void>();

/** Goes to `view` without loading the page again. Showing the same search runs it again. */
export function show(view: View): void {
  const address = addressOf(view);
  if (address !== location.href) history.pushState(null, "", address);
  for (const listener of listeners) listener(view);
  scrollTo(0, 0);
}

/** The current view, and a number that tells one showing from the next. */
export function useView(): { view: View; visit: number } {
  const [current, setCurrent] = useState(() => ({ view: viewInAddress(), visit: 0 }));
  useLayoutEffect(() => {
    const enter = (view: View) => setCurrent(({ visit }) => ({ view, visit: visit + 1 }));
    listeners.add(enter);
    addEventListener("popstate", () => enter(viewInAddress()));
  }, []);
  return current;
}
