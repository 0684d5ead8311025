import { z } from "zod";
import type { Findings } from "../../news/review/findings.ts";
import { savedSearchSchema } from "../../news/review/saved.ts";
import type { NewsSettings } from "../stored/news.ts";
import { accepts } from "./define.ts";

export const newsSettingsSchema = z.object({
  childMode: z.boolean(),
  resultsPerSource: z.number().int().min(1).max(500),
  images: z.boolean(),
  chosen: z.array(z.string()),
}) satisfies z.ZodType<NewsSettings>;

const id = z.string();

export const newsMessages = {
  changeNewsSettings: accepts(z.object({ change: newsSettingsSchema.partial() })).replies(),
  /** Adds or changes a saved search. `seen` holds the marks of results that are not to count as new. */
  saveSearch: accepts(z.object({ search: savedSearchSchema, seen: z.array(z.string()) })).replies(),
  removeSavedSearch: accepts(z.object({ id })).replies(),
  runSavedSearch: accepts(z.object({ id })).replies(),
  readFindings: accepts(z.object({ id })).replies<Omit<Findings, "seen">>(),
  /** `stories` are ids, so that what arrived after the page was drawn stays unread. */
  markFindingsRead: accepts(z.object({ id, stories: z.array(z.string()) })).replies(),
};
