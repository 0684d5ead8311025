import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BrowserName, browserNamed } from "./browsers.ts";
import { InputError, readArguments, type Verb } from "./verb.ts";

/** The unpacked extension, which lies beside the built command. */
export function extensionFolder(browser: BrowserName): string {
  const folder = join(dirname(fileURLToPath(import.meta.url)), "..", browser);
  if (!existsSync(join(folder, "manifest.json")))
    throw new InputError(`${folder} is not built: run npm run build`);
  return folder;
}

export const path: Verb = {
  usage: "chrome|firefox",
  summary: "Print the folder of the unpacked extension",
  details: "Give it to “Load unpacked” in Chrome, or to “Load Temporary Add-on” in Firefox.",
  async run(args) {
    const { positionals } = readArguments(args, {}, [1, 1]);
    console.log(extensionFolder(browserNamed(positionals[0])));
    return 0;
  },
};
