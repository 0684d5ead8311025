import { toCsv } from "./csv.ts";
import { toMarkdown, toPrintablePage } from "./documents.ts";
import { toAtom, toRss } from "./feeds.ts";
import { toJson } from "./json.ts";
import { isoTime, type Review } from "./review.ts";

interface Format {
  extension: string;
  mediaType: string;
  write(review: Review, locale: string): string;
}

export const FORMATS = {
  json: { extension: "json", mediaType: "application/json", write: toJson },
  csv: { extension: "csv", mediaType: "text/csv", write: toCsv },
  rss: { extension: "rss", mediaType: "application/rss+xml", write: toRss },
  atom: { extension: "atom", mediaType: "application/atom+xml", write: toAtom },
  markdown: { extension: "md", mediaType: "text/markdown", write: toMarkdown },
  page: { extension: "html", mediaType: "text/html", write: toPrintablePage },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export function fileNameOf({ title, created }: Review, format: FormatName): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]{1,20}/gu) ?? ["review"];
  return `${[...words.slice(0, 6), isoTime(created).slice(0, 10)].join("-")}.${FORMATS[format].extension}`;
}
