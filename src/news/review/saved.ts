import { z } from "zod";

export const MAX_SAVED_SEARCHES = 100;

export const savedSearchSchema = z.object({
  id: z.string().regex(/^[\w-]{1,64}$/),
  name: z.string().trim().min(1).max(200),
  /** Empty to follow the sources' headlines. */
  terms: z.string().max(2000),
  sources: z.array(z.string()).min(1),
  /** 0 for a search that runs only when asked. */
  everyHours: z.number().int().min(0).max(744),
});

export type SavedSearch = z.infer<typeof savedSearchSchema>;

/** How a saved search's last run went. */
export interface LastRun {
  id: string;
  time: number;
  /** How many runs in a row no source has answered. */
  failures: number;
  faults: { source: string; message: string }[];
  unread: number;
}
