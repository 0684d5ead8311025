import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { isoTime, outletOf } from "../../../news/review/review.ts";
import type { Story } from "../../../news/search/merge.ts";
import { t } from "../../../platform/i18n.ts";
import type { Verdict } from "../../../rules/rule.ts";
import { relativeTime } from "../../../ui/time.ts";
import { memo } from "../memo.tsx";
import { RemoteImage } from "./remote-image.tsx";
import "./result.css";

const LONG_EXCERPT = 320;
const DAY_MS = 86_400_000;
const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

interface ResultProps {
  story: Story;
  verdict: Verdict | undefined;
  /** The user's highlight colours. */
  colours: string[];
  images: boolean;
  unread?: boolean;
  onOpen?: ((story: Story) => void) | undefined;
  onBlock(story: Story): void;
  /** Goes before the text. */
  children?: ComponentChildren;
}

export function Result({ verdict, colours, children, ...content }: ResultProps): JSX.Element {
  const blocked = verdict?.action === "block";
  const colour = verdict?.action === "highlight" ? verdict.colour : undefined;
  return (
    <article
      class="news-result"
      data-ub-block={blocked ? "" : undefined}
      data-ub-highlight={colour}
      style={colour ? { backgroundColor: colours[colour - 1] ?? colours[0] } : undefined}
    >
      {children}
      <Content blocked={blocked} {...content} />
    </article>
  );
}

type ContentProps = Omit<ResultProps, "verdict" | "colours" | "children"> & { blocked: boolean };

const Content = memo(({ story, blocked, images, unread, onOpen, onBlock }: ContentProps) => {
  const { title, url, time, author, excerpt, image } = story;
  const outlet = outletOf(story);
  const finders = story.sources.map(({ name }) => name).filter((name) => name !== outlet);
  const opened = onOpen && (() => onOpen(story));
  return (
    <>
      <div class="news-result-text">
        <h3 dir="auto">
          <a href={url} target="_blank" rel="noreferrer" onClick={opened} onAuxClick={opened}>
            {title}
          </a>
        </h3>
        <p class="news-byline">
          {unread && <span class="news-unread">{t("newsUnread")}</span>}
          <b>{outlet}</b>
          {time === undefined ? <span>{t("newsUndated")}</span> : <Time time={time} />}
          {author && <span dir="auto">{author}</span>}
          {finders.length > 0 && <span>{t("newsVia", finders.join(", "))}</span>}
          <button
            type="button"
            aria-label={t(blocked ? "newsUnblockOutlet" : "newsBlockOutlet", outlet)}
            onClick={() => onBlock(story)}
          >
            {t(blocked ? "newsUnblock" : "newsBlock")}
          </button>
        </p>
        {excerpt && <Excerpt text={excerpt} />}
      </div>
      {images && image && <RemoteImage {...image} />}
    </>
  );
});

/** Some sources send the whole article, which can then be read in place. */
function Excerpt({ text }: { text: string }): JSX.Element {
  const [whole, setWhole] = useState(false);
  const isLong = text.length > LONG_EXCERPT;
  return (
    <>
      <p class={isLong && !whole ? "news-excerpt folded" : "news-excerpt"} dir="auto">
        {text}
      </p>
      {isLong && (
        <button type="button" class="news-more" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {t(whole ? "newsLess" : "newsMore")}
        </button>
      )}
    </>
  );
}

function Time({ time }: { time: number }): JSX.Element {
  const exact = dates.format(time);
  const isRecent = Math.abs(Date.now() - time) < DAY_MS;
  return (
    <time dateTime={isoTime(time)} title={isRecent ? exact : undefined}>
      {isRecent ? relativeTime(time) : exact}
    </time>
  );
}
