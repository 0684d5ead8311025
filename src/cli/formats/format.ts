import type { Summary } from "../../text/problem.ts";

/** A kind of file that `winnow check` reads. */
export interface Format {
  /** What `count` counts, in the singular and the plural. */
  unit: [one: string, many: string];
  summarize(text: string): Summary;
}
