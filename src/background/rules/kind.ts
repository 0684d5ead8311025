import { subscribedIndex } from "../../platform/stored/compiled.ts";
import { MAX_LIST_BYTES } from "../../rules/limits.ts";
import { runInSlices } from "../../rules/slices.ts";
import { summarizeInSteps } from "../../rules/summary.ts";
import type { SubscriptionKind } from "../subscriptions/kind.ts";
import { IndexStore } from "./index-store.ts";

const store = new IndexStore(subscribedIndex);

/** All subscribed lists share one index, because they decide together and a page should read only one. */
export const rulesKind: SubscriptionKind = {
  maxBytes: MAX_LIST_BYTES,
  summarize: (text, onProgress) => runInSlices(summarizeInSteps(text), onProgress),
  install: (texts, commit, onProgress) =>
    store.replace(async (stage) => {
      const pointer = await stage(texts, onProgress);
      await commit(() => [pointer]);
    }),
};
