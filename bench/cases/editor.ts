import type { Stage } from "../case.ts";
import { runIn } from "../in-page.ts";
import { count, median, milliseconds } from "../report.ts";
import { ruleList } from "../workload.ts";

const LINES = 100_000;
const MAX_KEY_MS = 50;
const TYPED = "*://*.typed.example/*\n";

declare const window: { keyTimes: number[] };

/** Types into a long My rules, with pauses in which linting and the saving of drafts can get in the way. */
export async function measureEditor({ lineup: { winnow }, rounds, report }: Stage): Promise<void> {
  const { driver } = winnow;
  const text = ruleList(LINES);
  await driver.send({ type: "saveMyRules", base: "", text });
  const page = await driver.openPage("options/index.html#rules");
  await page.locator(".cm-line", { hasText: "://" }).first().click();
  await runIn(page, timeKeys);
  for (let round = 0; round < rounds; round++) {
    await page.keyboard.type(TYPED, { delay: 60 });
    await page.waitForTimeout(200 + 100 * round);
  }
  const samples = await runIn(page, () => window.keyTimes);
  await page.close();
  await driver.send({ type: "saveMyRules", base: text, text: "" });

  report.add("Responses", {
    What: `A key shows in My rules, of ${count(LINES)} lines`,
    Median: milliseconds(median(samples)),
    Worst: milliseconds(Math.max(...samples)),
  });
  report.expect(median(samples) <= MAX_KEY_MS, `a key shows in My rules within ${MAX_KEY_MS} ms`);
}

function timeKeys(): void {
  window.keyTimes = [];
  const afterFrame = (callback: () => void) => requestAnimationFrame(() => setTimeout(callback));
  addEventListener(
    "keydown",
    ({ timeStamp }) => afterFrame(() => window.keyTimes.push(performance.now() - timeStamp)),
    true,
  );
}
