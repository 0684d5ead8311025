import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { summarizeRules } from "../../src/rules/summary.ts";
import type { Stage } from "../case.ts";
import { count } from "../report.ts";
import { compareLoads } from "./load.ts";

const listManifest = z.array(z.object({ file: z.string(), kind: z.string() }));
const pageManifest = z.array(
  z.object({
    file: z.string(),
    url: z.string(),
    date: z.string().nullish(),
    destinations: z.array(z.string().nullable()).nullish(),
  }),
);

/** All the rule lists of the corpus together, on its newest and its longest Google capture. */
export async function measureRealLists(stage: Stage, corpus: string): Promise<void> {
  const read = (...path: string[]) => readFileSync(join(corpus, ...path), "utf8");
  const lists = listManifest
    .parse(JSON.parse(read("rules", "manifest.json")))
    .filter(({ kind }) => kind !== "settings")
    .map(({ file }) => read("rules", file));
  const captures = pageManifest
    .parse(JSON.parse(read("serp", "manifest.json")))
    .flatMap(({ file, url, date, destinations }) =>
      file.startsWith("google-web") && destinations ? { file, url, date: date ?? "", destinations } : [],
    );
  const [newest] = captures.toSorted((a, b) => b.date.localeCompare(a.date));
  const [longest] = captures.toSorted((a, b) => b.destinations.length - a.destinations.length);
  const pages = [...new Set([newest, longest])].filter((page) => page !== undefined);

  // One result of each page is blocked for certain, which tells when an extension has done its work.
  lists.push(
    pages.map(({ destinations }) => `*://${new URL(destinations.findLast(Boolean) ?? "").host}/*`).join("\n"),
  );
  const size = lists.reduce((sum, text) => sum + summarizeRules(text).count, 0);
  await stage.lineup.winnow.subscribe(lists);
  await stage.lineup.peer?.subscribe(lists);

  for (const { file, url, date, destinations } of pages) {
    stage.web.serve(url, read("serp", file));
    const { row } = await compareLoads(stage, url, 1);
    const capture = `${destinations.length} results, ${date}`;
    stage.report.add("Real lists on real Google pages", { Capture: capture, Rules: count(size), ...row });
  }
}
