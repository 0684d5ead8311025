import browser, { type Omnibox, type Tabs } from "webextension-polyfill";
import type { Engine } from "../../engines/engine.ts";
import { formFields, type SearchContext, searchRequest } from "../../engines/opensearch/request.ts";
import { outputEncoding } from "../../text/encode.ts";
import { postingPage } from "./post.ts";

/** Opens the results in or beside `from`, and so in a window of the same privacy. */
export async function openSearch(
  engine: Engine,
  terms: string,
  context: SearchContext,
  from: Tabs.Tab | undefined,
  disposition: Omnibox.OnInputEnteredDisposition,
): Promise<void> {
  const url = addressFor(engine, terms.trim(), context, from?.incognito ?? false);
  // A sidebar or a PDF viewer reports a tab that is none.
  const tab = from?.id !== undefined && from.id >= 0 ? from : undefined;
  // Chrome opens a data: address only in a new tab.
  if (tab && disposition === "currentTab" && !url.startsWith("data:")) {
    await browser.tabs.update(tab.id, { url });
  } else {
    const beside = tab && { windowId: tab.windowId, index: tab.index + 1 };
    await browser.tabs.create({ url, active: disposition !== "newBackgroundTab", ...beside });
  }
}

function addressFor(engine: Engine, terms: string, context: SearchContext, isPrivate: boolean): string {
  const { url, body } = searchRequest(engine, terms, context);
  if (!terms) return engine.searchForm ?? new URL(url).origin;
  if (body === undefined) return url;
  const charset = outputEncoding(engine.charset);
  return postingPage({ action: url, charset, fields: formFields(body, charset) }, isPrivate);
}
