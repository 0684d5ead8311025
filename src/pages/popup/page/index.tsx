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
  return (
    <>
      {status?.engine !== undefined && <ResultsStatus tab={tab} status={status} onReveal={reveal} />}
      {!status?.results && <BlockSite url={url} title={tab.title} />}
      <EngineOffers tab={tab} />
      {status !== undefined && status?.engine === undefined && <SetUpSite tab={tab} url={url} />}
    </>
  );
}
