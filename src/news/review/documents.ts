import { markup } from "./markup.ts";
import { bylines, type Review } from "./review.ts";

const longDate = (time: number, locale: string) =>
  new Date(time).toLocaleDateString(locale, { dateStyle: "long" });

export function toMarkdown({ title, created, stories }: Review, locale: string): string {
  const bylineOf = bylines(locale);
  const paragraphs = stories.flatMap((story) => [
    `## [${markdownText(story.title)}](${markdownAddress(story.url)})`,
    markdownText(bylineOf(story)),
    ...(story.excerpt ? [`> ${markdownText(story.excerpt)}`] : []),
  ]);
  return `${[`# ${markdownText(title)}`, longDate(created, locale), ...paragraphs].join("\n\n")}\n`;
}

/** On one line, with a backslash before whatever could start markup, a list or an automatic link. */
function markdownText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[\\`*_[\]<>&|~#$@]|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi, "\\$&");
}

function markdownAddress(url: string): string {
  return url
    .replace(/[()<>\\`\s]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`)
    .replace(/&(?=#?\w+;)/g, "&amp;");
}

/** One file that loads nothing, with each address written out for readers on paper. */
export function toPrintablePage({ title, created, stories }: Review, locale: string): string {
  const bylineOf = bylines(locale);
  const articles = stories.map(
    (story) => markup`
<article>
  <h2 dir="auto"><a href="${story.url}" rel="noreferrer">${story.title}</a></h2>
  <p class="byline">${bylineOf(story)}</p>
  ${story.excerpt && markup`<p dir="auto">${story.excerpt}</p>`}
  <p class="address">${story.url}</p>
</article>`,
  );
  return markup`<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>
  body { max-width: 44em; margin: 2em auto; padding: 0 1em; font: 11pt / 1.45 Georgia, serif; color: #111; }
  header { padding-bottom: 0.8em; border-bottom: 2px solid; }
  article { padding: 0.9em 0; border-bottom: 1px solid #ccc; break-inside: avoid; overflow-wrap: anywhere; }
  h1, h2, p { margin: 0.2em 0; }
  h2 { font-size: 13pt; line-height: 1.25; }
  a { color: inherit; text-decoration: none; }
  .byline, .address { font: 9pt / 1.4 system-ui, sans-serif; color: #555; }
  .address { font-size: 7.5pt; }
</style>
<header><h1 dir="auto">${title}</h1><p class="byline">${longDate(created, locale)}</p></header>
<main>${articles}
</main>
</html>
`.text;
}
