import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The fenced blocks of a manual page whose info string is `language`, such as "yaml" or "json sources". */
export function examplesIn(page, language) {
  const text = readFileSync(resolve(import.meta.dirname, "../../docs", page), "utf8");
  return [...text.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)]
    .filter(([, info]) => info.trim() === language)
    .map(([, , example]) => example);
}
