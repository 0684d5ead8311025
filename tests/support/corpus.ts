import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** Real files by other people. They are not in the repository, so their tests skip where it is absent. */
const root = process.env.WINNOW_CORPUS ?? resolve(import.meta.dirname, "../../../shared/corpus");

export const hasCorpus = existsSync(root);
if (!hasCorpus) console.warn("No corpus found (set WINNOW_CORPUS): the tests on real files are skipped.");

export const corpusPath = (...parts) => resolve(root, ...parts);
export const corpusBytes = (...parts) => new Uint8Array(readFileSync(corpusPath(...parts)));
export const corpusText = (...parts) => readFileSync(corpusPath(...parts), "utf8");
export const corpusManifest = (folder) => (hasCorpus ? JSON.parse(corpusText(folder, "manifest.json")) : []);
