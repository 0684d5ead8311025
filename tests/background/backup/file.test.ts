import "../../support/browser.ts";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeShares, readBackup } from "../../../src/background/backup/file.ts";
import { MAX_BACKUP_BYTES } from "../../../src/platform/messages/backup.ts";
import { summarizeRules } from "../../../src/rules/summary.ts";
import { corpusManifest, corpusText, hasCorpus } from "../../support/corpus.ts";

test("a backup is read whatever its byte-order mark and line ends", () => {
  expect(readBackup('\uFEFF \r\n{\r"blacklist": "a.example", "other": 1}\r\n')).toEqual({
    blacklist: "a.example",
    other: 1,
  });
});

test.each([
  "*://*.a.example/*\n*//broken",
  "[Adblock Plus 2.0]\n||a.example^",
  "<all_urls>",
  "---\nname: Mine\n---\ntitle/a/",
])("the rule file %j is a backup of My rules", (text) => {
  expect(readBackup(text)).toEqual({ blacklist: text });
});

test.each([
  [" \n", "is empty"],
  ['{\n"blacklist": "a",\n}', "Line 3: Not valid JSON"],
  ['{\n"blacklist": ["a"]}', "damaged. Line 2, “blacklist”"],
  ['{"subscriptions": "all"}', "damaged. Line 1, “subscriptions”"],
  ['{"winnowFormat": 1000, "blacklist": []}', "newer version"],
  ["[1, 2]", "neither a backup nor a list"],
  ["[".repeat(100_000), "nested more than"],
  ["<!doctype html>\na.example", "neither a backup nor a list"],
  ["PK\u0003\u0004\0\na.example", "neither a backup nor a list"],
  ["Dear reader,\nplease visit\na.example", "list of rules. Line 1"],
  ["name: Engine\npages:\n  - matches: []", "neither a backup nor a list"],
])("bad file %# is refused with its cause", (text, cause) => {
  expect(() => readBackup(text)).toThrow(cause);
});

test("a file past the limit is refused", () => {
  expect(() => readBackup("a".repeat(MAX_BACKUP_BYTES + 1))).toThrow("larger than 50 MB");
});

test("a backup that is cut off anywhere is refused", () => {
  fc.assert(
    fc.property(fc.string(), fc.nat(), (blacklist, cut) => {
      const text = JSON.stringify({ blacklist, subscriptions: [] }, null, 2);
      expect(readBackup(text).blacklist).toBe(blacklist);
      expect(() => readBackup(text.slice(0, 1 + (cut % (text.length - 1))))).toThrow("Not valid JSON");
    }),
  );
});

test.skipIf(!hasCorpus)(
  "a real list or backup is refused only if it has no rule, and then with the fix",
  () => {
    for (const { file, kind } of corpusManifest("rules")) {
      const text = corpusText("rules", file);
      if (kind === "settings" || summarizeRules(text).count > 0)
        expect(readBackup(text)).toHaveProperty("blacklist");
      else expect(() => readBackup(text), file).toThrow("Write *://");
    }
  },
);

test("the features' shares are merged key by key", () => {
  expect(mergeShares([{ a: { list: [1], b: 1 } }, { a: { list: [2] }, c: 3 }])).toEqual({
    a: { list: [1, 2], b: 1 },
    c: 3,
  });
});
