import type { Story } from "../search/merge.ts";
import { isoTime, outletOf, type Review } from "./review.ts";

const COLUMNS: Record<string, (story: Story) => string | undefined> = {
  date: ({ time }) => (time === undefined ? undefined : isoTime(time)),
  title: ({ title }) => title,
  outlet: outletOf,
  author: ({ author }) => author,
  url: ({ url }) => url,
  excerpt: ({ excerpt }) => excerpt,
  image: ({ image }) => image?.src,
  sources: ({ sources }) => sources.map(({ name }) => name).join(", "),
};

/** RFC 4180, after the byte-order mark without which Excel does not read UTF-8. */
export function toCsv({ stories }: Review): string {
  const rows = stories.map((story) => Object.values(COLUMNS).map((column) => cell(column(story) ?? "")));
  return `\uFEFF${[Object.keys(COLUMNS), ...rows].map((row) => `${row.join(",")}\r\n`).join("")}`;
}

/**
 * An apostrophe makes a spreadsheet show as text what it would otherwise run. One is also needed after
 * a semicolon, where a spreadsheet set to that separator starts a cell despite the quotes.
 */
function cell(text: string): string {
  const inert = text.replace(/(?<=^|[;\t\r\n])(?=[\s"]{0,40}[=+\-@＝＋－＠])/g, "'").replace(/^\s/, "'$&");
  return `"${inert.replaceAll('"', '""')}"`;
}
