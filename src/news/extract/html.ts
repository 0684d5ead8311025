import { Parser } from "htmlparser2";
import { SourceError } from "../request/error.ts";

const MAX_UNCLOSED = 5000;

/** Elements that pile up when they are left open. The parser closes others, such as `p`, by itself. */
const NESTING_TAG =
  /<(\/?)(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|p|li|d[dt]|t[dhr]|option|path)\b)[a-z]/gi;

/** Put before the names of event handlers, each of which Chrome would report as a breach of the page's policy. */
const INERT = "inert-";
const HANDLER = /^on[a-z]{3,}$/i;

/** A parsed document has no window, so it loads nothing and runs nothing. */
export function parseHtml(text: string): Document {
  assertShallow(text);
  return new DOMParser().parseFromString(withInertHandlers(text), "text/html");
}

/** The name that an attribute has in a document from `parseHtml`. */
export function parsedAttribute(name: string): string {
  return HANDLER.test(name) ? INERT + name : name;
}

/** Handlers are renamed rather than dropped, as some sites keep a result's link in `onclick`. */
function withInertHandlers(text: string): string {
  if (!/\bon[a-z]{3,}\s*=/i.test(text)) return text;
  const pieces: string[] = [];
  let copied = 0;
  const parser: Parser = new Parser(
    {
      onattribute(name) {
        if (!HANDLER.test(name)) return;
        pieces.push(text.slice(copied, parser.startIndex), INERT);
        copied = parser.startIndex;
      },
    },
    { decodeEntities: false },
  );
  parser.end(text);
  return pieces.join("") + text.slice(copied);
}

/** A browser's parser takes time in the square of the depth, and cannot be interrupted. */
function assertShallow(text: string): void {
  let unclosed = 0;
  for (const [, slash] of text.matchAll(NESTING_TAG)) {
    unclosed = Math.max(0, unclosed + (slash ? -1 : 1));
    if (unclosed > MAX_UNCLOSED) {
      throw new SourceError("too-large", `The reply is nested more than ${MAX_UNCLOSED} levels deep`);
    }
  }
}
