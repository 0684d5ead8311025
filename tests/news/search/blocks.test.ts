import fc from "fast-check";
import { expect, test } from "vitest";
import { Blocks } from "../../../src/news/search/blocks.ts";

const itemsOf = (numbers) => numbers.map((n) => ({ id: String(n) }));
const ascending = (numbers) => itemsOf(numbers.toSorted((a, b) => a - b));
const placesIn = (blocks) => new Map(blocks.flatMap(({ key, items }) => items.map(({ id }) => [id, key])));

test.each([
  ["all over the list", (i) => (i * 7919) % 3001],
  ["at its end", (i) => i],
  ["at its start", (i) => -i],
])("items that arrive %s never change block, and blocks stay small", (_, rank) => {
  const blocks = new Blocks();
  let arranged = [];
  for (let length = 100; length <= 3000; length += 100) {
    const before = placesIn(arranged);
    [arranged] = blocks.arrange([ascending(Array.from({ length }, (_, i) => rank(i)))]);
    const after = placesIn(arranged);
    expect([...before].filter(([id, key]) => after.get(id) !== key)).toEqual([]);
  }
  expect(arranged.length).toBeLessThan(400);
  expect(Math.max(...arranged.map(({ items }) => items.length))).toBeLessThan(100);
});

test("after any changes the blocks hold the list in order, under keys of their own", () => {
  const list = fc.uniqueArray(fc.nat(400), { size: "max", maxLength: 400 });
  fc.assert(
    fc.property(fc.array(list, { minLength: 2, maxLength: 4 }), (lists) => {
      const blocks = new Blocks();
      for (const numbers of lists) {
        const [arranged] = blocks.arrange([itemsOf(numbers)]);
        expect([...placesIn(arranged).keys()].join()).toBe(numbers.join());
        expect(new Set(arranged.map(({ key }) => key)).size).toBe(arranged.length);
        expect(lists[0].filter((n) => blocks.has(String(n)) !== numbers.includes(n))).toEqual([]);
      }
    }),
    { numRuns: 30 },
  );
});
