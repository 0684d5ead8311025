import { expect, test } from "vitest";
import { catalogue, isInferred } from "../../../src/news/builtin/catalogue.ts";
import { mergeSources, withFeedSource } from "../../../src/news/source/edit.ts";
import { listSources } from "../../../src/news/source/list.ts";

const feed = (name, tech = []) => ({ type: "XML", search_url: "/?q={}", tags: { name, tech } });
const file = (entries) => JSON.stringify(entries, null, 2);
const find = (list, key) => list.find(({ source }) => source.key === key);

test("My sources win over subscribed files, which win over the catalogue, and may extend both", () => {
  const list = listSources(
    file({
      "https://a.example": { extends: "https://a.example", tags: { name: "Mine" } },
      "https://b.example": { extends: "platform:wordpress" },
    }),
    [file({ "https://a.example": feed("Theirs"), "https://arxiv.org": feed("Theirs") })],
    [],
  );
  expect(find(list, "https://a.example")).toMatchObject({
    origin: "mine",
    source: { name: "Mine", type: "XML" },
  });
  expect(find(list, "https://arxiv.org")).toMatchObject({
    origin: "subscription",
    source: { name: "Theirs" },
  });
  expect(find(list, "https://b.example").source.search.url).toBe("https://b.example/?s={}&feed=rss2");
});

test("inferred sources start off and can be switched on, and broken ones cannot", () => {
  const [inferred, broken] = [
    catalogue().sources.find(({ key }) => isInferred(key)).key,
    "https://a.example",
  ];
  const mine = file({ [broken]: feed("A", ["broken"]) });
  const states = (switches) =>
    [inferred, broken, "https://arxiv.org"].map((key) => find(listSources(mine, [], switches), key).enabled);
  expect(states([])).toEqual([false, false, true]);
  expect(
    states([
      [inferred, true],
      [broken, true],
      ["https://arxiv.org", false],
    ]),
  ).toEqual([true, false, false]);
});

test("a search feed is added once, and replaces no other source", () => {
  const { definitions } = catalogue();
  const before =
    '{\n\t"https://b.example":   {"extends": "platform:wordpress"},\n\t"https://c.example": {}\n}';
  const offer = { name: 'The "A"', template: "https://arxiv.org/feed?q={}&n={#}" };
  const added = withFeedSource(before, offer, definitions);
  expect(added.text).toContain('"https://b.example":   {"extends"');
  expect(withFeedSource(added.text, offer, definitions)).toEqual(added);
  const list = listSources(added.text, [], []);
  expect([find(list, added.key).source.name, find(list, "https://arxiv.org").source.name]).toEqual([
    'The "A"',
    "arXiv",
  ]);
});

test("a search feed keeps its charset, unless that is UTF-8", () => {
  const tagsWith = (charset) => {
    const { text, key } = withFeedSource(
      "",
      { name: "A", template: "https://a.example/{}", charset },
      new Map(),
    );
    return JSON.parse(text)[key].tags;
  };
  expect([tagsWith("EUC-KR"), tagsWith("UTF-8")]).toEqual([{ name: "A", charset: "euc-kr" }, { name: "A" }]);
});

test("saving keeps what was added or removed elsewhere meanwhile, and the user's edits win", () => {
  const merged = mergeSources(
    file({ a: 1, b: 1, c: 1 }),
    file({ a: 2, b: 1, c: 1 }),
    file({ a: 3, b: 1, d: 1 }),
  );
  expect(JSON.parse(merged)).toEqual({ a: 2, b: 1, d: 1 });
});
