import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "../../src/text/json.ts";

test("a syntax error has a line, a column and a cause", () => {
  expect(parseJson('{\r\n  "a": 1\r\n  "b": 2\r\n}').problems).toMatchObject([
    { line: 3, column: 3, message: "Not valid JSON: a comma is expected" },
  ]);
});

test("a value is located by its path, and a missing one by its parent", () => {
  const { value } = parseJson('{\n "a": [\n  1,\n  {"b": 2}\n ]\n}');
  expect(value.locate(["a", 1, "b"])).toEqual({ line: 4, column: 4 });
  expect(value.locate(["a", 7])).toEqual({ line: 2, column: 2 });
});

test("deep nesting is refused, but brackets inside strings are not nesting", () => {
  expect(parseJson("[".repeat(100_000)).problems[0].message).toContain("64 levels");
  expect(parseJson(JSON.stringify("[".repeat(100))).problems).toEqual([]);
});

test("any text gives a value or a problem", () => {
  fc.assert(
    fc.property(fc.oneof(fc.json({ maxDepth: 4 }), fc.string()), (text) => {
      const { value, problems } = parseJson(text);
      expect(problems).toHaveLength(value ? 0 : 1);
    }),
  );
});
