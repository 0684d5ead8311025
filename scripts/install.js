// Plain JavaScript, because it runs before any package is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { _PACOTE_NO_PREPARE_: gitAddress, npm_config_global, npm_config_install_links } = process.env;
if (gitAddress && npm_config_global === "true" && npm_config_install_links !== "true") {
  // npm would link the command to this temporary clone, and then delete the clone.
  console.error("To install Winnow globally from a git address, add --install-links.");
  process.exit(1);
}

/** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {});

const installed = packagesIn("node_modules/.package-lock.json");
const outdated = Object.entries(packagesIn("package-lock.json")).some(
  ([path, { version, optional }]) => path !== "" && !optional && installed[path]?.version !== version,
);

if (outdated) {
  // This also runs inside `npm install --global` and `npm pack --dry-run`, whose settings it inherits.
  const command = "npm ci --include=dev --global=false --dry-run=false --ignore-scripts --loglevel=error";
  process.exit(spawnSync(command, { stdio: "inherit", shell: true }).status ?? 1);
}
