import { StreamLanguage } from "@codemirror/language";

const TOKENS: [RegExp, string | null][] = [
  [/^#.*/, "comment"],
  [/^@(if\b|\d*)/, "keyword"],
  // Before regexes, whose slashes a pattern also has.
  [/^(\*|https?):\/\/\S*/i, null],
  [/^[\w-]*\.\S*/, null],
  [/^"(\\.|[^"\\])*"?|^'(\\.|[^'\\])*'?/, "string"],
  [/^\/(\\.|\[(\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*/, "string"],
  [/^\$?[A-Za-z_]\w*(?=\s*([$^*]?=|\/))/, "variableName"],
  [/^[\w-]+/, null],
];

/** Colours only. What a line means is for the parser to say. */
export const rulesLanguage = StreamLanguage.define({
  languageData: { commentTokens: { line: "#" } },
  token(stream) {
    const found = TOKENS.find(([pattern]) => stream.match(pattern));
    if (!found) stream.next();
    return found?.[1] ?? null;
  },
});
