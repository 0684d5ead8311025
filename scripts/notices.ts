import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

interface Notices {
  /** Notes the packages that a build bundles. */
  plugin: Plugin;
  /** Writes Winnow's licence, and those of the packages noted so far. */
  writeTo(folder: string): void;
}

/** Vite's own `build.license` covers one build, and an extension is made of several. */
export function collectNotices(): Notices {
  const packages = new Set<string>();
  return {
    plugin: {
      name: "notices",
      renderChunk(_code, { moduleIds }) {
        for (const id of moduleIds) {
          const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0];
          if (folder) packages.add(folder);
        }
      },
    },
    writeTo(folder) {
      const notices = [...new Set([...packages].map(noticeOf))].sort();
      const text = ["Winnow includes these packages.", ...notices].join(`\n\n${"=".repeat(78)}\n`);
      writeFileSync(join(folder, "THIRD-PARTY-NOTICES.txt"), `${text}\n`);
      copyFileSync("LICENSE", join(folder, "LICENSE.txt"));
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const heading = `${name} ${version} (${license})\nSource: https://www.npmjs.com/package/${name}`;
  return [heading, ...texts.map(read)].join("\n\n");
}
