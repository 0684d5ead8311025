import browser from "webextension-polyfill";
import type { Progress, ProgressNotice } from "../../platform/messages/subscriptions.ts";

const NOTICE_INTERVAL_MS = 100;

/** In memory, so that it ends with the worker, as the work does. */
const underWay = new Set<Progress>();
let announcedAt = 0;

export function currentProgress(): Progress[] {
  return [...underWay];
}

export type Report = (stage: Progress["stage"], fraction?: number) => void;

/** Shows open pages how far `work` has come, for as long as it runs. */
export async function withProgress<T>(start: Progress, work: (report: Report) => Promise<T>): Promise<T> {
  const progress = { ...start };
  underWay.add(progress);
  announce();
  try {
    return await work((stage, fraction) => {
      const isNews = stage !== progress.stage || Date.now() - announcedAt > NOTICE_INTERVAL_MS;
      Object.assign(progress, { stage, fraction });
      if (isNews) announce();
    });
  } finally {
    underWay.delete(progress);
    announce();
  }
}

function announce(): void {
  announcedAt = Date.now();
  const nobodyListens = () => {};
  const notice: ProgressNotice = { type: "progress", work: currentProgress() };
  browser.runtime.sendMessage(notice).catch(nobodyListens);
}
