import { useEffect, useState } from "preact/hooks";
import type { Action } from "../../../ui/hooks.ts";

/** The props of a switch that moves at once, although `save` may wait for a prompt or a compilation. */
export function usePendingSwitch(
  stored: boolean,
  run: Action["run"],
  save: (checked: boolean) => Promise<void>,
): { checked: boolean; onChange(checked: boolean): void } {
  const [pending, setPending] = useState<boolean>();
  useEffect(() => {
    if (pending === stored) setPending(undefined);
  }, [pending, stored]);
  return {
    checked: pending ?? stored,
    onChange(checked) {
      setPending(checked);
      void run(() =>
        save(checked).catch((error: unknown) => {
          setPending(undefined);
          throw error;
        }),
      );
    },
  };
}
