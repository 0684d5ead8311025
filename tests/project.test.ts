import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";

const read = (path) => readFileSync(path, "utf8");
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => ending.test(file))
    .map((file) => join(folder, file));
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);

const pages = filesIn("docs", /\.md$/);
const source = filesIn("src", /\.(tsx?|html)$/)
  .map(read)
  .join("\n");

describe("the manual", () => {
  const anchorsOf = (page) =>
    found(read(page), /^#+ (.*)$/gm).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  test.each(["README.md", ...pages])("%s links only to what exists", (page) => {
    const prose = read(page).replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
    const broken = found(prose, /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  test("is all listed in the README", () => {
    expect(pages.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
  });
});

describe("the extension", () => {
  const { permissions } = JSON.parse(read("dist/chrome/manifest.json"));

  test("explains each permission that it asks for", () => {
    const rows = found(read("docs/privacy.md"), /^\| (`[^|]*)/gm).join("");
    expect(found(rows, /`(\w+)`/g).sort()).toEqual(permissions.toSorted());
  });

  test("uses each API that it asks for", () => {
    const apis = permissions.filter((name) => name !== "activeTab" && name !== "unlimitedStorage");
    expect(apis.filter((api) => !source.includes(`.${api.replace("WithHostAccess", "")}`))).toEqual([]);
  });

  test("uses each of its strings", () => {
    const names = Object.keys(JSON.parse(read("dist/chrome/_locales/en/messages.json")));
    const named = new Set([
      ...found(source, /\b(\w+)[":]/g),
      ...found(read("manifest.config.ts"), /__MSG_(\w+)__/g),
    ]);
    expect(names.filter((name) => !named.has(name.replace(/_(one|other)$/, "")))).toEqual([]);
  });
});
