import type { JSX } from "preact";
import { shownEngines } from "../../../engines/pick.ts";
import { t } from "../../../platform/i18n.ts";
import { send } from "../../../platform/send.ts";
import { engineLineup } from "../../../platform/stored/engines.ts";
import { useAction, useStored } from "../../../ui/hooks.ts";
import { Notice } from "../../../ui/layout.tsx";
import type { PanelProps } from "../active-tab.ts";
import { DiscoveredEngines } from "./discovered.tsx";
import { EngineIcon } from "./engine-icon.tsx";
import { searchOnPage, usePageFacts } from "./use-page.ts";
import "./search.css";

/** For the page under the popup: its search on the other engines, and the engines that it announces. */
export function EngineOffers({ tab }: PanelProps): JSX.Element | null {
  const lineup = useStored(engineLineup);
  const facts = usePageFacts(tab);
  const { error, run } = useAction();
  if (!lineup) return null;
  const search = searchOnPage(tab, lineup, facts);
  const repeat = (key: string, terms: string, { ctrlKey, metaKey }: MouseEvent) =>
    run(() =>
      send("searchWithEngine", { key, terms, tabId: tab.id, newTab: ctrlKey || metaKey }).then(() => close()),
    );

  return (
    <>
      {search && (
        <fieldset class="engine-repeat">
          <legend class="muted small">{t("enginesRepeat", search.terms)}</legend>
          {shownEngines(lineup)
            .filter(({ key }) => key !== search.key)
            .map((listed) => (
              <button
                key={listed.key}
                type="button"
                class="engine-choice"
                title={listed.engine.name}
                aria-label={listed.engine.name}
                onClick={(event) => repeat(listed.key, search.terms, event)}
              >
                <EngineIcon of={listed} />
              </button>
            ))}
        </fieldset>
      )}
      <Notice tone="error">{error}</Notice>
      <DiscoveredEngines tab={tab} lineup={lineup} links={facts?.links ?? []} />
    </>
  );
}
