interface Term {
  phrase: string;
  /** False after a minus sign. */
  wanted: boolean;
}

/** Words and "quoted phrases". */
export function termsIn(text: string): Term[] {
  return Array.from(text.matchAll(/(-?)(?:"([^"]+)"?|([^\s"]+))/g), ([, minus, quoted, word]) => ({
    phrase: quoted ?? word ?? "",
    wanted: minus === "",
  }));
}

let latest: { query: string; pattern: RegExp | undefined } | undefined;

/** Cuts `text` so that every second piece is one of the query's terms, at the start of a word. */
export function splitAtTerms(text: string, query: string): string[] {
  if (latest?.query !== query) latest = { query, pattern: patternFor(query) };
  return latest.pattern ? text.split(latest.pattern) : [text];
}

function patternFor(query: string): RegExp | undefined {
  const phrases = termsIn(query)
    .filter(({ phrase, wanted }) => wanted && phrase.length > 1 && !/^(OR|AND)$/.test(phrase))
    .sort((a, b) => b.phrase.length - a.phrase.length)
    .map(({ phrase }) => phrase.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  // Scripts without spaces have no cased letters, so a term may start anywhere in them.
  return phrases.length > 0 ? new RegExp(`(?<!\\p{Cased})(${phrases.join("|")})`, "iu") : undefined;
}
