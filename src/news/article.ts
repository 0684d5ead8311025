/** One result from a news source, as plain JSON. Every text is plain text and every address is http(s). */
export interface Article {
  title: string;
  /** With search engines' redirects unwrapped, where the link shows its target. */
  url: string;
  /** The outlet behind a result, where an aggregator names it. */
  publisher?: Publisher | undefined;
  /** Milliseconds since the epoch. Absent when the article is undated. */
  time?: number | undefined;
  author?: string | undefined;
  excerpt?: string | undefined;
  image?: ArticleImage | undefined;
  source: { key: string; name: string };
}

export interface Publisher {
  name: string;
  url?: string | undefined;
}

export interface ArticleImage {
  src: string;
  alt?: string | undefined;
  title?: string | undefined;
}

/** Orders by time, with the undated last. */
export function newestFirst(a: Pick<Article, "time">, b: Pick<Article, "time">): number {
  if (a.time === undefined) return b.time === undefined ? 0 : 1;
  return b.time === undefined ? -1 : b.time - a.time;
}
