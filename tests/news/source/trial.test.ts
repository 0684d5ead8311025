import { expect, test } from "vitest";
import { SourceError } from "../../../src/news/request/error.ts";
import { runChecklist } from "../../../src/news/source/checklist.ts";
import { parseSources } from "../../../src/news/source/parse.ts";
import { TRIAL_TERMS, tryAll, trySource } from "../../../src/news/source/trial.ts";

// JSON sources need no DOM.
const HITS = {
  type: "JSON",
  search_url: "/?q={}",
  results: "hits",
  r_h1: "title",
  r_url: "url",
  r_dt: "date",
};
const HIT = { title: "A", url: "/a", date: "2024-01-01" };

const sourceAt = (key, more) => parseSources(JSON.stringify({ [key]: { ...HITS, ...more } })).value[0];

function site(hitsFor) {
  const asked = [];
  const transport = async ({ url }) => {
    asked.push(url);
    const hits = hitsFor(new URL(url).searchParams.get("q"), url);
    return { url, contentType: "", bytes: new TextEncoder().encode(JSON.stringify({ hits })) };
  };
  return { asked, transport };
}

async function failedChecks(definition, hitsFor) {
  const source = sourceAt("https://a.example", definition);
  const checks = await runChecklist(source, await trySource(source, ["a"], site(hitsFor)), site(hitsFor));
  return checks.filter(({ result }) => result === "fail").map(({ message }) => message);
}

test("a trial goes through the usual terms until one gives results", async () => {
  const trial = await trySource(
    sourceAt("https://a.example"),
    TRIAL_TERMS,
    site((q) => (q === "new" ? [HIT] : [])),
  );
  expect(trial).toMatchObject({ terms: "new", requests: [{ url: "https://a.example/?q=new" }] });
});

test("the checklist names each defect", async () => {
  const hits = [{ ...HIT, image: "/i.png" }, { ...HIT, date: "2024-06-01" }, { ...HIT, date: "" }, {}];
  const failed = await failedChecks({ r_img_src: "image", tags: { tech: ["many words"] } }, () => hits);
  const causes = [
    "title or a link: 1",
    "date: 1 of 3",
    "sort by date",
    "same page",
    "res_nb",
    "r_img_alt",
    "news_rss_url",
    "not narrow",
  ];
  expect(failed).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test("the checklist sees that a second word narrows the search", async () => {
  const crossing = (q) => (q === "a" ? [HIT] : []);
  expect((await failedChecks({}, crossing)).at(-1)).toContain('Add "many words"');
  expect((await failedChecks({ tags: { tech: ["many words"] } }, crossing)).join()).not.toContain("words");
});

test("testing all reports each fault, doubts a guess that ignores the terms, and heeds 429", async () => {
  const web = site((q, url) => {
    if (url.includes("busy")) throw new SourceError("rate-limited", "Too many");
    return url.includes("static") || (url.includes("good") && q === "europe") ? [HIT] : [];
  });
  const keys = ["good.example", "static.example", "empty.example", "busy.example/1", "busy.example/2"];
  const faults = {};
  const candidates = keys.map((key) => ({ source: sourceAt(`https://${key}`), guessed: true }));
  await tryAll(candidates, web, ({ key }, fault) => (faults[key.slice(8)] = fault?.message ?? "works"));
  expect(faults).toEqual({
    "good.example": "works",
    "static.example": "The site gives the same results whatever the terms",
    "empty.example": 'No results for "europe", "paris", "new", "via", "1", "2000"',
    "busy.example/1": "Too many",
    "busy.example/2": "Too many",
  });
  expect(web.asked.filter((url) => url.includes("busy"))).toHaveLength(1);
});
