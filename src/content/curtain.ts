/** Fields stay focusable, so that autofocus works. */
const HIDDEN =
  "body{visibility:hidden!important;opacity:0!important}:where(input,textarea){visibility:visible}";

/** A script that measures an element still gets the true answer. Only the page's own height is a guess. */
const NOT_LAID_OUT = "body{content-visibility:hidden;contain-intrinsic-height:300vh}";
const MANY_LINKS = 50;

/** Hides a loading page for the few milliseconds until it is known which of its results are blocked. */
export class Curtain {
  /** Empty once the curtain is up. */
  css = "";

  constructor(private readonly onChange: () => void) {
    if (document.readyState !== "loading") return;
    this.css = HIDDEN;
    document.addEventListener("readystatechange", () => this.#onParsed(), { once: true });
  }

  lift(): void {
    this.css = "";
    this.onChange();
  }

  /** The browser would now lay out the whole page unseen, and then again without the blocked results. */
  #onParsed(): void {
    if (!this.css || document.links.length < MANY_LINKS || needsLayoutNow()) return;
    this.css += NOT_LAID_OUT;
    this.onChange();
  }
}

/** To scroll to a place, or to focus a field. A page without a query is likely to do the latter by script. */
function needsLayoutNow(): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const scrolls = entry?.type !== "navigate" || location.hash !== "";
  const hasFocus = document.activeElement !== document.body || document.querySelector("[autofocus]") !== null;
  return scrolls || hasFocus || location.search === "";
}
