import { createStore, del, get, set } from "idb-keyval";

export interface Draft {
  /** The saved text from which editing began. */
  base: string;
  text: string;
}

const store = createStore("drafts", "drafts");

export function readDraft(id: string): Promise<Draft | undefined> {
  return get<Draft>(id, store).catch(() => undefined);
}

/**
 * Returns a function that keeps `current()` as the draft for `id`, after `delay`. While the latest text
 * is not on disk, leaving the page asks first.
 */
export function draftKeeper(
  id: string,
  current: () => Draft | undefined,
  signal: AbortSignal,
): (delay: number) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let changes = 0;
  let kept = 0;

  async function flush(): Promise<void> {
    if (kept === changes) return;
    const upTo = changes;
    const draft = current();
    try {
      await (draft ? set(id, draft, store) : del(id, store));
      kept = upTo;
    } catch {
      // The disk is full or the window is private: the prompt on leaving remains.
    }
  }

  const warn = (event: BeforeUnloadEvent) => {
    if (kept !== changes && current()) event.preventDefault();
    void flush();
  };
  addEventListener("beforeunload", warn, { signal });
  signal.addEventListener("abort", flush);

  return (delay) => {
    changes++;
    clearTimeout(timer);
    timer = setTimeout(flush, delay);
  };
}
