import browser from "webextension-polyfill";
import type { Feature } from "./feature.ts";
import { openStoredData } from "./format.ts";
import { keepAwake } from "./keep-awake.ts";
import { reschedule } from "./schedule.ts";

/** Rebuilds what each feature derives from the user's data. One that fails does not hold up the others. */
async function prepareAll(features: Feature[]): Promise<void> {
  for (const { prepare, jobs = [] } of features) {
    try {
      await prepare?.();
      await Promise.all(jobs.map((job) => reschedule(job)));
    } catch (error) {
      console.error(error);
    }
  }
}

/** Makes a change that any feature may depend on. If the background is stopped halfway, it resumes on waking. */
export async function prepareAfter(features: Feature[], change: () => Promise<void>): Promise<void> {
  await browser.storage.session.remove("prepared");
  await change();
  await prepareAll(features);
  await browser.storage.session.set({ prepared: true });
}

/**
 * Resolves when the background may work, and rejects if the stored data must be left alone.
 * Session storage is emptied by exactly the events that call for preparing again: an install, an
 * update, a browser start, and being switched off and on.
 */
export function startUp(features: Feature[]): Promise<void> {
  // Being woken is all that is needed.
  browser.runtime.onStartup.addListener(() => {});

  return keepAwake(
    browser.storage.session.get("prepared").then(async ({ prepared }) => {
      if (!prepared) await prepareAfter(features, openStoredData);
    }),
  );
}
