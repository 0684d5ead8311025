// Results pages that other people saved, each with a selector for its results and their real addresses.
import type { Page } from "@playwright/test";
import { corpusManifest, corpusText } from "../../tests/support/corpus.ts";
import type { Web } from "../support/web.ts";

export interface Capture {
  file: string;
  url: string;
  date: string;
  category: string;
  userAgent: "desktop" | "mobile";
  organicSelector: string;
  destinations: string[] | null;
}

export const CAPTURES: Capture[] = corpusManifest("serp");

const PHONE = "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36";
const DESKTOP = "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36";

/** Returns a function that shows a capture in `page`, at its own address. Chromium only. */
export async function captureViewer(page: Page, web: Web): Promise<(capture: Capture) => Promise<void>> {
  const devtools = await page.context().newCDPSession(page);
  return async ({ file, url, userAgent }) => {
    // Hundreds of requests for pictures that are not there would take most of the time.
    const headers = { "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'" };
    web.serve(new URL(url).href, { body: corpusText("serp", file), headers });
    await devtools.send("Emulation.setUserAgentOverride", {
      userAgent: userAgent === "mobile" ? PHONE : DESKTOP,
    });
    await page.goto(url);
  };
}
