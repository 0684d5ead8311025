import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_XML_DEPTH, MAX_XML_SIZE, parseXml } from "../../src/text/xml.ts";

test("gives names, namespaces, attributes, text and positions", () => {
  const { value, problems } = parseXml(
    '<a xmlns="urn:a" xmlns:b="urn:b">😀\r\n <b:c constructor="1 &lt; 2">x<![CDATA[&y]]></b:c><d:e/></a>',
  );
  expect(problems).toEqual([]);
  expect(value.namespace).toBe("urn:a");
  expect(value.children).toMatchObject([
    { name: "c", namespace: "urn:b", text: "x&y", position: { line: 2, column: 2 } },
    { name: "e", prefix: "d", namespace: undefined },
  ]);
  expect(value.children[0].attributes.get("constructor")).toBe("1 < 2");
});

test("reads a bare ampersand and a late declaration, with warnings", () => {
  const { value, problems } = parseXml('\n<?xml version="1.0"?>\n<a href="?x&y&amp;z&"/>');
  expect(value.attributes.get("href")).toBe("?x&y&z&");
  expect(problems).toMatchObject([
    { line: 2, severity: "warning" },
    { line: 3, column: 12, severity: "warning" },
  ]);
});

test("leaves entities as they are written", () => {
  const { value, problems } = parseXml(
    '<!DOCTYPE a [<!ENTITY x "xx"><!ENTITY y SYSTEM "other.txt">]><a>&x;&y;&#65;</a>',
  );
  expect(value.text).toBe("&x;&y;A");
  expect(problems).toMatchObject([{ message: "The entity &x; is not expanded" }]);
});

test("names an unclosed tag and the line where it shows", () => {
  expect(parseXml("<a>😀😀\n<b>\n</a>").problems).toEqual([
    { line: 3, column: 1, severity: "error", message: "Not well-formed XML: Missing end tag for element b" },
  ]);
});

test("refuses what is too deep or too large", () => {
  const nested = (depth) => "<a>\n".repeat(depth) + "</a>".repeat(depth);
  expect(parseXml(nested(MAX_XML_DEPTH)).problems).toEqual([]);
  expect(parseXml(nested(50_000)).problems).toMatchObject([{ line: MAX_XML_DEPTH + 1 }]);
  expect(parseXml('<a b="/>">'.repeat(100_000)).problems[0].message).toMatch(/nested/);
  expect(parseXml(`<a>${" ".repeat(MAX_XML_SIZE)}</a>`).problems[0].message).toMatch(/over 2 MB/);
});

test("any text gives a tree or an error", () => {
  const piece = fc.constantFrom(
    ..."<a>|</a>|<b c='|'|/>|&|;|<!--|-->|<![CDATA[|]]>|<?xml |?>|\n|é".split("|"),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const { value, problems } = parseXml(pieces.join(""));
      expect(value === undefined).toBe(problems.some(({ severity }) => severity === "error"));
    }),
  );
});
