import type { JSX } from "preact";
import { plural, t } from "../../../platform/i18n.ts";
import type { ChangedLines } from "../../../platform/messages/subscriptions.ts";
import { send } from "../../../platform/send.ts";
import { type Copy, subscriptionName } from "../../../platform/stored/subscriptions.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/layout.tsx";
import { Modal } from "../../../ui/modal.tsx";
import type { DialogProps } from "./dialog-props.ts";
import { useReply } from "./use-reply.ts";

export function ChangesDialog({ subscription, run, onClose }: DialogProps): JSX.Element {
  const { id, copy, previous, wentBack } = subscription;
  const [older, newer] = wentBack ? [copy, previous] : [previous, copy];
  const keys = { older: older?.key ?? "", newer: newer?.key ?? "" };
  const { value: changes, error } = useReply(() => send("compareCopies", keys), Object.values(keys));
  function swap(): void {
    void run(() => send("swapCopies", { id }));
    onClose();
  }
  return (
    <Modal wide title={t("subsChangesTitle", subscriptionName(subscription))} onClose={onClose}>
      {older && newer && <p class="muted small">{t("subsChangesBetween", dateOf(older), dateOf(newer))}</p>}
      <Notice tone="error">{error}</Notice>
      {!changes && !error && <p>{t("loading")}</p>}
      {changes && <Lines look="added" title={plural("subsAdded", changes.added.count)} {...changes.added} />}
      {changes && (
        <Lines look="removed" title={plural("subsRemoved", changes.removed.count)} {...changes.removed} />
      )}
      <div class="row end">
        <Button onClick={swap}>{t(wentBack ? "subsGoForward" : "subsGoBack")}</Button>
      </div>
    </Modal>
  );
}

function Lines({ look, title, count, lines }: ChangedLines & { look: string; title: string }): JSX.Element {
  return (
    <>
      <h3>{title}</h3>
      {count > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        <section class={`subs-scroll subs-lines ${look}`} tabIndex={0} aria-label={title}>
          <ol>
            {lines.map(({ line, text }) => (
              <li key={line}>
                <span class="muted">{line}</span> <code>{text}</code>
              </li>
            ))}
          </ol>
          {count > lines.length && <p class="muted small">{t("moreProblems", count - lines.length)}</p>}
        </section>
      )}
    </>
  );
}

function dateOf({ downloadedAt }: Copy): string {
  return new Date(downloadedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
