import type { Stage } from "../case.ts";
import { alternate } from "../contenders.ts";
import { count, median, milliseconds, times } from "../report.ts";
import { Tab } from "../tab.ts";
import { PAGE_BLOCKED, PAGE_RESULTS, resultsHtml, resultsPage, SEARCH_URL } from "../workload.ts";

const BATCHES = 20;
const MAX_GROWTH = 1.5;

declare const window: { removed: WeakRef<Element>[] };

/** Appends results by the hundred up to 2,000, then removes them all. */
export async function measureScroll({ web, lineup, size, rounds, report }: Stage): Promise<void> {
  web.serve(SEARCH_URL, resultsPage(size));
  const { bare, winnow } = await alternate({ ...lineup, peer: undefined }, rounds, async (contender) => {
    const tab = await Tab.open(contender, SEARCH_URL);
    const append = (batch: number) => tab.run(appendResults, resultsHtml(size, batch));
    const timeBatch = async (batch: number) => {
      const before = await tab.busyTime();
      await append(batch);
      const time = (await tab.busyTime()) - before;
      // Counting costs more on a long page, so it comes after the clock is read.
      if (contender.filters && (await tab.blocked(0)) !== (batch + 1) * PAGE_BLOCKED)
        throw new Error(`Batch ${batch} was not judged by the time the page came to rest`);
      return time;
    };
    const first = await timeBatch(1);
    for (let batch = 2; batch < BATCHES - 1; batch++) await append(batch);
    const last = await timeBatch(BATCHES - 1);

    await tab.run(removeResults);
    await tab.busyTime(2);
    await tab.heap();
    const kept = await tab.run(() => window.removed.filter((result) => result.deref()).length);
    await tab.close();
    return { first, last, kept };
  });

  const typical = (samples: typeof bare, batch: "first" | "last") =>
    median(samples.map((sample) => sample[batch]));
  const added = (batch: "first" | "last") => typical(winnow, batch) - typical(bare, batch);
  const growth = added("last") / Math.max(1, added("first"));
  const kept = Math.max(...winnow.map((sample) => sample.kept));
  report.add(`Infinite scroll to ${count(BATCHES * PAGE_RESULTS)} results`, {
    Rules: count(size),
    "Bare first batch": milliseconds(typical(bare, "first")),
    "Bare last batch": milliseconds(typical(bare, "last")),
    "Winnow adds to the first": milliseconds(added("first")),
    "Winnow adds to the last": milliseconds(added("last")),
    "Growth of what it adds": times(growth),
    "Growth of the whole": times(typical(winnow, "last") / typical(winnow, "first")),
    "Removed results still in memory": count(kept),
  });
  report.expect(
    growth <= MAX_GROWTH,
    `adding at most ${MAX_GROWTH} times as much to the last batch as to the first`,
  );
  report.expect(kept === 0, "removed results are freed");
}

async function appendResults(html: string): Promise<void> {
  scrollTo(0, document.documentElement.scrollHeight);
  document.getElementById("rso")?.insertAdjacentHTML("beforeend", html);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

function removeResults(): void {
  window.removed = [...document.querySelectorAll("[data-expect]")].map((result) => new WeakRef(result));
  document.getElementById("rso")?.replaceChildren();
}
