import packageJson from "../package.json" with { type: "json" };
import { BROWSERS } from "../src/cli/browsers.ts";
import { run } from "./run.ts";

run("web-ext lint --source-dir dist/firefox --no-config-discovery");
for (const browser of BROWSERS) {
  const zip = `--artifacts-dir packages --filename winnow-${packageJson.version}-${browser}.zip`;
  run(`web-ext build --source-dir dist/${browser} ${zip} --overwrite-dest --no-config-discovery`);
}
