import { expect, test } from "vitest";
import { isSerpinfo, isWebPage, listFormat } from "../../../src/background/subscriptions/recognize.ts";
import { BUILTIN_SERPINFO } from "../../../src/serpinfo/builtin.ts";
import { corpusManifest, corpusText, hasCorpus } from "../../support/corpus.ts";

test.each([
  ["\n<!DOCTYPE html>\na.example", true],
  ['<?xml version="1.0"?><Error>AccessDenied</Error>', true],
  ["<br />\n<b>Warning</b>: no database\na.example", true],
  ["Notice: undefined index\n<html>\na.example", true],
  ["<all_urls>\n@*://a.example/*", false],
  ['# <html> in a comment\ntitle *= "<body>"\n/<html>/', false],
])("whether %j is a web page: %s", (text, expected) => {
  expect(isWebPage(text)).toBe(expected);
});

test.each([
  ["*://*.a.example/*\ntitle/b/\nc.example", "ruleset"],
  ["# Farms\nA.example \nb.example # since May\nc.example # too", "domains"],
  ["127.0.0.1 localhost\n0.0.0.0\ta.example", "hosts"],
  ["[Adblock Plus]\n! Title\n||a.example^\n||b.example^", "adblock"],
])("%j is written as %s", (text, format) => {
  expect(listFormat(text)).toBe(format);
});

test("SERPINFO is told from a rule list", () => {
  expect(BUILTIN_SERPINFO.filter(({ text }) => !isSerpinfo(text)).map(({ id }) => id)).toEqual([]);
  expect(isSerpinfo("---\nname: Farms\n---\na.example")).toBe(false);
});

test.skipIf(!hasCorpus)("real lists are recognised for what they are", () => {
  for (const { file, kind } of corpusManifest("rules").filter(({ kind }) => kind !== "settings")) {
    const text = corpusText("rules", file);
    expect([listFormat(text), isWebPage(text), isSerpinfo(text)], file).toEqual([kind, false, false]);
  }
});
