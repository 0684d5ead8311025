import { webUrl } from "../../text/links.ts";
import type { Story } from "../search/merge.ts";
import { escapeMarkup, type Markup, markup } from "./markup.ts";
import { isoTime, outletOf, type Review } from "./review.ts";

const homeOf = (story: Story) =>
  story.publisher?.url ?? webUrl(story.source.key)?.href ?? new URL("/", story.url).href;

export function toRss({ title, created, stories }: Review): string {
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:media="http://search.yahoo.com/mrss/">
<channel>
  <title>${title}</title>
  <link>${stories[0] && homeOf(stories[0])}</link>
  <description>${escapeMarkup(title)}</description>
  <lastBuildDate>${new Date(created).toUTCString()}</lastBuildDate>
  <generator>Winnow</generator>${stories.map(rssItem)}
</channel>
</rss>
`.text;
}

/** Readers take a description for HTML, so its text is escaped twice. */
function rssItem(story: Story): Markup {
  const { title, url, time, author, excerpt, image } = story;
  return element("item", [
    markup`<title>${title}</title>`,
    markup`<link>${url}</link>`,
    markup`<guid>${url}</guid>`,
    time !== undefined && markup`<pubDate>${new Date(time).toUTCString()}</pubDate>`,
    !!author && markup`<dc:creator>${author}</dc:creator>`,
    !!excerpt && markup`<description>${escapeMarkup(excerpt)}</description>`,
    !!image && markup`<media:thumbnail url="${image.src}"/>`,
    markup`<source url="${homeOf(story)}">${outletOf(story)}</source>`,
  ]);
}

export function toAtom({ title, created, stories }: Review): string {
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:media="http://search.yahoo.com/mrss/">
  <id>urn:uuid:${crypto.randomUUID()}</id>
  <title>${title}</title>
  <updated>${isoTime(created)}</updated>
  <generator>Winnow</generator>${stories.map((story) => atomEntry(story, created))}
</feed>
`.text;
}

/** Atom requires `updated` and an author, so the review's time and the outlet stand in. */
function atomEntry(story: Story, created: number): Markup {
  const { title, url, time, author, excerpt, image } = story;
  return element("entry", [
    markup`<id>${url}</id>`,
    markup`<title type="text">${title}</title>`,
    markup`<link href="${url}"/>`,
    time !== undefined && markup`<published>${isoTime(time)}</published>`,
    markup`<updated>${isoTime(time ?? created)}</updated>`,
    markup`<author><name>${author ?? outletOf(story)}</name></author>`,
    !!excerpt && markup`<summary type="text">${excerpt}</summary>`,
    !!image && markup`<media:thumbnail url="${image.src}"/>`,
    markup`<source><title>${outletOf(story)}</title><link href="${homeOf(story)}"/></source>`,
  ]);
}

function element(name: string, children: (Markup | false)[]): Markup {
  return markup`\n  <${name}>${children.map((child) => child && markup`\n    ${child}`)}\n  </${name}>`;
}
