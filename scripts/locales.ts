import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Joins each language's files, one per feature, into the `messages.json` that browsers read. */
export function locales(): Plugin {
  return {
    name: "locales",
    generateBundle() {
      for (const language of readdirSync("_locales")) {
        const folder = `_locales/${language}`;
        const messages = readdirSync(folder).flatMap((file) =>
          Object.entries(JSON.parse(readFileSync(`${folder}/${file}`, "utf8"))),
        );
        // Browsers ignore the case of a message's name.
        const names = messages.map(([name]) => name.toLowerCase());
        const repeated = names.find((name, i) => names.indexOf(name) !== i);
        if (repeated) this.error(`${folder} defines "${repeated}" twice`);
        const source = JSON.stringify(Object.fromEntries(messages));
        this.emitFile({ type: "asset", fileName: `${folder}/messages.json`, source });
      }
    },
  };
}
