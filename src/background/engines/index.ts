import browser from "webextension-polyfill";
import { parseConfiguration } from "../../engines/config/parse.ts";
import { reorder, withoutEngine } from "../../engines/edit.ts";
import { tidyKeyword } from "../../engines/keywords.ts";
import { engineByKey } from "../../engines/pick.ts";
import { t } from "../../platform/i18n.ts";
import type { engineMessages } from "../../platform/messages/engines.ts";
import type { Feature } from "../feature.ts";
import { reschedule } from "../schedule.ts";
import { engineBackup } from "./backup.ts";
import { addFromText, addFromUrl, saveTyped, untilAllowed } from "./install.ts";
import { listenToMenus } from "./menus.ts";
import { listenToOmnibox } from "./omnibox.ts";
import { takeForm } from "./post.ts";
import { openSearch } from "./search.ts";
import { changeSettings, currentLineup, refreshLineup } from "./state.ts";
import { cancelSuggestions, suggest } from "./suggest.ts";
import { updateJob, updateWhere } from "./update.ts";

export const engines: Feature<typeof engineMessages> = {
  prepare: refreshLineup,
  jobs: [updateJob],
  backup: engineBackup,
  listen(ready) {
    listenToOmnibox(ready);
    listenToMenus(ready);
  },
  handlers: {
    async searchWithEngine({ key, terms, tabId, newTab }) {
      cancelSuggestions();
      const { lineup, engine } = await lookUp(key);
      const tab = await browser.tabs.get(tabId).catch(() => undefined);
      await openSearch(
        engine,
        terms,
        { locale: lineup.locale },
        tab,
        newTab ? "newForegroundTab" : "currentTab",
      );
    },
    async suggestTerms({ key, terms, isPrivate }) {
      const signal = cancelSuggestions();
      const { lineup, engine } = await lookUp(key);
      return suggest(engine, terms, { lineup, isPrivate, signal });
    },
    takePostForm: async ({ ticket }) => takeForm(ticket),

    async addEngineFromUrl({ url, tabId, onceAllowed }) {
      if (onceAllowed) await untilAllowed(url);
      return addFromUrl(url, tabId);
    },
    addEngineFromText: ({ text }) => addFromText(text),
    saveTypedEngine: ({ typed, key }) => saveTyped(typed, key),
    addBuiltinEngine: ({ key }) =>
      changeSettings((settings) => ({ ...settings, added: [...new Set([...settings.added, key])] })),
    async updateEngine({ key }) {
      await updateWhere((installed) => installed.key === key && !!installed.engine.updateUrl);
      await reschedule(updateJob);
    },
    removeEngine: ({ key }) => changeSettings((settings) => withoutEngine(settings, key)),

    moveEngine: ({ key, to }) =>
      changeSettings((settings, { engines }) => {
        const others = engines.map((engine) => engine.key).filter((other) => other !== key);
        return { ...settings, order: reorder(settings.order, others.toSpliced(to, 0, key)) };
      }),
    hideEngine: ({ key, hidden }) =>
      changeSettings((settings) => {
        const others = settings.hidden.filter((other) => other !== key);
        return { ...settings, hidden: hidden ? [...others, key] : others };
      }),
    setEngineKeyword: ({ key, keyword: written }) =>
      changeSettings((settings, lineup) => {
        const keyword = tidyKeyword(written);
        if (keyword === undefined) throw new Error(t("enginesBadKeyword"));
        const others = settings.keywords.filter((other) => other.key !== key);
        const holder = keyword && engineByKey(lineup, others.find((other) => other.keyword === keyword)?.key);
        if (holder) throw new Error(t("enginesKeywordTaken", keyword, holder.engine.name));
        return { ...settings, keywords: [{ key, keyword }, ...others] };
      }),
    changeEngineSettings: ({ change }) =>
      changeSettings((settings) => ({
        ...settings,
        ...change,
        environment: { ...settings.environment, ...change.environment },
      })),
    async loadSearchConfiguration({ file }) {
      const { value, problems } = file ? parseConfiguration(file.text) : { value: [], problems: [] };
      if (value) await changeSettings((settings) => ({ ...settings, configuration: file }));
      return { loaded: value !== undefined, problems };
    },
  },
};

async function lookUp(key: string) {
  const lineup = await currentLineup();
  const engine = engineByKey(lineup, key)?.engine;
  if (!engine) throw new Error(t("enginesGone"));
  return { lineup, engine };
}
