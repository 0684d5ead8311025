import fc from "fast-check";
import { expect, test } from "vitest";
import { compareTexts } from "../../../src/background/subscriptions/compare.ts";

test("added and removed lines are given with their numbers", () => {
  expect(compareTexts("a\nb\nc", "c\n\nd\na")).toEqual({
    added: { count: 1, lines: [{ line: 3, text: "d" }] },
    removed: { count: 1, lines: [{ line: 2, text: "b" }] },
  });
});

test("order, blank lines and stray spaces are no change", () => {
  const { added, removed } = compareTexts("a\n b\n\n", "b \na");
  expect([added.count, removed.count]).toEqual([0, 0]);
});

test("all changes are counted, and only the first are listed", () => {
  const { added } = compareTexts(
    "",
    Array.from({ length: 2000 }, (_, i) => `${i}`.padEnd(600, "x")).join("\n"),
  );
  expect([added.count, added.lines.length, added.lines[0].text.length]).toEqual([2000, 500, 500]);
});

test("the older lines and the added ones are the newer lines and the removed ones", () => {
  const list = fc.array(fc.constantFrom("a", "b", "c", "__proto__"));
  fc.assert(
    fc.property(list, list, (older, newer) => {
      const { added, removed } = compareTexts(older.join("\n"), newer.join("\n"));
      const [gained, lost] = [added, removed].map(({ lines }) => lines.map(({ text }) => text));
      expect([...older, ...gained].sort()).toEqual([...newer, ...lost].sort());
      expect(gained.filter((line) => lost.includes(line))).toEqual([]);
    }),
  );
});
