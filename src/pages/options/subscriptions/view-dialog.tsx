import { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../../platform/i18n.ts";
import { send } from "../../../platform/send.ts";
import { subscriptionName } from "../../../platform/stored/subscriptions.ts";
import type { Position } from "../../../text/problem.ts";
import { Viewer } from "../../../ui/editor/viewer.tsx";
import { Notice } from "../../../ui/layout.tsx";
import { Modal } from "../../../ui/modal.tsx";
import { ProblemList } from "../../../ui/problem-list.tsx";
import type { DialogProps } from "./dialog-props.ts";
import { useReply } from "./use-reply.ts";

export function ViewDialog({ subscription, onClose }: DialogProps): JSX.Element {
  const name = subscriptionName(subscription);
  const key = subscription.copy?.key ?? "";
  const { value: text, error } = useReply(() => readWhole(key), [key]);
  const { value: problems = [] } = useReply(() => send("copyProblems", { key }), [key]);
  const frame = useRef<HTMLDivElement>(null);

  function selectLine({ line }: Position): void {
    const view = frame.current && EditorView.findFromDOM(frame.current);
    if (!view) return;
    const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    view.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    view.focus();
  }

  return (
    <Modal wide title={name} onClose={onClose}>
      <p class="muted small">{subscription.url}</p>
      <Notice tone="error">{error}</Notice>
      {problems.length > 0 && (
        <section class="subs-scroll" aria-label={t("subsProblems")}>
          <ProblemList problems={problems} most={problems.length} onSelect={selectLine} />
        </section>
      )}
      <div ref={frame}>
        {text === undefined ? !error && <p>{t("loading")}</p> : <Viewer label={name} text={text} />}
      </div>
    </Modal>
  );
}

async function readWhole(key: string): Promise<string> {
  let text = "";
  for (;;) {
    const { piece, length } = await send("readCopy", { key, offset: text.length });
    text += piece;
    if (text.length >= length) return text;
  }
}
