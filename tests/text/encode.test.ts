import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeText, outputEncoding, percentDecode, percentEncode } from "../../src/text/encode.ts";

test.each([
  ["UTF-8", "é東", "%C3%A9%E6%9D%B1"],
  ["GB2312", "东京€", "%B6%AB%BE%A9%80"],
  ["gb18030", "€😀", "%A2%E3%949%FC6"],
  ["Big5", "東京", "%AAF%A8%CA"],
  ["Shift_JIS", "東京в¥", "%93%8C%8B%9E%84r%5C"],
  ["EUC-JP", "東京", "%C5%EC%B5%FE"],
  ["ISO-2022-JP", "東a", "%1B%24BEl%1B%28Ba"],
  ["EUC-KR", "서울똠", "%BC%AD%BF%EF%8Cc"],
  ["windows-1251", "мир", "%EC%E8%F0"],
  ["ISO-8859-1", "é€", "%E9%80"],
  ["ISO-8859-16", "ș", "%BA"],
])("encodes in %s", (charset, text, escaped) => {
  expect(percentEncode(text, charset)).toBe(escaped);
});

test("a character that the charset lacks becomes a numeric reference", () => {
  expect(percentEncode("東", "windows-1251")).toBe("%26%2326481%3B");
  expect(new TextDecoder().decode(encodeText("a😀", "Shift_JIS"))).toBe("a&#128512;");
});

test.each(["[UTF-8]", "", "UTF-16", "ISO-2022-KR"])("the label %j writes UTF-8", (label) => {
  expect(outputEncoding(label)).toBe("utf-8");
});

test("a space is %20 unless a plus is asked for", () => {
  expect(percentEncode("a b+")).toBe("a%20b%2B");
  expect(percentEncode("a b+", "utf-8", { spaceAsPlus: true })).toBe("a+b%2B");
});

test("UTF-8 agrees with URLSearchParams, and decodes back", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      expect(`q=${percentEncode(text, "utf-8", { spaceAsPlus: true })}`).toBe(
        new URLSearchParams({ q: text }).toString(),
      );
      expect(percentDecode(percentEncode(text))).toEqual(new TextEncoder().encode(text));
    }),
  );
});
