import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { type Item, onStored, read } from "../platform/storage.ts";
import { messageOf } from "../text/problem.ts";

/**
 * The result of `load`, undefined until the first one. It loads again when `inputs` change, and when
 * `watch` calls `reload`. A result that a newer load has overtaken is dropped.
 */
export function useLoaded<T>(
  load: () => Promise<T>,
  inputs: unknown[],
  watch?: (reload: () => void, signal: AbortSignal) => void,
): T | undefined {
  const [loaded, setLoaded] = useState<{ value: T }>();
  // A layout effect starts the load a frame sooner, which shows in the popup.
  useLayoutEffect(() => {
    const mounted = new AbortController();
    let latest = 0;
    const reload = async () => {
      const turn = ++latest;
      const value = await load();
      if (turn === latest && !mounted.signal.aborted) setLoaded({ value });
    };
    watch?.(reload, mounted.signal);
    void reload();
    return () => mounted.abort();
  }, inputs);
  return loaded?.value;
}

/** A stored item, kept current. Undefined until it has been read. */
export function useStored<T>(item: Item<T>): T | undefined {
  return useLoaded(
    () => read(item),
    [item],
    (reload, signal) => onStored([item], reload, signal),
  );
}

/** An effect whose listeners and requests end with the signal. */
export function useAbortable(effect: (signal: AbortSignal) => void, inputs: unknown[]): void {
  useEffect(() => {
    const controller = new AbortController();
    effect(controller.signal);
    return () => controller.abort();
  }, inputs);
}

export interface Action {
  busy: boolean;
  /** Why the last run failed. */
  error: string | undefined;
  /** Starts `work` at once, so a permission request in it still counts as the user's click. */
  run(work: () => Promise<unknown>): Promise<void>;
}

export function useAction(): Action {
  const [running, setRunning] = useState(0);
  const [error, setError] = useState<string>();
  async function run(work: () => Promise<unknown>): Promise<void> {
    setRunning((count) => count + 1);
    setError(undefined);
    try {
      await work();
    } catch (thrown) {
      setError(messageOf(thrown));
    } finally {
      setRunning((count) => count - 1);
    }
  }
  return { busy: running > 0, error, run };
}
