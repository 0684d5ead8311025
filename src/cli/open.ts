import { resolve } from "node:path";
import { messageOf } from "../text/problem.ts";
import {
  BROWSERS,
  type BrowserName,
  browserNamed,
  browserSetting,
  findBrowser,
  hasDisplay,
} from "./browsers.ts";
import { extensionFolder } from "./path.ts";
import { InputError, readArguments, type Verb } from "./verb.ts";

export const open: Verb = {
  usage: "[--browser chrome|firefox] [--profile FOLDER] [-- BROWSER_FLAG…]",
  summary: "Start a browser with Winnow in it",
  details: `  --browser NAME    by default the first of the two that is installed
  --profile FOLDER  keep rules and settings there; by default the profile is thrown away

Your usual profile is not touched. A browser that is not on PATH is named in
${BROWSERS.map(browserSetting).join(" or ")}. The command ends when the browser is closed.`,
  async run(args) {
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    const options = { browser: { type: "string" }, profile: { type: "string" } } as const;
    const { values } = readArguments(args.slice(0, end), options, [0, 0]);
    const [browser, executable] = firstInstalled(
      values.browser === undefined ? BROWSERS : [browserNamed(values.browser)],
    );
    const profile = values.profile && resolve(values.profile);
    await launch(browser, executable, profile, args.slice(end + 1));
    console.log(`Winnow is running in ${executable}. Close the browser to stop.`);
    // The browser's process keeps this one alive.
    return 0;
  },
};

function firstInstalled(browsers: readonly BrowserName[]): [BrowserName, executable: string] {
  for (const browser of browsers) {
    const executable = findBrowser(browser);
    if (executable) return [browser, executable];
  }
  const settings = browsers.map(browserSetting).join(" or ");
  throw new InputError(
    `Found no ${browsers.join(" or ")}. Install it, or name its executable in ${settings}`,
  );
}

/** web-ext installs over the debugging protocol, so it works in branded Chrome, which ignores `--load-extension`. */
async function launch(
  browser: BrowserName,
  executable: string,
  profile: string | undefined,
  flags: string[],
): Promise<void> {
  const sourceDir = extensionFolder(browser);
  // Chromium refuses to run as root with its sandbox.
  const rootFlags = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const target =
    browser === "chrome"
      ? {
          target: ["chromium"],
          chromiumBinary: executable,
          chromiumProfile: profile,
          args: [...rootFlags, ...flags],
        }
      : { target: ["firefox-desktop"], firefox: executable, firefoxProfile: profile, args: flags };
  const keep = Boolean(profile);
  const { cmd } = await import("web-ext");
  try {
    await cmd.run({
      ...target,
      sourceDir,
      noReload: true,
      keepProfileChanges: keep,
      profileCreateIfMissing: keep,
    });
  } catch (error) {
    throw new InputError(
      `${executable} did not start: ${hasDisplay() ? messageOf(error) : "there is no display"}`,
    );
  }
}
