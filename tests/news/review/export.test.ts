import { parseXml } from "@rgrove/parse-xml";
import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import { DomUtils, parseDocument } from "htmlparser2";
import { marked } from "marked";
import { expect, test } from "vitest";
import { FORMATS, fileNameOf } from "../../../src/news/review/formats.ts";
import { article, merged, NOON } from "../search/support.ts";

const PIECES = [
  ..."=+-@;,\"'\\`*_#|~&<>()[]!\t\r\n 1.é😀\0\v",
  "<script>alert(1)</script>",
  "]]>",
  "&lt;",
  "![x](https://evil.example/x)",
  "https://evil.example",
  "www.evil.example",
  "a@evil.example",
  "=cmd|' /c calc'!A0",
  "\n\n# ",
  "    ",
];
const hostileText = fc
  .string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 8 })
  .map((text) => `${text}z`);
const PAGE = "https://daily.example/a_(b)?c=1&amp;d=`e";

/** A review in which every text that a source or the user supplies is `text`. */
function reviewOf(text) {
  const stories = merged(article(PAGE, { title: text, author: text, excerpt: text, from: text }));
  return { title: text, terms: text, created: NOON, stories };
}

const write = (format, text) => FORMATS[format].write(reviewOf(text), "en");
const forAnyText = (check) => fc.assert(fc.property(hostileText, check));
/** Formats differ in the white space and control characters that they can hold. */
const gist = (text) => text.replace(/[\s\p{Cc}]/gu, "");
const elementsOf = (html) => DomUtils.findAll(() => true, parseDocument(html).children);
const namesOf = (html) => elementsOf(html).map(({ name }) => name);
const textIn = (html, name) => gist(DomUtils.textContent(elementsOf(html).findLast((e) => e.name === name)));
const child = (parent, ...path) =>
  path.reduce((at, name) => at.children.find((c) => c.name === name), parent);

test("CSV has one row for each result, and no cell that a spreadsheet would run", () => {
  forAnyText((text) => {
    const csv = write("csv", text);
    const [row, ...others] = parseCsv(csv, { bom: true, columns: true });
    expect(others).toEqual([]);
    expect(row).toMatchObject({ url: PAGE, date: new Date(NOON).toISOString() });
    expect(row.title.replaceAll("'", "")).toBe(text.replaceAll("'", ""));
    // Some spreadsheets split at semicolons and tabs, whatever the quotes.
    const cells = Object.values(row).flatMap((cell) => cell.split(/[;\t\r\n]/));
    expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
  });
});

test("CSV leaves ordinary text alone", () => {
  const text = 'Tides, "high" – 2+2=4; or so';
  expect(parseCsv(write("csv", text), { bom: true, columns: true })[0].title).toBe(text);
});

test("RSS is well-formed, and its description is text even when read as HTML", () => {
  forAnyText((text) => {
    const item = child(parseXml(write("rss", text)), "rss", "channel", "item");
    expect(gist(child(item, "title").text)).toBe(gist(text));
    expect([child(item, "link").text, Date.parse(child(item, "pubDate").text)]).toEqual([PAGE, NOON]);
    const description = `<p>${child(item, "description").text}</p>`;
    expect([namesOf(description), textIn(description, "p")]).toEqual([["p"], gist(text)]);
  });
});

test("Atom is well-formed, and holds plain text", () => {
  forAnyText((text) => {
    const entry = child(parseXml(write("atom", text)), "feed", "entry");
    const texts = [child(entry, "title"), child(entry, "summary"), child(entry, "author", "name")];
    expect(texts.map((element) => gist(element.text))).toEqual(Array(3).fill(gist(text)));
    expect(child(entry, "link").attributes.href).toBe(PAGE);
  });
});

test.each([
  ["markdown", (text) => marked.parse(write("markdown", text))],
  ["page", (text) => write("page", text)],
])("the %s has the same elements and the one link, whatever the text", (_, render) => {
  const plain = namesOf(render("Tides"));
  forAnyText((text) => {
    const html = render(text);
    expect(namesOf(html)).toEqual(plain);
    expect([textIn(html, "h1"), textIn(html, "a")]).toEqual([gist(text), gist(text)]);
    expect(decodeURI(elementsOf(html).find(({ name }) => name === "a").attribs.href)).toBe(PAGE);
  });
});

test("an undated result with only a title and a link is exported in every format", () => {
  const review = { ...reviewOf("x"), stories: merged(article(PAGE, { title: "Bare", time: undefined })) };
  for (const format of Object.values(FORMATS)) {
    expect(format.write(review, "en")).toContain("Bare");
    expect(format.write(review, "en")).not.toMatch(/undefined|null|NaN|false|1970/);
  }
});

test("a file is named after the title and the day, and never names a folder", () => {
  const created = Date.UTC(2026, 2, 12);
  expect(fileNameOf({ title: "../Été: 東京?", created }, "markdown")).toBe("été-東京-2026-03-12.md");
  expect(fileNameOf({ title: "?!", created }, "csv")).toBe("review-2026-03-12.csv");
});
