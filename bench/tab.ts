import { setTimeout as sleep } from "node:timers/promises";
import type { CDPSession, Page } from "@playwright/test";
import type { Contender } from "./contenders.ts";
import { sourceOf } from "./in-page.ts";

const PATIENCE_MS = 120_000;
const POLL_MS = 150;
/** The main thread is at rest when it works less than this between two polls. */
const REST_MS = 1.5;

/** A new tab, and so a new renderer process, whose main thread is metered. */
export class Tab {
  private constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
  ) {}

  /** Stops the extension's worker, as it is for most real searches, and loads `url`. */
  static async open(contender: Contender, url: string): Promise<Tab> {
    await contender.stopWorker();
    const page = await contender.context.newPage();
    const devtools = await contender.context.newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    await page.goto(url, { timeout: PATIENCE_MS });
    return new Tab(page, devtools);
  }

  /** Without Playwright's `evaluate`, whose own script would be metered too. */
  async run<Args extends unknown[], Result>(
    script: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const expression = sourceOf(script, ...args);
    const reply = await this.devtools.send("Runtime.evaluate", {
      expression,
      returnByValue: true,
      awaitPromise: true,
    });
    if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.exception?.description);
    return reply.result.value;
  }

  /** Waits until at least `least` results are marked as blocked, and returns how many are. */
  async blocked(least: number): Promise<number> {
    for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(POLL_MS)) {
      const found = await this.run(() => document.querySelectorAll("[data-ub-result][data-ub-block]").length);
      if (found >= least) return found;
    }
    throw new Error(`Fewer than ${least} results were blocked at ${this.page.url()}`);
  }

  /** The CPU time of the main thread's tasks so far, once it has been at rest for `polls` polls. */
  async busyTime(polls = 4): Promise<number> {
    let busy = 0;
    for (let resting = 0; resting < polls; ) {
      await sleep(POLL_MS);
      const { metrics } = await this.devtools.send("Performance.getMetrics");
      const now = (metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN) * 1000;
      resting = now - busy > REST_MS ? 0 : resting + 1;
      busy = now;
    }
    return busy;
  }

  /** After a collection, so that it is what the page keeps. */
  async heap(): Promise<number> {
    await this.devtools.send("HeapProfiler.collectGarbage");
    return (await this.devtools.send("Runtime.getHeapUsage")).usedSize;
  }

  close(): Promise<void> {
    return this.page.close();
  }
}
