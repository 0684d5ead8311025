import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import type { PageStatus, StatusRequest } from "../../../platform/messages/results.ts";
import { useLoaded } from "../../../ui/hooks.ts";

const POLL_MS = 500;

/** What the tab's content script reports, kept current: null where there is none, undefined until known. */
export function usePageStatus(
  tabId: number,
): [PageStatus | null | undefined, reveal: (shown: boolean) => void] {
  const [reveal, setReveal] = useState<boolean>();
  const status = useLoaded(
    async () => {
      const request: StatusRequest = { type: "pageStatus", reveal };
      const reply = await browser.tabs.sendMessage(tabId, request).catch(() => null);
      return (reply ?? null) as PageStatus | null;
    },
    [tabId, reveal],
    (reload, signal) => {
      const timer = setInterval(reload, POLL_MS);
      signal.addEventListener("abort", () => clearInterval(timer));
    },
  );
  return [status, setReveal];
}
