import { fold } from "../dates/locale.ts";
import { SourceError } from "../request/error.ts";
import type { Selector } from "../source/source.ts";
import { selectNodes, visibleText } from "./dom.ts";
import { collapse, shorten } from "./text.ts";

const CHALLENGE_WORDS =
  /captcha|are you (a )?(human|robot)|you('re| are) (not )?(a )?(human|robot)|not a robot|unusual traffic|just a moment|checking your browser|access denied|attention required|before you continue|security check|安全验证/;
const CHALLENGE_ELEMENTS =
  "#challenge-form, #cf-wrapper, .cf-turnstile, .g-recaptcha, .h-captcha, [id*=captcha], [action*=captcha], [src*=captcha]";
const ERROR_WORDS =
  /\b(error|erreur|fehler|[45]0[0-4]|unavailable|maintenance|forbidden|went wrong|page not found)\b/;
const EMPTY_WORDS =
  /\b(no|0|zero) (\w+ )?(results?|match|articles?|hits|stories|posts)|nothing (was )?(found|match)|not match any/;

/** A wall has little to say, whereas a real page may well carry a captcha for its newsletter. */
const WALL_LENGTH = 1500;

/** The error for a page that stands where a feed or JSON was promised. */
export function unexpectedPage(document: Document, promised: string): SourceError {
  const page = wordsOf(document, "");
  if (isChallenge(document, page)) return blocked();
  return new SourceError("unexpected-reply", `The site sent ${describe(document)} instead of ${promised}`);
}

/**
 * A page without results is believed only when it shows that it is the results page: it has the list
 * that they would be in, says that there are none, or repeats the terms.
 */
export function assertEmptyResultsPage(document: Document, results: Selector, terms: string): void {
  const page = wordsOf(document, terms);
  if (EMPTY_WORDS.test(page.body)) return;
  if (isChallenge(document, page)) throw blocked();
  if (!ERROR_WORDS.test(page.headings) && (hasList(document, results) || repeats(document, terms))) return;
  throw new SourceError("unexpected-reply", `The site sent ${describe(document)} instead of its results`);
}

const blocked = () => new SourceError("blocked", "The site answered with a captcha or a consent page");

/** Without the terms, so that a search for "captcha" is not taken for one. */
function wordsOf(document: Document, terms: string) {
  const clean = (text: string) => (terms ? fold(text).replaceAll(fold(terms), "") : fold(text));
  const headings = Array.from(document.querySelectorAll("title, h1"), visibleText).join(" ");
  return { headings: clean(headings), body: clean(visibleText(document.body ?? document)) };
}

function isChallenge(document: Document, { headings, body }: ReturnType<typeof wordsOf>): boolean {
  if (CHALLENGE_WORDS.test(headings)) return true;
  return (
    body.length < WALL_LENGTH && (CHALLENGE_WORDS.test(body) || !!document.querySelector(CHALLENGE_ELEMENTS))
  );
}

/** Tries the selector without its last step: `ul.results` for `ul.results > li`. */
function hasList(document: Document, { path, xpath }: Selector): boolean {
  const list = path.replace(xpath ? /\/+[^/]*$/ : /[\s>]*[^\s>]*$/, "");
  try {
    return /[.#[]/.test(list) && selectNodes(document, { path: list, xpath }).length > 0;
  } catch {
    return false;
  }
}

function repeats(document: Document, terms: string): boolean {
  const boxes = Array.from(document.querySelectorAll("input:not([type=hidden])"), (box) =>
    box.getAttribute("value"),
  );
  return fold(`${boxes.join(" ")} ${visibleText(document.documentElement)}`).includes(fold(terms));
}

function describe(document: Document): string {
  const title = collapse(document.title || visibleText(document.querySelector("h1") ?? document.body));
  return title ? `the page "${shorten(title, 80)}"` : "an empty page";
}
