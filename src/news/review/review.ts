import type { Story } from "../search/merge.ts";

/** The results that the user picked, as they are exported and opened again. */
export interface Review {
  title: string;
  /** Empty for headlines. */
  terms: string;
  created: number;
  stories: Story[];
}

/** Marks a JSON file as a review. */
export const REVIEW_FORMAT = "winnow-press-review";
export const REVIEW_VERSION = 1;

export function outletOf({ publisher, source }: Story): string {
  return publisher?.name ?? source.name;
}

export function isoTime(time: number): string {
  return new Date(time).toISOString();
}

/** Returns what makes the line under a headline in a document: outlet, date and author. */
export function bylines(locale: string): (story: Story) => string {
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "long", timeStyle: "short" });
  return (story) =>
    [outletOf(story), story.time !== undefined && dates.format(story.time), story.author]
      .filter(Boolean)
      .join(" · ");
}
