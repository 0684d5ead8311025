import { hasCorpus } from "../../tests/support/corpus.ts";
import { setMyRules } from "../support/results.ts";
import { expect, test } from "../support/test.ts";
import { CAPTURES, captureViewer } from "./captures.ts";

test.skip(!hasCorpus, "needs the corpus");

test("the built-ins hide 98% of real results when their host is blocked, and only then", async ({
  winnow,
  web,
}) => {
  test.slow();
  await winnow.grant("*://*/*");
  const page = await winnow.open("about:blank");
  const show = await captureViewer(page, web);
  const missed = [];
  let total = 0;

  for (const capture of CAPTURES.filter(({ date, destinations }) => destinations && date >= "2025")) {
    const hosts = capture.destinations.map((address) => new URL(address).hostname);
    const distinct = [...new Set(hosts)];
    const wrong = new Set<number>();
    await show(capture);
    await page.waitForSelector("[data-ub-result]", { state: "attached" });

    // Every other host is blocked and then the rest, so that a result which takes a neighbour along counts.
    for (const turn of [0, 1]) {
      const blocked = distinct.filter((_, i) => i % 2 === turn);
      // All else is highlighted in the turn's own colour, which shows when these rules are in force.
      const others = blocked.map((host) => ` & !host = "${host}"`).join("");
      await setMyRules(
        winnow,
        [...blocked.map((host) => `*://${host}/*`), `@${turn + 1} /./${others}`].join("\n"),
      );
      await page.waitForFunction(
        (colour) =>
          !document.querySelector(
            `[data-ub-result]:not([data-ub-block], [data-ub-highlight="${colour}"]), [data-ub-highlight="${3 - colour}"]`,
          ),
        turn + 1,
      );
      // Opacity is left out, because some pages fade themselves in by script.
      const seen = await page.$$eval(capture.organicSelector, (results) =>
        results.map((result) => result.checkVisibility({ visibilityProperty: true })),
      );
      for (const [i, host] of hosts.entries()) if (seen[i] !== !blocked.includes(host)) wrong.add(i);
    }
    total += hosts.length;
    missed.push(...[...wrong].map((i) => `${capture.file}: ${hosts[i]}`));
  }

  console.log([`Built-ins: ${total - missed.length} of ${total} results`, ...missed].join("\n  "));
  expect(1 - missed.length / total).toBeGreaterThanOrEqual(0.98);
});
