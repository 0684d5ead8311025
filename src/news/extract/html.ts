import { SourceError } from "../request/error.ts";

const MAX_UNCLOSED = 5000;

/** Elements that pile up when they are left open. The parser closes others, such as `p`, by itself. */
const NESTING_TAG =
  /<(\/?)(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|p|li|d[dt]|t[dhr]|option|path)\b)[a-z]/gi;

/** A parsed document has no window, so it loads nothing and runs nothing. */
export function parseHtml(text: string): Document {
  assertShallow(text);
  return new DOMParser().parseFromString(text, "text/html");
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
