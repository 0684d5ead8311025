import type { ComponentChildren, JSX } from "preact";
import { t } from "../platform/i18n.ts";
import { Button } from "./button.tsx";
import { Modal } from "./modal.tsx";

interface ConfirmProps {
  title: string;
  /** The label of the button that goes ahead. */
  action: string;
  onConfirm(): void;
  onClose(): void;
  children: ComponentChildren;
}

/** Asks before something is deleted. The focus starts on Cancel. */
export function Confirm({ title, action, onConfirm, onClose, children }: ConfirmProps): JSX.Element {
  return (
    <Modal title={title} onClose={onClose}>
      <p>{children}</p>
      <div class="row end">
        <Button autofocus onClick={onClose}>
          {t("cancel")}
        </Button>
        <Button look="danger" onClick={onConfirm}>
          {action}
        </Button>
      </div>
    </Modal>
  );
}
