import { z } from "zod";
import type { PageDefinition } from "../../serpinfo/schema.ts";
import { accepts } from "./define.ts";

/** The compiler checks the rest, and says at which line. */
export const page = z.custom<PageDefinition>((value) => typeof value === "object" && value !== null);

export const serpinfoMessages = {
  /** `base` is the text that the editor started from. The reply is the text as stored. */
  saveMySerpinfo: accepts(z.object({ base: z.string(), text: z.string() })).replies<string>(),
  appendMySerpinfo: accepts(z.object({ pages: z.array(page).min(1) })).replies(),
  addSearxng: accepts(z.object({ url: z.url({ protocol: /^https?$/ }) })).replies(),
  switchSerpinfo: accepts(z.object({ id: z.string().max(100), enabled: z.boolean() })).replies(),
};
