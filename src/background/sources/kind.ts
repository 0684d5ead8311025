import { MAX_SOURCES_SIZE } from "../../news/source/parse.ts";
import { summarizeSources } from "../../news/source/summary.ts";
import type { SubscriptionKind } from "../subscriptions/kind.ts";
import { compileWith } from "./compile.ts";

export const sourcesKind: SubscriptionKind = {
  maxBytes: MAX_SOURCES_SIZE,
  summarize: summarizeSources,
  install: (texts, commit) => commit(() => compileWith({ subscribed: texts.map(({ text }) => text) })),
};
