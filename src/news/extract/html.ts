import { Tokenizer } from "htmlparser2";
import { SourceError } from "../request/error.ts";

const MAX_UNCLOSED = 5000;

/** Elements that pile up when they are left open. The parser closes others, such as `p`, by itself. */
const NESTING_TAG =
  /<(\/?)(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|p|li|d[dt]|t[dhr]|option|path)\b)[a-z]/gi;

/** Put before the names of event handlers, each of which Chrome would report as a breach of the page's policy. */
const INERT = "inert-";
const HANDLER = /^on[a-z]{3,}$/i;

const ignore = () => {};
// biome-ignore format: the tokenizer wants a callback for every kind of token
const IGNORED_TOKENS = {
  onattribdata: ignore, onattribentity: ignore, onattribend: ignore, oncdata: ignore, onclosetag: ignore,
  oncomment: ignore, ondeclaration: ignore, onend: ignore, onopentagend: ignore, onopentagname: ignore,
  onprocessinginstruction: ignore, onselfclosingtag: ignore, ontext: ignore, ontextentity: ignore,
};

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
  const onattribname = (start: number, end: number) => {
    if (!HANDLER.test(text.slice(start, end))) return;
    pieces.push(text.slice(copied, start), INERT);
    copied = start;
  };
  new Tokenizer({ decodeEntities: false }, { ...IGNORED_TOKENS, onattribname }).write(text);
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
