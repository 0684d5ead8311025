import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CATALOGUE_ENTRIES, catalogue, isInferred } from "../../../src/news/builtin/catalogue.ts";
import { parseSources } from "../../../src/news/source/parse.ts";
import { corpusText, hasCorpus } from "../../support/corpus.ts";

const { sources } = catalogue();
const switchedOn = sources.filter(({ key }) => !isInferred(key));

test("the catalogue has no errors and no warnings", () => {
  expect(parseSources(JSON.stringify(CATALOGUE_ENTRIES)).problems).toEqual([]);
});

test("over 100 sources start switched on, in over 15 languages and of all three types", () => {
  expect(switchedOn.length).toBeGreaterThan(100);
  expect(new Set(switchedOn.map(({ tags }) => tags.lang)).size).toBeGreaterThan(15);
  expect(new Set(switchedOn.map(({ type }) => type))).toEqual(new Set(["HTML", "XML", "JSON"]));
});

test("the manual's figures are the catalogue's", () => {
  const manual = readFileSync(new URL("../../../docs/news-sources.md", import.meta.url), "utf8");
  const counts = Array.from(manual.matchAll(/^\|[^|]+\| (\d+) \|/gm), ([, count]) => Number(count));
  expect(counts.reduce((sum, count) => sum + count)).toBe(sources.length);
  const languages = new Set(switchedOn.map(({ tags }) => tags.lang).filter((lang) => lang !== "mul"));
  expect(manual).toContain(
    `The ${switchedOn.length} that start switched on are in ${languages.size} languages`,
  );
});

test("no two sources have one name", () => {
  const names = sources.map(({ name }) => name);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test.skipIf(!hasCorpus)(
  "an outlet is searched at its listed address, and is off if that was inferred",
  () => {
    const rows = corpusText("news", "outlets.tsv")
      .trim()
      .split("\n")
      .map((line) => line.split("\t"));
    const listed = new Map(
      rows.map(([, site, , , , search, , , confidence]) => [site, { search, confidence }]),
    );
    const outlets = sources.filter(({ tags }) => !tags.src_type.includes("Aggregator"));
    const upToTerms = (address) => address.split("{}")[0];
    for (const { key, search } of outlets) {
      expect(upToTerms(search.url), key).toBe(upToTerms(listed.get(key).search));
      expect(isInferred(key), key).toBe(listed.get(key).confidence === "inferred");
    }
  },
);
