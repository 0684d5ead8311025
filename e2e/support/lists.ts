// What the tests of subscriptions and backups share: hosted lists, and a results page to see them act on.
import type { Page } from "@playwright/test";
import type { Browser } from "webextension-polyfill";
import type { RestoreReport } from "../../src/platform/messages/backup.ts";
import type { Subscription } from "../../src/platform/stored/subscriptions.ts";
import type { Driver } from "./driver.ts";
import type { Reply, Web } from "./web.ts";

declare const chrome: Browser;

export const LISTS = "https://lists.example/";
/** On a host that Winnow may read from the start, at a path that no built-in definition matches. */
export const RESULTS = "https://www.bing.com/plain-results";

export const RESULTS_SERPINFO = `name: Plain results
version: "1.2"
pages:
  - name: Web
    matches: ["${RESULTS}*"]
    results:
      - root: li
        url: a
`;

export function plainText(body: Reply["body"], headers?: Reply["headers"]): Reply {
  return { type: "text/plain", body, headers };
}

/** A page with one result for each of `hosts`, named by the host's first letter. */
export function resultsPage(hosts = ["a.example", "b.example", "c.example"]): string {
  const items = hosts.map((host) => `<li><a href="https://${host}/">${host[0]}</a></li>`);
  return `<!doctype html><title>Results</title><ul>${items.join("")}</ul>`;
}

export function openResults(winnow: Driver, web: Web, hosts?: string[]): Promise<Page> {
  web.serve(RESULTS, resultsPage(hosts));
  return winnow.open(RESULTS);
}

export async function defineResults(winnow: Driver): Promise<void> {
  await restore(winnow, { serpInfoSettings: { user: { content: RESULTS_SERPINFO } } });
}

/** The first letters of the blocked results' hosts, such as "ac". */
export function blockedOn(page: Page): Promise<string> {
  return page.evaluate(() =>
    Array.from(document.querySelectorAll("[data-ub-block] > a"), (link) => link.textContent).join(""),
  );
}

export function storedSubscriptions(winnow: Driver): Promise<Subscription[]> {
  return winnow.inExtension(
    async () => ((await chrome.storage.local.get("subscriptions")).subscriptions ?? []) as Subscription[],
  );
}

export async function updateAll(winnow: Driver): Promise<void> {
  const ids = (await storedSubscriptions(winnow)).map(({ id }) => id);
  await winnow.send({ type: "updateSubscriptions", ids });
}

export async function exported(winnow: Driver): Promise<Record<string, unknown>> {
  return JSON.parse((await winnow.send<{ text: string }>({ type: "exportBackup" })).text);
}

export function restore(winnow: Driver, backup: object): Promise<RestoreReport> {
  return winnow.send({ type: "restoreBackup", text: JSON.stringify(backup) });
}

/** How many kinds of subscription link the browser now sends to the options page. */
export function linkRedirects(winnow: Driver): Promise<number> {
  return winnow.inExtension(async () => (await chrome.declarativeNetRequest.getDynamicRules()).length);
}
