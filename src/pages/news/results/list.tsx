import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Story } from "../../../news/search/merge.ts";
import { type Period, periodsOf } from "../../../news/search/periods.ts";
import { t } from "../../../platform/i18n.ts";
import { memo } from "../memo.tsx";
import type { Verdicts } from "../use-judged.ts";
import { Result, type Tints } from "./result.tsx";
import type { OnBlock } from "./use-blocking.tsx";

/*
 * Every result is in the document, so the browser's own find, print and screen readers reach them all.
 * Three things keep thousands of them smooth: only a few are added in one frame; they sit in blocks,
 * which the browser skips while they are off screen; and a block is drawn again only if it changed.
 */
const ADDED_PER_FRAME = 50;
const MEAN_BLOCK_LENGTH = 32;
const LONG_LIST = 200;

/** What all results share. Keep it the same object for as long as its members are. */
export interface Shared {
  verdicts: Verdicts;
  tints: Tints;
  terms: string;
  images: boolean;
  selected: ReadonlySet<string>;
  unread: ReadonlySet<string> | undefined;
  onSelect(story: Story): void;
  onOpen: ((story: Story) => void) | undefined;
  onBlock: OnBlock;
}

export function ResultList(props: { stories: Story[]; busy: boolean; shared: Shared }): JSX.Element {
  const { stories, busy, shared } = props;
  const drawn = useGradual(stories);
  return (
    <div
      class={drawn.length > LONG_LIST ? "news-list long" : "news-list"}
      aria-busy={busy || drawn.length < stories.length}
    >
      {periodsOf(drawn, Date.now()).map((period) => (
        <section key={`${period.unit} ${period.start}`}>
          <Heading unit={period.unit} start={period.start} />
          {blocksOf(period.items).map(({ key, members }) => (
            <Block key={key} stories={members} shared={shared} />
          ))}
        </section>
      ))}
    </div>
  );
}

/** Catches up with `stories` over several frames, from the top. */
function useGradual(stories: Story[]): Story[] {
  const present = useRef(new Set<string>());
  const [frame, setFrame] = useState(0);
  const drawn = useMemo(() => {
    let room = ADDED_PER_FRAME;
    const next = stories.filter(({ id }) => present.current.has(id) || room-- > 0);
    present.current = new Set(next.map(({ id }) => id));
    return next;
  }, [stories, frame]);
  useEffect(() => {
    if (drawn.length < stories.length) setFrame(frame + 1);
  }, [drawn]);
  return drawn;
}

const blockStarters = new WeakMap<Story, boolean>();

/** Whether a story starts a block depends on that story alone, so an insertion changes one block only. */
function startsBlock(story: Story): boolean {
  const starts = blockStarters.get(story) ?? Math.random() * MEAN_BLOCK_LENGTH < 1;
  blockStarters.set(story, starts);
  return starts;
}

function blocksOf(stories: Story[]): { key: string; members: Story[] }[] {
  let block = { key: "", members: [] as Story[] };
  const blocks = [block];
  for (const story of stories) {
    if (stories.length > LONG_LIST / 2 && startsBlock(story)) {
      block = { key: story.id, members: [] };
      blocks.push(block);
    }
    block.members.push(story);
  }
  return blocks;
}

const Block = memo(({ stories, shared }: { stories: Story[]; shared: Shared }) => (
  <div class="news-block" style={{ "--results": stories.length }}>
    {stories.map((story) => (
      <Row key={story.id} story={story} shared={shared} />
    ))}
  </div>
));

const Row = memo(({ story, shared }: { story: Story; shared: Shared }) => {
  const { verdicts, selected, unread, onSelect, ...rest } = shared;
  return (
    <Result story={story} verdict={verdicts.get(story)} unread={unread?.has(story.id)} {...rest}>
      <input
        type="checkbox"
        aria-label={story.title}
        checked={selected.has(story.id)}
        onChange={() => onSelect(story)}
      />
    </Result>
  );
});

const HEADINGS = {
  day: { weekday: "long", day: "numeric", month: "long" },
  month: { month: "long", year: "numeric" },
  year: { year: "numeric" },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const Heading = memo(({ unit, start }: Omit<Period<Story>, "items">) => {
  if (unit === "undated") return <h2>{t("newsUndated")}</h2>;
  const date = new Date(start);
  const isToday = unit === "day" && date.toDateString() === new Date().toDateString();
  return <h2>{isToday ? t("newsToday") : date.toLocaleDateString(undefined, HEADINGS[unit])}</h2>;
});
