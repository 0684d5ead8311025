import type { Browser } from "webextension-polyfill";

declare const browser: Browser | undefined;
declare const chrome: Browser;

/**
 * The browser's own API object, for the modules that the content script shares. Their few calls return
 * promises in both browsers, which saves each search the polyfill's 10 kB.
 */
export const native: Browser = typeof browser === "object" && browser.runtime ? browser : chrome;
