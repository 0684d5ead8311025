import browser from "webextension-polyfill";
import { webUrl } from "../../text/links.ts";

/** The tab under the popup. */
export interface ActiveTab {
  id: number;
  /** Undefined on the browser's own pages. */
  url: URL | undefined;
  title: string;
  incognito: boolean;
}

export interface PanelProps {
  tab: ActiveTab;
}

/** `?tab=ID` names another tab, for when the popup's page is itself opened in one. */
export async function activeTab(): Promise<ActiveTab> {
  const named = new URLSearchParams(location.search).get("tab");
  const [tab] = named
    ? [await browser.tabs.get(Number(named))]
    : await browser.tabs.query({ active: true, currentWindow: true });
  return {
    id: tab?.id ?? browser.tabs.TAB_ID_NONE,
    url: webUrl(tab?.url ?? ""),
    title: tab?.title ?? "",
    incognito: tab?.incognito ?? false,
  };
}
