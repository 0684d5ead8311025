import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { hasDisplay } from "../src/cli/browsers.ts";
import { run } from "./run.ts";

const WINNOW = "dist/cli/winnow.js";

function openBrowser(): boolean {
  const { status, signal } = spawnSync(process.execPath, [WINNOW, "open", ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  return status === 0 || signal !== null;
}

if (!(hasDisplay() && openBrowser())) {
  console.log("\nNo browser can be opened here, so this is Winnow filtering a saved results page.");
  const url = "https://www.google.com/search?q=sourdough";
  run(`node ${WINNOW} try samples/results.html --url "${url}" --rules samples/rules.txt`);
  console.log(`
To load Winnow unpacked:
  Chrome   Open chrome://extensions, turn on Developer mode, click "Load unpacked" and choose
           ${resolve("dist/chrome")}
  Firefox  Open about:debugging#/runtime/this-firefox, click "Load Temporary Add-on" and choose
           ${resolve("dist/firefox/manifest.json")}`);
}
