import type { Summary } from "../../text/problem.ts";
import type { Write } from "../store.ts";

export interface SubscribedText {
  /** The subscription's id. */
  id: string;
  text: string;
}

/** What the subscription mechanism needs to know about one format. */
export interface SubscriptionKind {
  maxBytes: number;
  /** A download with a count of 0 is refused, and the last good copy kept. */
  summarize(text: string, onProgress: (fraction: number) => void): Summary | Promise<Summary>;
  /**
   * Compiles all enabled subscriptions of this kind, and calls `commit` once to put them in force.
   * `commit` runs its argument inside the transaction that also stores the subscriptions' new state,
   * so that a page sees the old lists or the new ones and never a mixture.
   */
  install(
    texts: SubscribedText[],
    commit: (writes: () => Write[] | Promise<Write[]>) => Promise<void>,
    onProgress: (fraction: number) => void,
  ): Promise<void>;
}
