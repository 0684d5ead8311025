import browser from "webextension-polyfill";

const RULE_ID = 1;

/**
 * Takes the cookies off the images that Winnow's pages load from permitted hosts. In Chrome the
 * manifest's embedder policy does that for every host, but Firefox has no such key.
 */
export async function loadImagesWithoutCookies(): Promise<void> {
  if (import.meta.env.MODE !== "firefox") return;
  await browser.declarativeNetRequest.updateSessionRules({
    removeRuleIds: [RULE_ID],
    addRules: [
      {
        id: RULE_ID,
        condition: { initiatorDomains: [location.hostname], resourceTypes: ["image"] },
        action: { type: "modifyHeaders", requestHeaders: [{ header: "Cookie", operation: "remove" }] },
      },
    ],
  });
}
