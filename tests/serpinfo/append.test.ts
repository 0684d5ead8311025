import { expect, test } from "vitest";
import { appendPages } from "../../src/serpinfo/append.ts";
import { searxngPages } from "../../src/serpinfo/searxng.ts";
import { pagesOf, resultsOn } from "./support.ts";

const NEW = {
  name: "new.example",
  matches: ["https://new.example/?*"],
  results: [{ root: "#hits > li", url: ["domainToURL", "[data-site]"] }],
};
const OLD = "{ name: Old, matches: ['https://old.example/*'], results: [{ root: li, url: a }] }";

const namesIn = (text) => pagesOf(text).map(({ name }) => name);

test("a page is added after the others, and every other character stays", () => {
  const [head, tail] = [
    `# Mine\nname:   "Mine"\npages:\n    -   ${OLD}   # as it was\n`,
    "\n# The end\nversion: 1.0\n",
  ];
  expect(appendPages(head + tail, [NEW]).value).toBe(`${head}    - name: new.example
      matches:
        - https://new.example/?*
      results:
        - root: '#hits > li'
          url: [domainToURL, '[data-site]']
${tail}`);
});

test.each([
  ["# kept", []],
  ["name: Mine # kept", []],
  ["name: Mine\npages: [] # kept\nversion: 1", []],
  ["name: Mine\npages:\n# kept\n", []],
  ["name: Mine\npages: # kept", []],
  [`name: Mine\r\npages:\r\n- ${OLD}\r\n# kept`, ["Old"]],
  [`name: Mine\npages: [${OLD}] # kept`, ["Old"]],
  [`# kept\n{ name: Mine, pages: [] }`, []],
  [`name: Mine # kept\npages: ${OLD}`, ["Old"]],
])("%j takes a page", (text, before) => {
  const { value } = appendPages(text, [NEW]);
  expect(namesIn(value)).toEqual([...before, "new.example"]);
  expect(value).toContain("# kept");
});

test("text from a page cannot add keys to the file", () => {
  const name = "x\n- name: y # 'z'";
  expect(namesIn(appendPages("", [{ ...NEW, name }]).value)).toEqual([name]);
});

test("a broken file, or a broken page, is refused with the reason", () => {
  expect(appendPages("name: Mine\npages:\n\t- x", [NEW])).toMatchObject({
    value: undefined,
    problems: [{ line: 3 }],
  });
  expect(appendPages("", [{ ...NEW, matches: ["new.example"] }]).problems[0].message).toContain(
    "match pattern",
  );
});

test.each(["/searx/", "/searx/search?q=x", "/searx/preferences"])(
  "a SearXNG is added from its page %s",
  (path) => {
    const { value } = appendPages("", searxngPages(new URL(`http://nas.example:8888${path}`)));
    const html = '<article class="result"><h3><a href="https://a.example/">A</a></h3></article>';
    for (const address of [
      "http://nas.example:8888/searx/search",
      "http://nas.example:8888/searx/search?q=y",
    ]) {
      expect(resultsOn(html, pagesOf(value), address)).toMatchObject([
        { props: { $site: "searx", title: "A" } },
      ]);
    }
  },
);
