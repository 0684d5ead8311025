import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import { IconButton } from "../../ui/button.tsx";

interface PanelProps {
  title: string;
  hint: string;
  /** The panel takes the focus when it opens, and again whenever this changes. */
  focusKey?: unknown;
  onClose(): void;
  children: ComponentChildren;
}

/** A card in a corner, above everything on the page. It leaves the page free to scroll and to be pointed at. */
export function Panel({ title, hint, focusKey, onClose, children }: PanelProps): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const [isFolded, setFolded] = useState(false);
  useLayoutEffect(() => {
    ref.current?.togglePopover(true);
    ref.current?.focus({ preventScroll: true });
  }, [focusKey]);
  return (
    <div
      ref={ref}
      popover="manual"
      role="dialog"
      aria-label={t("teachStart")}
      tabIndex={-1}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <div class="stack">
        <header>
          <h2 class="grow" aria-live="polite">
            {title}
          </h2>
          <IconButton
            icon={isFolded ? "up" : "down"}
            label={t(isFolded ? "teachUnfold" : "teachFold")}
            onClick={() => setFolded(!isFolded)}
          />
          <IconButton icon="close" label={t("close")} onClick={onClose} />
        </header>
        <div class="stack" hidden={isFolded}>
          <p class="muted small">{hint}</p>
          {children}
        </div>
      </div>
    </div>
  );
}
