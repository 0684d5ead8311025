import { setTimeout as sleep } from "node:timers/promises";
import type { Stage } from "../case.ts";
import { runIn, sourceOf } from "../in-page.ts";
import { median, milliseconds } from "../report.ts";
import { Tab } from "../tab.ts";
import { resultsPage, SEARCH_URL } from "../workload.ts";

const MAX_MS = 100;
const SETTLE_MS = 700;

declare const window: { usableAfter: Promise<number> };

/** Opens the popup over a results page with the worker stopped, and waits for a field or button in its panel. */
export async function measurePopup({ web, lineup: { winnow }, size, rounds, report }: Stage): Promise<void> {
  web.serve(SEARCH_URL, resultsPage(size));
  const tab = await Tab.open(winnow, SEARCH_URL);
  const first = await winnow.driver.openPopup(SEARCH_URL);
  const address = first.url();
  await first.close();

  const samples: number[] = [];
  for (let round = 0; round < rounds; round++) {
    await winnow.stopWorker();
    const popup = await winnow.context.newPage();
    // A real popup does not compete with a new tab that is starting.
    await sleep(SETTLE_MS);
    await popup.addInitScript(sourceOf(timeFirstControl));
    await popup.goto(address);
    samples.push(await runIn(popup, () => window.usableAfter));
    await popup.close();
  }
  await tab.close();
  report.add("Responses", {
    What: "The popup is usable",
    Median: milliseconds(median(samples)),
    Worst: milliseconds(Math.max(...samples)),
  });
  report.expect(median(samples) <= MAX_MS, `the popup is usable within ${MAX_MS} ms`);
}

function timeFirstControl(): void {
  const start = performance.now();
  window.usableAfter = new Promise((resolve) => {
    requestAnimationFrame(function onFrame() {
      const controls = document.querySelectorAll("[role=tabpanel] :is(input, button):enabled");
      if ([...controls].some((control) => control.checkVisibility())) resolve(performance.now() - start);
      else requestAnimationFrame(onFrame);
    });
  });
}
