import type { Page } from "@playwright/test";
import type { Browser } from "webextension-polyfill";
import type { Driver } from "./driver.ts";

declare const chrome: Browser;

export const GOOGLE = "https://www.google.com/search?q=sourdough";

/** One result as Google's built-in definition expects it. */
export function googleResult(url: string, title = "A title"): string {
  return `<div class="g" style="margin:8px;padding:12px;width:560px"><a href="${url}"><h3>${title}</h3></a><p>Some words.</p></div>`;
}

export function googlePage(urls: string[], extra = ""): string {
  const results = urls.map((url) => googleResult(url)).join("");
  return `<!doctype html><html lang="en"><title>Results</title><body><main id="rso">${results}</main>${extra}`;
}

/** Replaces the user's rules, as the editor would. */
export async function setMyRules(winnow: Driver, text: string): Promise<void> {
  await winnow.send({ type: "saveMyRules", base: await storedRules(winnow), text });
}

export function storedRules(winnow: Driver): Promise<string> {
  return winnow.inExtension(async () => String((await chrome.storage.local.get({ myRules: "" })).myRules));
}

/** The host of each link in a result that the user can see. */
export function visibleHosts(page: Page, links = "[data-ub-result] a"): Promise<string[]> {
  return page.evaluate(
    (selector) =>
      [...document.querySelectorAll<HTMLAnchorElement>(selector)]
        .filter((link) => link.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
        .map((link) => link.hostname),
    links,
  );
}
