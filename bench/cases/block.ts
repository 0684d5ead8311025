import { click } from "../../e2e/support/user.ts";
import type { Stage } from "../case.ts";
import { count, median, milliseconds } from "../report.ts";
import { Tab } from "../tab.ts";
import { PAGE_BLOCKED, resultsPage, SEARCH_URL } from "../workload.ts";

const MAX_MS = 100;
const RESULT = "[data-ub-result]:not([data-ub-block])";

declare const window: { goneAfter: Promise<number> };

/** Blocks a site through the dialog, and times the click on Block to the first frame without the result. */
export async function measureBlock({ web, lineup: { winnow }, size, rounds, report }: Stage): Promise<void> {
  web.serve(SEARCH_URL, resultsPage(size));
  const samples: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const tab = await Tab.open(winnow, SEARCH_URL);
    await tab.blocked(PAGE_BLOCKED);
    await tab.page.locator(`${RESULT} [data-ub-button]`).first().click();
    await tab.page.getByRole("dialog").waitFor();
    await tab.busyTime(2);
    await tab.run(timeDisappearance, RESULT);
    await tab.page.getByRole("dialog").getByRole("button", { name: "Block", exact: true }).click();
    samples.push(await tab.run(() => window.goneAfter));
    await click(tab.page, "Undo");
    await tab.page.waitForFunction(
      (blocked) => document.querySelectorAll("[data-ub-block]").length === blocked,
      PAGE_BLOCKED,
    );
    await tab.close();
  }
  report.add("Responses", {
    What: `A blocked result is gone, with ${count(size)} rules in force`,
    Median: milliseconds(median(samples)),
    Worst: milliseconds(Math.max(...samples)),
  });
  report.expect(median(samples) <= MAX_MS, `a blocked result is gone within ${MAX_MS} ms`);
}

function timeDisappearance(selector: string): void {
  const result = document.querySelector(selector);
  window.goneAfter = new Promise((resolve) => {
    const watch = (clickedAt: number) =>
      requestAnimationFrame(() =>
        result?.checkVisibility() ? watch(clickedAt) : resolve(performance.now() - clickedAt),
      );
    addEventListener("click", (event) => watch(event.timeStamp), { capture: true, once: true });
  });
}
