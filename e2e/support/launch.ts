import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type BrowserContext, chromium } from "@playwright/test";
import type { Browser } from "puppeteer-core";
import { type BrowserName, browserSetting, findBrowser } from "../../src/cli/browsers.ts";
import type { Web } from "./web.ts";

const FIREFOX_UUID = "5d2c1b0a-9e8f-4a7b-8c6d-0e1f2a3b4c5d";
export const FIREFOX_ORIGIN = `moz-extension://${FIREFOX_UUID}`;

/** This list replaces Playwright's own. */
const UNWANTED_FEATURES = [
  // Parts of the browser's window, which take a second to load even when it is headless.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  // These make or change requests.
  "AimEnabled",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "Translate",
  // These upset the driver.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "PaintHolding",
];

export function builtExtension(browser: BrowserName): string {
  return resolve(import.meta.dirname, "../../dist", browser);
}

function executable(browser: BrowserName): string {
  const path = findBrowser(browser);
  if (!path) throw new Error(`Install ${browser}, or name its executable in ${browserSetting(browser)}`);
  return path;
}

export interface LaunchOptions {
  /** The unpacked extension; none for a bare browser. */
  extension?: string | undefined;
  /** A profile folder, to restart the browser on the same data. */
  profile?: string | undefined;
}

/** Chromium's flags that make `web` the whole web. */
export function loopbackFlags({ ports }: Web): string[] {
  return [
    `--host-resolver-rules=MAP *:80 127.0.0.1:${ports.http}, MAP * 127.0.0.1:${ports.https}`,
    "--ignore-certificate-errors",
    "--no-proxy-server",
  ];
}

/** The same for Firefox. */
export function loopbackPreferences({ ports }: Web): Record<string, string | number> {
  return {
    "network.proxy.type": 0,
    "network.dns.forceResolve": "127.0.0.1",
    "network.trr.mode": 5,
    "network.socket.forcePort": `443=${ports.https};80=${ports.http}`,
  };
}

export function launchChromium(
  web: Web,
  { extension, profile = "" }: LaunchOptions,
  context: Parameters<typeof chromium.launchPersistentContext>[1] = {},
): Promise<BrowserContext> {
  return chromium.launchPersistentContext(profile, {
    executablePath: executable("chrome"),
    locale: "en-US",
    viewport: { width: 1200, height: 800 },
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
    args: [
      ...(extension ? [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`] : []),
      ...loopbackFlags(web),
      "--disable-gpu",
      `--disable-features=${UNWANTED_FEATURES.join()}`,
    ],
    ...context,
  });
}

export async function launchFirefox(web: Web, { extension, profile }: LaunchOptions): Promise<Browser> {
  const { launch } = await import("puppeteer-core");
  const manifest = JSON.parse(readFileSync(join(builtExtension("firefox"), "manifest.json"), "utf8"));
  const browser = await launch({
    browser: "firefox",
    executablePath: executable("firefox"),
    userDataDir: profile,
    acceptInsecureCerts: true,
    timeout: 90_000,
    defaultViewport: { width: 1200, height: 800 },
    // Lets the driver into moz-extension: pages.
    args: ["--remote-allow-system-access"],
    extraPrefsFirefox: {
      ...loopbackPreferences(web),
      "extensions.webextensions.uuids": JSON.stringify({
        [manifest.browser_specific_settings.gecko.id]: FIREFOX_UUID,
      }),
      "extensions.webextOptionalPermissionPrompts": false,
    },
  });
  if (extension) await browser.installExtension(extension);
  return browser;
}
