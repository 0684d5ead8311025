import fc from "fast-check";
import { expect, test } from "vitest";
import { regexHazard } from "../../src/text/regex-safety.ts";

const sources = (...regexes) => regexes.map(({ source, flags }) => [source, flags]);

test.each(
  sources(
    /(a+)+/,
    /(a*)*b/,
    /(a|a)*/,
    /(a|aa)+/,
    /(a|b|ab)*$/,
    /(\w+\s?)+$/,
    /(\w|\d)+$/,
    /(.|\s)*x/,
    /(x+x+)+y/,
    /(a{1,2})+b/,
    /(a+){2,}$/,
    /(a{1,99}){1,99}b/,
    /(?:(?:|)a)+b/,
    /(\s*,\s*)*x/,
    /(?=(a+)+b)/,
    /(?<=(a+)+b)c/,
    /(a*)\1*b/,
    /(a|A)+$/i,
    /(.|\n)+x/s,
    /([一-龥]|[丁-七])+x/,
    /(\p{Script=Tamil}+)+x/u,
  ),
)("/%s/%s backtracks exponentially", (source, flags) => {
  expect(regexHazard(source, flags)).toContain("exponentially");
});

test.each([
  "(.*a){20}",
  ".*.*.*x",
  ".*.*.*.*.*.*x",
  ".*.*.*.*(?!)",
  "a*a*a*a*a*a*b",
  "(a+){10}b",
  "(a|a){30}b",
  "(.|.){16}!",
  "((?!.*.*!).)*#",
  "((?!((?!.*!).)*!).)*#",
  "[^a-z]+[^a-z]+[^a-z]+!",
  "[а-я ]+[а-я ]+[а-я ]+!",
  ".{0,15}".repeat(4).concat("x"),
  "(\\w|\\d|.)".repeat(20).concat("x"),
  "(|)".repeat(40).concat("\\b\\B"),
])("/%s/ has too many parts that compete", (source) => {
  expect(regexHazard(source)).toContain("compete");
});

test.each(
  sources(
    /(a|A)+$/,
    /(.|\n)+x/,
    /(ab|ac)+/,
    /([a-z0-9-]+\.)+com/,
    /^(\w+\s)*\w+$/,
    /(\d{1,3}\.){3}\d{1,3}/,
    /^\s*(.*?)\s*-\s*(.*?)\s*$/,
    /best.*top.*10.*2024/,
    /.*foo.*/,
    /https?:\/\/.*\..*\/.*\/.*\.html/,
    /((?!foo).)*bar/,
    /(?=.*a)(?=.*b)(?=.*c)(?=.*d)/,
    /(["']).*?\1/,
    /"(?:[^"\\]|\\.)*"/,
    /([^,]*(,|$))*/,
    /[\w.+-]+@[\w-]+(\.[\w-]+)+/,
    /^(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z]{2,}$/,
    /a{1000}/,
  ),
)("/%s/%s is safe", (source, flags) => {
  expect(regexHazard(source, flags)).toBeUndefined();
});

test("a list of a thousand words is safe", () => {
  const words = Array.from({ length: 1000 }, (_, i) => (i * 7919 + 500_000).toString(36));
  expect(regexHazard(`\\b(${words.join("|")})s?\\b.*sale`, "i")).toBeUndefined();
});

test("a list of words with a thousand different first characters is safe", () => {
  const words = Array.from({ length: 1000 }, (_, i) =>
    String.fromCharCode(0x4e00 + i, 0x4e00 + ((i * 7) % 1500), 0x7f51),
  );
  expect(regexHazard(words.join("|"))).toBeUndefined();
});

test.each([
  ["deep", `${"(".repeat(9000)}a+${")".repeat(9000)}`],
  ["multiplied", "((((a{30}){30}){30}){30}){30}"],
  ["dense", `${".?".repeat(500)}x`],
])("the analysis of a %s regex gives up and refuses it", (_, source) => {
  expect(regexHazard(source)).toContain("too complex");
});

test("a syntax error is not a hazard", () => {
  expect(regexHazard("(a+")).toBeUndefined();
});

/** The ends of all the ways in which a backtracking engine can match `node` at `from`, each with its count. */
function ways([kind, left, right], text, from) {
  const sum = (maps) =>
    maps.flat().reduce((all, [end, n]) => all.set(end, (all.get(end) ?? 0) + n), new Map());
  const then = (ends, next) => [...ends].flatMap(([end, n]) => [...next(end)].map(([to, m]) => [to, n * m]));
  if (kind === "char") return new Map(new RegExp(left).test(text[from] ?? "") ? [[from + 1, 1]] : []);
  if (kind === "|") return sum([[...ways(left, text, from)], [...ways(right, text, from)]]);
  if (kind === "") return sum([then(ways(left, text, from), (end) => ways(right, text, end))]);
  const ends = new Map([[from, 1]]);
  for (let at = from; at <= (kind === "?" ? from : text.length); at++) {
    if (!ends.has(at)) continue;
    for (const [end, n] of ways(left, text, at))
      if (end > at) ends.set(end, (ends.get(end) ?? 0) + n * ends.get(at));
  }
  return ends;
}

const sourceOf = ([kind, left, right]) =>
  kind === "char"
    ? left
    : right
      ? `(${sourceOf(left)}${kind}${sourceOf(right)})`
      : `(${sourceOf(left)})${kind}`;

test("a regex is called exponential exactly when its ways to match repeated text multiply", () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3, withCrossShrink: true },
      fc.tuple(fc.constant("char"), fc.constantFrom("a", "b", "[ab]")),
      fc.tuple(fc.constantFrom("", "", "|"), tie("node"), tie("node")),
      fc.tuple(fc.constantFrom("*", "?"), tie("node")),
    ),
  }));
  const words = Array.from({ length: 30 }, (_, i) =>
    (i + 2).toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "b"),
  );
  const property = fc.property(node, (body) => {
    const loop = ["*", body];
    // Two ways to match some text as whole turns are 2^n ways to match it n times.
    const isAmbiguous = words.some((word) =>
      [1, 2, 3].some((n) => ways(loop, word.repeat(n), 0).get(word.length * n) > 1),
    );
    expect(regexHazard(sourceOf(loop))?.includes("exponentially") ?? false, sourceOf(loop)).toBe(isAmbiguous);
  });
  fc.assert(property);
});
