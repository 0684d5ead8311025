// News outlets on the loopback web, and what the news page shows of them.
import type { Page } from "@playwright/test";
import type { Driver } from "../support/driver.ts";
import type { Reply, Route, Web } from "../support/web.ts";

export interface Post {
  title: string;
  url: string;
  hoursAgo: number;
  /** More elements of the feed's item. */
  extra?: string;
}

export const ago = (hours: number) => new Date(Date.now() - hours * 3_600_000);

export function feed(...posts: Post[]): Reply {
  const items = posts.map(
    ({ title, url, hoursAgo, extra = "" }) =>
      `<item><title><![CDATA[${title}]]></title><link>${url}</link>` +
      `<pubDate>${ago(hoursAgo).toUTCString()}</pubDate>${extra}</item>`,
  );
  return {
    type: "application/rss+xml",
    body: `<rss version="2.0"><channel>${items.join("")}</channel></rss>`,
  };
}

/** An outlet called Daily lives at https://daily.example. */
export const siteOf = (name: string) => `https://${name.toLowerCase()}.example`;

export class Outlets {
  readonly #definitions: Record<string, object> = {};

  constructor(private readonly web: Web) {}

  get keys(): string[] {
    return Object.keys(this.#definitions);
  }

  get origins(): string[] {
    return this.keys.map((key) => `${key}/*`);
  }

  /** By default a feed, whose search is at `/search`. */
  add(
    name: string,
    search: string | Reply | Route,
    { tags = {}, ...definition }: Record<string, unknown> = {},
  ): this {
    const site = siteOf(name);
    this.web.serve(`${site}/search`, search);
    this.#definitions[site] = {
      type: "XML",
      search_url: `${site}/search?q={}`,
      ...definition,
      tags: { name, ...(tags as object) },
    };
    return this;
  }

  /** Makes these outlets My sources and the chosen ones, through a backup that also holds `more`. */
  async restore(winnow: Driver, more: object = {}): Promise<void> {
    const backup = {
      newsSources: JSON.stringify(this.#definitions),
      newsSettings: { chosen: this.keys },
      ...more,
    };
    await winnow.send({ type: "restoreBackup", text: JSON.stringify(backup) });
  }

  async install(winnow: Driver, more: object = {}): Promise<void> {
    await winnow.grant(...this.origins);
    await this.restore(winnow, more);
  }

  /** The permalink of a search of them all. */
  search(terms: string): string {
    return `news/index.html?${new URLSearchParams([["q", terms], ...this.keys.map((key) => ["source", key])])}`;
  }
}

export function headlines(page: Page, which = "article"): Promise<string[]> {
  return page.evaluate(
    (selector) => Array.from(document.querySelectorAll(`${selector} h3 a`), (link) => link.textContent),
    which,
  );
}

export async function finished(page: Page): Promise<void> {
  await page.waitForSelector("[aria-busy=false] article");
}
