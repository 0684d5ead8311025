import fc from "fast-check";
import { expect, test } from "vitest";
import { parseReview, toJson } from "../../../src/news/review/json.ts";
import { article, merged, NOON } from "../search/support.ts";

const reviewOf = (...articles) => ({ title: "T", terms: "t", created: NOON, stories: merged(...articles) });
const withoutIds = (review) => ({ ...review, stories: review.stories.map(({ id: _, ...story }) => story) });
const THREE = toJson(reviewOf(...["a", "b", "c"].map((name) => article(`https://${name}.example/`))));

test("an exported review opens again as it was", () => {
  const text = fc.string({ unit: "binary", minLength: 1 });
  const address = fc.nat(50).map((n) => `https://daily.example/${n}`);
  const maybe = (value) => fc.option(value, { nil: undefined });
  const anyArticle = fc.record({
    title: text,
    url: address,
    time: maybe(fc.integer({ min: -1e12, max: 4e12 })),
    author: maybe(text),
    excerpt: maybe(text),
    publisher: maybe(fc.record({ name: text, url: maybe(address) })),
    image: maybe(fc.record({ src: address, alt: maybe(text) })),
    source: fc.record({ key: text, name: text }),
  });
  fc.assert(
    fc.property(fc.array(anyArticle, { maxLength: 6 }), (articles) => {
      const review = reviewOf(...articles);
      const { value, problems } = parseReview(toJson(review));
      expect([withoutIds(value), problems]).toEqual([withoutIds(review), []]);
    }),
  );
});

test("a byte-order mark and Windows line ends make no difference", () => {
  expect(parseReview(`\uFEFF${THREE.replaceAll("\n", "\r\n")}`)).toEqual(parseReview(THREE));
});

test("an article with a link that is not http(s) is named with its line, and loses no other", () => {
  const text = THREE.replace('"https://b.example/"', '"javascript:alert(1)"');
  const { value, problems } = parseReview(text);
  expect(value.stories.map(({ url }) => url)).toEqual(["https://a.example/", "https://c.example/"]);
  expect(problems).toMatchObject([
    {
      line: text.split("\n").findIndex((line) => line.includes("javascript:")) + 1,
      message: "Article 2 is left out: url must be an http(s) address",
    },
  ]);
});

test.each(["someday", "-271821-04-20T00:00:00Z"])(
  "a faulty detail, such as the date %s, is dropped and its article kept",
  (date) => {
    const file = JSON.parse(THREE);
    Object.assign(file.articles[0], { date, author: 7, image: { src: "file:///a.png" } });
    const last = parseReview(JSON.stringify(file)).value.stories.at(-1);
    expect(last).toMatchObject({
      url: "https://a.example/",
      time: undefined,
      author: undefined,
      image: undefined,
    });
  },
);

test.each([
  ["", "Not valid JSON"],
  [THREE.slice(0, -20), "Not valid JSON"],
  ['{"blacklist": ""}', "not a press review"],
  [THREE.replace('"version": 1', '"version": 2'), "newer version"],
  ["[".repeat(100_000), "nested"],
])("file %# is refused with its cause", (text, cause) => {
  expect(parseReview(text)).toMatchObject({
    value: undefined,
    problems: [{ message: expect.stringContaining(cause) }],
  });
});

test("any JSON in place of the articles is either opened or reported", () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ maxDepth: 2 })), (articles) => {
      const { value, problems } = parseReview(JSON.stringify({ ...JSON.parse(THREE), articles }));
      expect(value.stories.length + problems.length).toBe(articles.length);
    }),
  );
});
