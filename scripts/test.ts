import { spawn } from "node:child_process";
import { once } from "node:events";
import { BROWSERS, type BrowserName, browserSetting, findBrowser } from "../src/cli/browsers.ts";
import { run, succeeds } from "./run.ts";

const DEBIAN_PACKAGES: Record<BrowserName, string> = { chrome: "chromium", firefox: "firefox-esr" };

const missingBrowsers = () => BROWSERS.filter((browser) => !findBrowser(browser));

async function installBrowsers(): Promise<void> {
  const packages = missingBrowsers()
    .map((browser) => DEBIAN_PACKAGES[browser])
    .join(" ");
  if (!packages || process.getuid?.() !== 0 || !succeeds("apt-get --version")) return;
  console.log(`Installing ${packages} meanwhile.`);
  const command = `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages} fonts-dejavu-core`;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  await once(spawn(command, { shell: true, env, stdio: ["ignore", "ignore", "inherit"] }), "exit");
}

const installed = installBrowsers();
run("biome ci --error-on-warnings");
run("tsc");
run("tsx scripts/build.ts");
run("vitest run");
run("web-ext lint --source-dir dist/firefox --no-config-discovery");

await installed;
for (const browser of missingBrowsers()) {
  const advice = `Install ${DEBIAN_PACKAGES[browser]}, or set ${browserSetting(browser)} to its executable.`;
  console.error(`The browser tests need ${browser}. ${advice}`);
  process.exitCode = 1;
}
if (!process.exitCode) run("playwright test");
