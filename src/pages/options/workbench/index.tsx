import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../platform/i18n.ts";
import { compileSerpinfo } from "../../../serpinfo/compile.ts";
import type { CompiledPage } from "../../../serpinfo/compiled.ts";
import { obstacleTo } from "../../../serpinfo/match-page.ts";
import { originsOf } from "../../../serpinfo/patterns.ts";
import { isError } from "../../../text/problem.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Select } from "../../../ui/fields.tsx";
import { useLoaded } from "../../../ui/hooks.ts";
import { Notice } from "../../../ui/layout.tsx";
import { useAllow } from "../../../ui/use-allow.ts";
import { useMissingOrigins } from "../../../ui/use-missing-origins.ts";
import { TabReport } from "./report.tsx";
import { onTabsChanged, readableTabs } from "./tabs.ts";
import "./workbench.css";

/** The editor's text as it was at the last press of the button. */
interface Draft {
  pages: CompiledPage[];
  errors: number;
}

/** Tries the text in the editor, saved or not, on a tab. */
export function Workbench({ currentText }: { currentText(): string }): JSX.Element {
  const [draft, setDraft] = useState<Draft>();
  const test = () => {
    const { value, problems } = compileSerpinfo(currentText());
    setDraft({ pages: value?.pages ?? [], errors: problems.filter(isError).length });
  };
  return (
    <div class="workbench stack">
      <div class="row">
        <Button icon={draft ? "refresh" : "target"} onClick={test}>
          {t(draft ? "workbenchAgain" : "workbenchTest")}
        </Button>
        <span class="grow" />
        {draft && <IconButton icon="close" label={t("workbenchClose")} onClick={() => setDraft(undefined)} />}
      </div>
      {draft && draft.errors > 0 && <Notice tone="warning">{plural("workbenchErrors", draft.errors)}</Notice>}
      {draft?.pages.length === 0 && draft.errors === 0 && <p class="empty">{t("workbenchNoPages")}</p>}
      {draft && draft.pages.length > 0 && <TabTest pages={draft.pages} />}
    </div>
  );
}

function TabTest({ pages }: { pages: CompiledPage[] }): JSX.Element | null {
  const tabs = useLoaded(readableTabs, [pages], onTabsChanged);
  const [chosen, setChosen] = useState<number>();
  const missing = useMissingOrigins(originsOf(pages)) ?? [];
  const { allow, error } = useAllow(t("workbenchRefused"));
  if (!tabs) return null;

  const tab =
    tabs.find(({ id }) => id === chosen) ??
    tabs.find(({ url }) => pages.some((page) => obstacleTo(page, url, false) !== "matches")) ??
    tabs[0];
  return (
    <>
      {tab ? (
        <Select
          aria-label={t("workbenchTab")}
          value={tab.id}
          choices={tabs.map(({ id, url, title }) => [id, `${url.host} · ${title.slice(0, 80)}`])}
          onChange={(id: number) => setChosen(id)}
        />
      ) : (
        <p class="empty">{t("workbenchNoTabs")}</p>
      )}
      <div class="row">
        <p class="muted small grow">{t("workbenchMissingTab")}</p>
        {missing.length > 0 && <Button onClick={() => allow(missing)}>{t("workbenchAllow")}</Button>}
      </div>
      <Notice tone="error">{error}</Notice>
      {tab && <TabReport key={tab.id} tab={tab} pages={pages} />}
    </>
  );
}
