import { parse, walk } from "css-tree";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileSerpinfo } from "../../src/serpinfo/compile.ts";
import { safeStyle } from "../../src/serpinfo/style.ts";
import { fileWith, messagesOf } from "./support.ts";

test.each([
  "top:calc(100% - (2 * 8px)) !important",
  "color:var(--link, rgb(0 0 0 / 50%))",
  'font-family:"Noto Sans", serif',
  "transform:translateY(-50%)",
])("%s is kept", (style) => {
  expect(safeStyle(style)).toEqual({ css: style, faults: [] });
});

test.each([
  "background: url(https://a.example/)",
  "background: URL( 'https://a.example/' )",
  "background: u\\72l(https://a.example/)",
  'background: image-set("https://a.example/" 1x)',
  'cursor: -webkit-image-set("a.png" 1x), auto',
  "--later: url(a.png)",
  "background: var(--none, src('a.png'))",
  "color: red } body { display: none",
  "@import 'https://a.example/'",
  'content: "open',
  "top: calc(1px",
  "color: red</style>",
])("%s is left out, and its neighbours are kept", (declaration) => {
  const { value, problems } = compileSerpinfo(
    fileWith({ button: ["icon", { style: `top: 0; ${declaration}; left: 0` }] }),
  );
  expect(value.pages[0].results[0].button.style).toBe("top:0;left:0");
  expect(problems).toMatchObject([{ message: expect.stringContaining("left out of the style") }]);
});

test("an inset's offset cannot carry another declaration", () => {
  const button = ["inset", { top: "0; background: url(a.png)" }];
  expect(messagesOf(fileWith({ button }))).toEqual([expect.stringContaining("not a valid offset")]);
});

test("whatever is kept stays inside its rule and names no URL", () => {
  const pieces = [
    "a:",
    ";b:",
    "url(",
    "ur",
    "l(",
    "calc(",
    "image-set(",
    ")",
    "'",
    '"',
    "/*",
    "*/",
    "/",
    "*",
    "\\",
    "}",
    "{",
    " ",
    "\n",
    "x",
  ];
  const style = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 });
  fc.assert(
    fc.property(style, (text) => {
      const sheet = parse(`p{${safeStyle(`a:${text}`).css}}q{top:0}`);
      expect(sheet.children.size).toBe(2);
      walk(sheet, ({ type, name, value }) => {
        expect(type).not.toBe("Url");
        if (type === "Function" || type === "Raw") expect(name ?? value).not.toMatch(/url\(|^url$|image-set/);
      });
    }),
    { numRuns: 2000 },
  );
});
