import fc from "fast-check";
import { expect, test } from "vitest";
import { narrowByContent, narrowByDate } from "../../../src/news/search/narrow.ts";
import { periodsOf } from "../../../src/news/search/periods.ts";
import { splitAtTerms } from "../../../src/news/search/terms.ts";
import { timelineOf } from "../../../src/news/search/timeline.ts";
import { article, DAY, HOUR, merged, NOON } from "./support.ts";

const STORIES = merged(
  article("https://a.example/", { title: "Café prices rise", author: "Ada" }),
  article("https://a.example/", { from: "relay" }),
  article("https://b.example/", { title: "Prices fall", excerpt: "A rise is over", time: NOON - DAY }),
  article("https://c.example/", { title: "Undated", time: undefined, from: "weekly" }),
);
const hostsOf = (stories) => stories.map(({ url }) => new URL(url).host[0]).join("");

test.each([
  [{ text: "" }, "abc"],
  [{ text: "CAFE" }, "a"],
  [{ text: "rise prices" }, "ab"],
  [{ text: '"prices rise"' }, "a"],
  [{ text: "prices -ada" }, "b"],
  [{ text: "weekly" }, "c"],
  [{ text: "", source: "relay" }, "a"],
  [{ text: "fall", source: "relay" }, ""],
])("narrowing by %j leaves %j", (narrowing, expected) => {
  expect(hostsOf(narrowByContent(STORIES, narrowing))).toBe(expected);
});

test("a span holds its start but not its end, and never an undated story", () => {
  expect(hostsOf(narrowByDate(STORIES, { from: NOON }))).toBe("a");
  expect(hostsOf(narrowByDate(STORIES, { to: NOON }))).toBe("b");
  expect(hostsOf(narrowByDate(STORIES, {}))).toBe("abc");
});

test.each([
  [10 * HOUR, "hour"],
  [20 * DAY, "day"],
  [200 * DAY, "week"],
  [900 * DAY, "month"],
  [9000 * DAY, "year"],
])("results over %i ms are charted by the %s", (length, unit) => {
  expect(timelineOf([{ time: NOON }, { time: NOON - length }]).unit).toBe(unit);
});

test("one stray old result does not flatten the chart", () => {
  const recent = Array.from({ length: 99 }, (_, i) => ({ time: NOON - i * 60_000 }));
  const { unit, bars } = timelineOf([...recent, { time: 0 }]);
  expect([unit, bars[0].from, bars[0].count]).toEqual(["hour", undefined, 1]);
});

test("each bar counts exactly the results that picking it shows, and none is in no bar", () => {
  const ages = fc
    .integer({ min: 1, max: 13 })
    .chain((power) => fc.array(fc.integer({ min: 0, max: 10 ** power }), { minLength: 1 }));
  fc.assert(
    fc.property(ages, (given) => {
      const stories = given.toSorted((a, b) => a - b).map((age) => ({ time: NOON - age }));
      const { bars } = timelineOf(stories);
      expect(bars.map(({ count }) => count)).toEqual(bars.map((bar) => narrowByDate(stories, bar).length));
      expect(bars.reduce((sum, { count }) => sum + count, 0)).toBe(stories.length);
      expect(bars.length).toBeLessThanOrEqual(49);
    }),
  );
});

test("the list is headed by days, then months, then years, with the undated last", () => {
  const ages = [0, HOUR, DAY, 8 * DAY, 9 * DAY, 40 * DAY, 800 * DAY];
  const periods = periodsOf([...ages.map((age) => ({ time: NOON - age })), {}, {}], NOON);
  expect(periods.map(({ unit, items }) => `${unit} ${items.length}`).join(", ")).toBe(
    "day 2, day 1, month 2, month 1, year 1, undated 2",
  );
});

test("the query's wanted terms are picked out of a text where a word starts", () => {
  const pieces = splitAtTerms("Tides, riptides or C++ on the high sea", 'tide OR c++ "high sea" -on');
  expect(pieces.filter((_, i) => i % 2 === 1)).toEqual(["Tide", "C++", "high sea"]);
});

test("picking out terms never changes the text", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab -"()[]\\*|$.{/é😀') });
  fc.assert(fc.property(text, text, (excerpt, query) => splitAtTerms(excerpt, query).join("") === excerpt));
});
