import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { MAX_YAML_DEPTH, parseYaml } from "../../src/text/yaml.ts";

const dataOf = (text) => JSON.parse(JSON.stringify(parseYaml(text).value.data));

test("anchors, merges and document markers are read", () => {
  expect(dataOf("---\na: &a { x: 1, y: 2 }\nb: { y: 3, <<: *a }\n---\n")).toEqual({
    a: { x: 1, y: 2 },
    b: { x: 1, y: 3 },
  });
});

test("a number whose spelling would be lost stays text", () => {
  expect(dataOf("[1.10, 007, 1e3, 1.5, 2026-01-31]")).toEqual(["1.10", "007", "1e3", 1.5, "2026-01-31"]);
});

test("__proto__ and constructor are ordinary keys", () => {
  const { data } = parseYaml("__proto__: { a: 1 }\nconstructor: 2").value;
  expect([Object.keys(data), data.a]).toEqual([["__proto__", "constructor"], undefined]);
});

test("a value is located by its path, through aliases, or else by its nearest parent", () => {
  const { locate } = parseYaml("a: &list\n  - x\n  - y\nb:\n  c: *list").value;
  expect(locate(["b", "c", 1])).toEqual({ line: 3, column: 5 });
  expect(locate(["b", "c"], "key")).toEqual({ line: 5, column: 3 });
  expect(locate(["a", 7])).toEqual({ line: 2, column: 3 });
});

test.each([
  ["a:\n\t- b", 2, "not tabs"],
  ["a:\n\u00a0\u00a0- b", 2, "plain spaces"],
  ["a: 1\nb:\u00a02", 2, "plain spaces"],
  ["```yaml\na: 1\n```", 1, "remove the lines"],
  ["a: 1\na: 2", 2, '"a" is given twice'],
  ["a: 1\nb: *://x/*", 2, "put it in quotes"],
  ["a: &a [*a]", 1, "No anchor &a"],
  ['a: "\\d"', 1, "written twice"],
  ["a: [x] y", 1, "must be in quotes"],
  ["a: 1\nb: c: d", 2, "check the indentation"],
  ["a: 1\n---\nb: 2", 3, "second document"],
  ["a: 1\n[b]: 2", 2, "plain text"],
  ["<<: 1", 1, "takes a mapping"],
])("%j is refused at line %i", (text, line, cause) => {
  expect(parseYaml(text)).toMatchObject({
    value: undefined,
    problems: [{ line, message: expect.stringContaining(cause) }],
  });
});

test("nesting is limited, also through aliases", () => {
  const nested = (depth, inner = "") => "[".repeat(depth) + inner + "]".repeat(depth);
  expect(parseYaml(nested(MAX_YAML_DEPTH)).problems).toEqual([]);
  for (const text of [
    nested(MAX_YAML_DEPTH + 1),
    nested(100_000),
    "- ".repeat(100_000),
    `a: &a ${nested(40)}\nb: ${nested(40, "*a")}`,
  ]) {
    expect(parseYaml(text).problems[0].message).toContain("levels deep");
  }
});

test("aliases that multiply are refused", () => {
  const levels = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}, *k${i}]`);
  expect(parseYaml(["k0: &k0 []", ...levels].join("\n")).problems[0].message).toContain("Aliases expand");
});

test("what the library writes is read back", () => {
  const scalar = fc.oneof(fc.string(), fc.integer(), fc.boolean());
  const data = fc.dictionary(fc.stringMatching(/^[a-z$]{1,5}$/), fc.oneof(scalar, fc.array(scalar)));
  fc.assert(fc.property(data, (value) => void expect(dataOf(stringify(value))).toEqual({ ...value })));
});

test("no text makes it throw", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."\n :-[]{},?&*!|>'\"#a1", "!!set ", "!!binary ", "!!omap ", "<<: "),
    maxLength: 20,
  });
  fc.assert(
    fc.property(text, (source) => {
      const { value, problems } = parseYaml(source);
      expect(problems).toHaveLength(value ? 0 : 1);
    }),
    { numRuns: 2000 },
  );
});
