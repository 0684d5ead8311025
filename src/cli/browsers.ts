import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { UsageError } from "./verb.ts";

export const BROWSERS = ["chrome", "firefox"] as const;
export type BrowserName = (typeof BROWSERS)[number];

/** Names to look for on PATH, then the usual places on macOS and Windows. */
const CANDIDATES: Record<BrowserName, string[]> = {
  chrome: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ],
  firefox: [
    "firefox",
    "firefox-esr",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:/Program Files/Mozilla Firefox/firefox.exe",
  ],
};

export function browserNamed(name: string | undefined): BrowserName {
  const browser = BROWSERS.find((known) => known === name);
  if (!browser) throw new UsageError(`The browser must be chrome or firefox, not "${name}"`);
  return browser;
}

/** The environment variable that names a browser's executable. */
export function browserSetting(browser: BrowserName): string {
  return `WINNOW_${browser.toUpperCase()}`;
}

export function findBrowser(browser: BrowserName): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const named = process.env[browserSetting(browser)];
  return (named ? [named] : CANDIDATES[browser])
    .flatMap((name) => (/[\\/]/.test(name) ? [name] : folders.map((folder) => join(folder, name))))
    .find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === "darwin" || process.platform === "win32" || Boolean(DISPLAY || WAYLAND_DISPLAY);
}
