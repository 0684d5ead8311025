import type { JSX } from "preact";
import { t } from "../../../platform/i18n.ts";
import type { PanelProps } from "../active-tab.ts";
import { EngineOffers } from "../search/page-offers.tsx";
import { BlockSite } from "./block-site.tsx";
import { ResultsStatus } from "./results-status.tsx";
import { SetUpSite } from "./set-up-site.tsx";
import { usePageStatus } from "./use-page-status.ts";

export function PagePanel({ tab }: PanelProps): JSX.Element {
  return tab.url ? <WebPage tab={tab} url={tab.url} /> : <p class="empty">{t("pageNotWeb")}</p>;
}

function WebPage({ tab, url }: PanelProps & { url: URL }): JSX.Element {
  const [status, reveal] = usePageStatus(tab.id);
  // Until the tab has answered, it could be a results page, whose site nobody wants to block.
  const isKnown = status !== undefined;
  return (
    <>
      {status?.engine !== undefined && <ResultsStatus tab={tab} status={status} onReveal={reveal} />}
      {isKnown && !status?.results && <BlockSite url={url} title={tab.title} />}
      <EngineOffers tab={tab} />
      {isKnown && status?.engine === undefined && <SetUpSite tab={tab} url={url} />}
    </>
  );
}
