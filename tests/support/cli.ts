import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const command = resolve(import.meta.dirname, "../../dist/cli/winnow.js");

/** Runs the built command. */
export function winnow(args, input = "", cwd = ".") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    input,
    cwd,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export function tempFile(name, content) {
  const path = join(mkdtempSync(join(tmpdir(), "winnow-")), name);
  writeFileSync(path, content);
  return path;
}
