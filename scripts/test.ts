import { BROWSERS, type BrowserName, browserSetting, findBrowser } from "../src/cli/browsers.ts";
import { run, succeeds } from "./run.ts";

const DEBIAN_PACKAGES: Record<BrowserName, string> = { chrome: "chromium", firefox: "firefox-esr" };

function provideBrowsers(): void {
  const missing = () => BROWSERS.filter((browser) => !findBrowser(browser));
  const packages = missing().map((browser) => DEBIAN_PACKAGES[browser]);
  if (packages.length > 0 && process.getuid?.() === 0 && succeeds("apt-get --version")) {
    run("apt-get update -qq");
    run(`DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages.join(" ")}`);
  }
  for (const browser of missing()) {
    const advice = `Install ${DEBIAN_PACKAGES[browser]}, or set ${browserSetting(browser)} to its executable.`;
    console.error(`The browser tests need ${browser}. ${advice}`);
    process.exitCode = 1;
  }
}

run("biome ci --error-on-warnings");
run("tsc");
run("tsx scripts/build.ts");
run("vitest run");
run("web-ext lint --source-dir dist/firefox --no-config-discovery");
provideBrowsers();
if (!process.exitCode) run("playwright test");
