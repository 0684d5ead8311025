import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ListedEngine } from "../../../engines/lineup.ts";
import { t } from "../../../platform/i18n.ts";
import { requestOrigins } from "../../../platform/permissions.ts";
import { send } from "../../../platform/send.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { EngineIcon } from "../../../ui/engines/engine-icon.tsx";
import { hostsOf } from "../../../ui/engines/installed-notice.tsx";
import { useAction } from "../../../ui/hooks.ts";
import { Notice } from "../../../ui/layout.tsx";
import type { ActiveTab } from "../active-tab.ts";
import { EngineGrid } from "./engine-grid.tsx";
import { useSuggestions } from "./use-suggestions.ts";

interface SearchBoxProps {
  tab: ActiveTab;
  engines: ListedEngine[];
  usual: ListedEngine;
  /** The search that the tab shows, which fills the box until the user types. */
  pageTerms: string;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export function SearchBox({ tab, engines, usual, pageTerms }: SearchBoxProps): JSX.Element {
  const [current, setCurrent] = useState(usual);
  const [typed, setTyped] = useState<string>();
  const [marked, setMarked] = useState<string>();
  const { texts, needs } = useSuggestions(current.key, typed, tab.incognito);
  const { error, run } = useAction();
  const input = useRef<HTMLInputElement>(null);
  const terms = marked ?? typed ?? pageTerms;
  const markedAt = marked === undefined ? -1 : texts.indexOf(marked);

  useLayoutEffect(() => {
    input.current?.focus();
    if (typed === undefined) input.current?.select();
  }, [pageTerms, current]);

  const search = ({ key }: ListedEngine, wanted: string) =>
    run(() =>
      send("searchWithEngine", { key, terms: wanted, tabId: tab.id, newTab: true }).then(() => close()),
    );

  /** The arrows go round the suggestions and the typed text, or with Alt round the engines. */
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    const currentAt = engines.findIndex(({ key }) => key === current.key);
    if (event.altKey) setCurrent(engines.at((currentAt + step) % engines.length) ?? current);
    else setMarked([undefined, ...texts].at((markedAt + 1 + step) % (texts.length + 1)));
  }

  return (
    <>
      <form
        class="engine-box"
        onSubmit={(event) => {
          event.preventDefault();
          void search(current, terms);
        }}
      >
        <EngineIcon of={current} />
        <input
          ref={input}
          role="combobox"
          autocomplete="off"
          spellcheck={false}
          aria-label={t("enginesSearchWith", current.engine.name)}
          placeholder={t("enginesSearchWith", current.engine.name)}
          aria-autocomplete="list"
          aria-controls="engine-suggestions"
          aria-expanded={texts.length > 0}
          aria-activedescendant={markedAt < 0 ? undefined : `engine-suggestion-${markedAt}`}
          value={terms}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            setMarked(undefined);
            setTyped(currentTarget.value);
          }}
        />
        <IconButton type="submit" icon="search" label={t("enginesGo")} />
      </form>
      <div id="engine-suggestions" role="listbox" aria-label={t("enginesSuggestions")} hidden={!texts.length}>
        {texts.map((text, i) => (
          <button
            key={text}
            id={`engine-suggestion-${i}`}
            type="button"
            role="option"
            tabIndex={-1}
            class="engine-choice"
            aria-selected={i === markedAt}
            onClick={() => search(current, text)}
          >
            <span>{text}</span>
          </button>
        ))}
      </div>
      {needs && (
        <Button look="quiet" onClick={() => requestOrigins([needs])}>
          {t("enginesAllowSuggestions", hostsOf([needs]))}
        </Button>
      )}
      <EngineGrid
        legend={t(terms.trim() ? "enginesSearchOn" : "enginesChoose")}
        engines={engines}
        currentKey={current.key}
        onChoose={(listed) => (terms.trim() ? search(listed, terms) : setCurrent(listed))}
      />
      <Notice tone="error">{error}</Notice>
    </>
  );
}
