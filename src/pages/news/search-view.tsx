import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { canAnswer } from "../../news/search/selection.ts";
import type { Source } from "../../news/source/source.ts";
import { plural, t } from "../../platform/i18n.ts";
import { optionsUrl } from "../../platform/pages.ts";
import type { NewsSettings } from "../../platform/stored/news.ts";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/layout.tsx";
import { Columns } from "./columns.tsx";
import { Board } from "./results/board.tsx";
import { SaveDialog } from "./saved/save-dialog.tsx";
import { SourceList } from "./sources/source-list.tsx";
import { emptyMessage, PermissionNotice, ProgressBar, summaryOf } from "./sources/status.tsx";
import { keysOf } from "./use-newsroom.ts";
import { useSearch } from "./use-search.ts";

const MOST_KEYS_NAMED = 3;

interface SearchViewProps {
  terms: string;
  sources: Source[];
  /** Keys in the address that name no usable source. */
  unavailable: string[];
  settings: NewsSettings;
}

export function SearchView({ terms, sources, unavailable, settings }: SearchViewProps): JSX.Element {
  const { resultsPerSource: count, images, childMode } = settings;
  const able = sources.filter((source) => canAnswer(source, terms));
  const search = useSearch({ terms, count }, able);
  const [saving, setSaving] = useState(false);
  const title = terms || t("newsHeadlines");
  const unable = sources.length - able.length;

  const actions = (
    <>
      {search.busy && <Button onClick={search.cancel}>{t("cancel")}</Button>}
      <Button icon="star" disabled={able.length === 0} onClick={() => setSaving(true)}>
        {t("newsSaveSearch")}
      </Button>
    </>
  );
  const side = (
    <SourceList search={search} terms={terms} images={images}>
      {unable > 0 && plural(terms ? "newsWithoutSearch" : "newsWithoutHeadlines", unable)}
    </SourceList>
  );
  const named = unavailable.slice(0, MOST_KEYS_NAMED).join(", ");

  return (
    <Columns title={title} summary={<span role="status">{summaryOf(search)}</span>} {...{ actions, side }}>
      <ProgressBar search={search} />
      <PermissionNotice search={search} terms={terms} />
      <Notice tone="warning" actions={<a href={optionsUrl("sources")}>{t("newsManageSources")}</a>}>
        {named &&
          plural(
            childMode ? "newsNotForKids" : "newsUnavailable",
            unavailable.length,
            unavailable.length > MOST_KEYS_NAMED ? `${named}…` : named,
          )}
      </Notice>
      <Board
        stories={search.stories}
        busy={search.busy}
        empty={childMode && sources.length === 0 ? t("newsNoKidsSources") : emptyMessage(search, terms)}
        {...{ title, terms, images }}
      />
      {saving && (
        <SaveDialog
          search={{ id: crypto.randomUUID(), name: title, terms, sources: keysOf(able), everyHours: 24 }}
          sources={able}
          known={search.stories}
          onClose={() => setSaving(false)}
        />
      )}
    </Columns>
  );
}
