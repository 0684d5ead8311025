import type { Subscription } from "../../../platform/stored/subscriptions.ts";
import type { Action } from "../../../ui/hooks.ts";

/** What a row hands to each of its dialogs. */
export interface DialogProps {
  subscription: Subscription;
  /** The row shows the failure, so work may outlast the dialog. */
  run: Action["run"];
  onClose(): void;
}
