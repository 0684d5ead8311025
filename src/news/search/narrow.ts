import { fold } from "../dates/locale.ts";
import type { Story } from "./merge.ts";
import { termsIn } from "./terms.ts";

/** From `from` up to, but not including, `to`. */
export interface Span {
  from?: number | undefined;
  to?: number | undefined;
}

export interface Narrowing extends Span {
  /** Words and "quoted phrases" that must all be there. One after a minus sign must not. */
  text: string;
  /** A source's key. */
  source?: string | undefined;
}

const searchableTexts = new WeakMap<Story, string>();

function searchableText(story: Story): string {
  const { title, excerpt, author, publisher, source } = story;
  const text =
    searchableTexts.get(story) ?? fold([title, excerpt, author, publisher?.name ?? source.name].join(" "));
  searchableTexts.set(story, text);
  return text;
}

export function narrowByContent(stories: Story[], { text, source }: Narrowing): Story[] {
  const terms = termsIn(fold(text));
  if (terms.length === 0 && source === undefined) return stories;
  return stories.filter(
    (story) =>
      (source === undefined || story.sources.some(({ key }) => key === source)) &&
      terms.every(({ wanted, phrase }) => searchableText(story).includes(phrase) === wanted),
  );
}

/** An undated story is in no span. */
export function narrowByDate(stories: Story[], { from, to }: Span): Story[] {
  if (from === undefined && to === undefined) return stories;
  return stories.filter(
    ({ time }) => time !== undefined && time >= (from ?? time) && time < (to ?? Infinity),
  );
}
