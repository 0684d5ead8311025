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

/** Returns a function that evaluates an expression beside the page's content script. Chromium only. */
export async function contentScriptOf(
  winnow: Driver,
  page: Page,
): Promise<(expression: string) => Promise<unknown>> {
  const devtools = await winnow.context.newCDPSession(page);
  let contextId: number | undefined;
  devtools.on("Runtime.executionContextCreated", ({ context }) => {
    if (context.origin === winnow.origin) contextId = context.id;
  });
  await devtools.send("Runtime.enable");
  if (contextId === undefined) throw new Error(`No content script runs at ${page.url()}`);
  return async (expression) => {
    const options = { contextId, expression, awaitPromise: true, returnByValue: true };
    return (await devtools.send("Runtime.evaluate", options)).result.value;
  };
}
