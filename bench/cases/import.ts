import type { Stage } from "../case.ts";
import { runIn } from "../in-page.ts";
import { count, megabytes, milliseconds, seconds } from "../report.ts";
import { ruleList } from "../workload.ts";

/** Longer than this between two frames, and a page feels stuck. */
const MAX_FRAME_GAP_MS = 200;
const TARGET_SIZE = 1_000_000;

interface Watched {
  longestGap: number;
  progress: number[];
}

declare const window: { watched: Watched };

/** Subscribes every contender to the list. Winnow does so with its options page open. */
export async function measureImport({ lineup: { winnow, peer }, size, report }: Stage): Promise<void> {
  const lists = [ruleList(size)];
  const options = await winnow.driver.openPage("options/index.html#subscriptions");
  await options.waitForTimeout(500);
  await runIn(options, watchOptionsPage);
  const time = await winnow.subscribe(lists);
  const { longestGap, progress } = await runIn(options, () => window.watched);
  await options.close();
  const peerTime = await peer?.subscribe(lists);

  report.add("Import", {
    Rules: count(size),
    Winnow: seconds(time),
    uBlacklist: seconds(peerTime),
    "Winnow stores": megabytes(await winnow.storedBytes()),
    "uBlacklist stores": megabytes(await peer?.storedBytes()),
    "Steps of progress shown": count(progress.length),
    "Options page's longest frame": milliseconds(longestGap),
  });
  if (size < TARGET_SIZE) return;
  report.expect(!peerTime || time <= peerTime / 2, `importing ${count(size)} rules in half the peer's time`);
  report.expect(progress.length > 1, "progress during an import");
  report.expect(longestGap <= MAX_FRAME_GAP_MS, "a responsive options page during an import");
}

function watchOptionsPage(): void {
  const watched: Watched = { longestGap: 0, progress: [] };
  window.watched = watched;
  let last = performance.now();
  requestAnimationFrame(function onFrame() {
    watched.longestGap = Math.max(watched.longestGap, performance.now() - last);
    last = performance.now();
    const position = document.querySelector("progress")?.position ?? -1;
    if (position >= 0 && position !== watched.progress.at(-1)) watched.progress.push(position);
    requestAnimationFrame(onFrame);
  });
}
