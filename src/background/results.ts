import browser from "webextension-polyfill";
import type { resultMessages } from "../platform/messages/results.ts";
import type { Feature } from "./feature.ts";

/** The two things that a results page cannot do for itself. */
export const results: Feature<typeof resultMessages> = {
  handlers: {
    async showBlockedCount({ count }, { tab }) {
      const text = count > 999 ? "999+" : count > 0 ? String(count) : "";
      if (tab?.id !== undefined) await browser.action.setBadgeText({ tabId: tab.id, text });
    },
    async loadDialog(_, { tab }) {
      if (tab?.id === undefined) return;
      await browser.scripting.executeScript({
        target: { tabId: tab.id },
        files: ["dialog.js"],
        injectImmediately: true,
      });
    },
  },
  async prepare() {
    await browser.action.setBadgeBackgroundColor({ color: "#f0f0ea" });
  },
};
