import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { winnow } from "./cli.ts";

/** The fenced blocks of a manual page whose info string is `language`, such as "yaml" or "json sources". */
export function examplesIn(page, language) {
  const text = readFileSync(resolve(import.meta.dirname, "../../docs", page), "utf8");
  return [...text.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)]
    .filter(([, info]) => info.trim() === language)
    .map(([, , example]) => example);
}

/** Runs each `$ command` in a page's console blocks, among `files`, and compares what it prints. */
export function assertSessionsHold(page, files) {
  const folder = mkdtempSync(join(tmpdir(), "winnow-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const steps = examplesIn(page, "console").flatMap((session) => session.split(/^\$ /m).slice(1));
  assert.notEqual(steps.length, 0);
  for (const step of steps) {
    const [, input, command, shown] = step.match(/^(?:echo '(.*)' \| )?winnow (.*)\n([\s\S]*)$/);
    const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    assert.equal(winnow(args, input, folder).stdout, shown);
  }
}
