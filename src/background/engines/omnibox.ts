import browser from "webextension-polyfill";
import type { Engine } from "../../engines/engine.ts";
import { joinKeyword, splitKeyword } from "../../engines/keywords.ts";
import { defaultEngine, shownEngines } from "../../engines/pick.ts";
import { t } from "../../platform/i18n.ts";
import { openSearch } from "./search.ts";
import { currentLineup } from "./state.ts";
import { cancelSuggestions, suggest } from "./suggest.ts";

/** `w terms` searches the window's default engine, and `w keyword terms` another. */
export function listenToOmnibox(ready: Promise<void>): void {
  browser.omnibox?.onInputStarted.addListener(async () => {
    await ready;
    const { engine } = await interpret("");
    if (engine) announce(engine);
  });

  browser.omnibox?.onInputChanged.addListener(async (input, show) => {
    const signal = cancelSuggestions();
    await ready;
    const { lineup, isPrivate, engines, named, engine, terms } = await interpret(input);
    if (!engine || signal.aborted) return;
    announce(engine);

    const { texts } = await suggest(engine, terms, { lineup, isPrivate, signal });
    const rows = texts.map((text) => ({ content: joinKeyword(named, text, engines), description: text }));
    // The first word may only happen to be a keyword.
    const usual = named && defaultEngine(lineup, isPrivate);
    if (usual && usual !== named) {
      const whole = input.trim();
      const content = joinKeyword(undefined, whole, engines);
      rows.unshift({ content, description: t("enginesSearchFor", usual.engine.name, whole) });
    }
    if (!signal.aborted) show(rows.map((row) => ({ ...row, description: asDescription(row.description) })));
  });

  browser.omnibox?.onInputCancelled.addListener(cancelSuggestions);

  browser.omnibox?.onInputEntered.addListener(async (input, disposition) => {
    cancelSuggestions();
    await ready;
    const { lineup, tab, engine, terms } = await interpret(input);
    if (engine)
      await openSearch(engine, terms, { locale: lineup.locale, purpose: "keyword" }, tab, disposition);
  });
}

async function interpret(input: string) {
  const [lineup, [tab]] = await Promise.all([
    currentLineup(),
    browser.tabs.query({ active: true, lastFocusedWindow: true }),
  ]);
  const isPrivate = tab?.incognito ?? false;
  const engines = shownEngines(lineup);
  const { named, terms } = splitKeyword(input, engines);
  const engine = (named ?? defaultEngine(lineup, isPrivate))?.engine;
  return { lineup, tab, isPrivate, engines, named, engine, terms };
}

/** Names the engine in the first row. Chrome keeps that row on disk, so it must not hold the terms. */
function announce({ name }: Engine): void {
  browser.omnibox.setDefaultSuggestion({ description: asDescription(t("enginesSearchWith", name)) });
}

/** Chrome reads a description as XML, and Firefox as plain text. */
function asDescription(text: string): string {
  const plain = text.replace(/\p{Cc}/gu, " ");
  if (browser.runtime.getURL("").startsWith("moz-extension:")) return plain;
  return plain.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
