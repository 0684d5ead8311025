import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import type { RuleChange } from "../../platform/messages/rules.ts";
import { UndoNotice } from "../../ui/block/undo-notice.tsx";
import { IconButton } from "../../ui/button.tsx";

const SHOWN_MS = 12_000;

export function UndoToast({ change, onClose }: { change: RuleChange; onClose(): void }): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const toast = ref.current;
    toast?.showPopover();
    // A blocked result takes its button with it, which would leave the keyboard nowhere.
    toast?.querySelector("button")?.focus({ preventScroll: true });
    const timer = setInterval(() => toast?.matches(":hover, :has(:focus-visible)") || onClose(), SHOWN_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it hears Escape from the buttons inside.
    <div ref={ref} popover="manual" onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <UndoNotice change={change}>
        <IconButton icon="close" label={t("close")} onClick={onClose} />
      </UndoNotice>
    </div>
  );
}
