import fc from "fast-check";
import { expect, test } from "vitest";
import { pageMatches } from "../../src/serpinfo/match-page.ts";
import { matchPatternsOf, originsOf } from "../../src/serpinfo/patterns.ts";
import { whyNoMatch } from "../../src/serpinfo/scan.ts";
import { ADDRESS, fileWith, messagesOf, pagesOf } from "./support.ts";

const pageWith = (page) => pagesOf(fileWith({}, page))[0];
const covers = (matches, address) => pageMatches(pageWith({ matches }), new URL(address), false);

test.each([
  ["https://a.example/search?*", "https://a.example/search?q=a/b#top", "https://a.example/searchXq"],
  ["https://a.example/*", "https://a.example:8443/", "http://a.example/"],
  ["*://*.a.example/*", "http://a.example/", "https://nota.example/"],
  ["*://*.a.example/*", "https://x.y.a.example/", "https://b.example/x.a.example/"],
  ["*://*/search", "https://b.example/search", "https://b.example/search?q"],
  ["http://localhost:8888/*", "http://localhost:8888/", "http://localhost/"],
  ["https://a.example:443/*", "https://a.example/", "https://a.example:444/"],
  ["http://[::1]/*", "http://[::1]:80/", "http://[::2]/"],
  ["HTTPS://Bücher.example/café*", "https://bücher.example/café?q", "https://bücher.example/cafe"],
  ["<all_urls>", "https://a.example/", "ftp://a.example/"],
])("%s covers %s and not %s", (pattern, inside, outside) => {
  expect([covers(pattern, inside), covers(pattern, outside)]).toEqual([true, false]);
});

test.each([
  ["https://a.example", '"https://a.example/*"'],
  ["https://a.*/*", "only at its start"],
  ["file:///*", "http, https or *"],
  ["https://a.example/#*", "includeRegex can"],
  ["https://user@a.example/*", "not a host name"],
  ["https://a.example:99999/*", "not a host name"],
])("%s is refused", (pattern, cause) => {
  expect(messagesOf(fileWith({}, { matches: [pattern] }))).toEqual([expect.stringContaining(cause)]);
});

test.each([
  [{ matches: "https://other.example/*" }, false, "no pattern in matches"],
  [{ excludeMatches: ["*://*/*q=x"] }, false, "excludeMatches"],
  [{ includeRegex: "tab=news" }, false, "does not fit includeRegex: tab=news"],
  [{ excludeRegex: "^https://find.*=x$" }, false, "fits excludeRegex"],
  [{ userAgent: "mobile" }, false, "only for mobile"],
  [{ userAgent: "Desktop" }, true, "only for desktop"],
])("%j rules the page out, and says why", (page, mobile, reason) => {
  expect(whyNoMatch(pageWith(page), new URL(ADDRESS), mobile)).toContain(reason);
});

test("a page matches when every condition holds", () => {
  const page = { excludeMatches: ["*://*/ads*"], includeRegex: "q=", excludeRegex: "tab=", userAgent: "any" };
  for (const mobile of [false, true])
    expect(pageMatches(pageWith(page), new URL(ADDRESS), mobile)).toBe(true);
});

test("patterns and permissions are given without ports or repeats", () => {
  const pages = [
    pageWith({ matches: ["http://a.example:81/s?*", "http://a.example/t", "*://*.b.example/s?*"] }),
  ];
  expect(matchPatternsOf(pages)).toEqual([
    "http://a.example/s?*",
    "http://a.example/t",
    "*://*.b.example/s?*",
  ]);
  expect(originsOf(pages)).toEqual(["http://a.example/*", "*://*.b.example/*"]);
});

test("grouped patterns agree with a plain test of each host", () => {
  const host = fc
    .array(fc.constantFrom("a", "b", "ab"), { minLength: 1, maxLength: 3 })
    .map((labels) => labels.join("."));
  const hosts = fc.array(
    fc.oneof(
      host,
      host.map((name) => `*.${name}`),
    ),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(hosts, host, (listed, asked) => {
      const plainly = listed.some(
        (name) => name === asked || (name[0] === "*" && `.${asked}`.endsWith(name.slice(1))),
      );
      expect(
        covers(
          listed.map((name) => `https://${name}/*`),
          `https://${asked}/`,
        ),
      ).toBe(plainly);
    }),
  );
});
