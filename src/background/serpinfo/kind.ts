import { MAX_SERPINFO_BYTES, summarizeSerpinfo } from "../../serpinfo/compile.ts";
import type { SubscriptionKind } from "../subscriptions/kind.ts";
import { definitionWrites, pagesOf } from "./in-force.ts";
import { registerContentScript } from "./injection.ts";

export const serpinfoKind: SubscriptionKind = {
  maxBytes: MAX_SERPINFO_BYTES,
  summarize: summarizeSerpinfo,
  async install(texts, commit) {
    const subscribed = texts.flatMap(({ text }) => pagesOf(text));
    await commit(() => definitionWrites(() => ({ subscribed })));
    await registerContentScript();
  },
};
