import browser from "webextension-polyfill";
import type { serpinfoMessages } from "../../platform/messages/serpinfo.ts";
import { read } from "../../platform/storage.ts";
import { builtinSummaries, MY_SERPINFO, mySerpinfo } from "../../platform/stored/serpinfo.ts";
import { originsOf } from "../../serpinfo/patterns.ts";
import type { PageDefinition } from "../../serpinfo/schema.ts";
import { searxngPages } from "../../serpinfo/searxng.ts";
import { tidyText } from "../../text/decode.ts";
import type { Feature } from "../feature.ts";
import { transact, update } from "../store.ts";
import { serpinfoBackup } from "./backup.ts";
import { compiledBuiltins, type Definitions, definitionWrites } from "./in-force.ts";
import { registerContentScript, startOnGranted } from "./injection.ts";
import { mergeSerpinfo, sizeRefusal, withPages } from "./my-serpinfo.ts";

async function changeDefinitions(change: (current: Definitions) => Partial<Definitions>): Promise<void> {
  await transact(() => definitionWrites(change));
  await registerContentScript();
}

function append(pages: PageDefinition[]): Promise<void> {
  return changeDefinitions(({ mine, disabled }) => ({
    mine: withPages(mine, pages),
    disabled: disabled.filter((id) => id !== MY_SERPINFO),
  }));
}

export const serpinfo: Feature<typeof serpinfoMessages> = {
  handlers: {
    async saveMySerpinfo({ base, text }) {
      const refusal = sizeRefusal(text);
      if (refusal) throw new Error(refusal);
      await changeDefinitions(({ mine }) => ({ mine: mergeSerpinfo(base, tidyText(text), mine) }));
      return read(mySerpinfo);
    },
    appendMySerpinfo: ({ pages }) => append(pages),
    addSearxng: ({ url }) => append(searxngPages(new URL(url))),
    switchSerpinfo: ({ id, enabled }) =>
      changeDefinitions(({ disabled }) => ({
        disabled: [...disabled.filter((other) => other !== id), ...(enabled ? [] : [id])],
      })),
  },

  listen(ready) {
    browser.permissions.onAdded.addListener(async ({ origins = [] }) => {
      await ready;
      if (origins.length > 0) await startOnGranted(origins);
    });
  },

  async prepare() {
    await changeDefinitions(() => ({}));
    await startOnGranted();
    await update(builtinSummaries, () =>
      compiledBuiltins().map(({ id, name, pages }) => {
        const categories = pages.flatMap((page) => new Map(page.commonProps).get("$category") ?? []);
        return { id, name, categories: [...new Set(categories)], origins: originsOf(pages) };
      }),
    );
  },

  backup: serpinfoBackup,
};
