import { Merger } from "../../../src/news/search/merge.ts";
import { parseSources } from "../../../src/news/source/parse.ts";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const NOON = new Date(2026, 2, 12, 12).getTime();

export function article(url, more = {}) {
  const { from = "daily", ...rest } = more;
  return { title: `Title of ${url}`, url, time: NOON, source: { key: from, name: from }, ...rest };
}

/** As an aggregator gives it: behind an opaque link, with the publisher named. */
export function relayed(id, title, more = {}) {
  const publisher = { name: "Daily", url: "https://www.daily.example/" };
  return article(`https://relay.example/${id}`, { from: "relay", title, publisher, ...more });
}

export function merged(...articles) {
  const merger = new Merger();
  for (const one of articles) merger.add(one);
  return merger.stories;
}

export function source(key, tags = {}, more = {}) {
  const definition = { type: "XML", search_url: new URL("/search?q={}", key).href, ...more };
  return parseSources(JSON.stringify({ [key]: { ...definition, tags: { name: key, ...tags } } }), new Map())
    .value[0];
}
