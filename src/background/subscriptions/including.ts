import type { Subscription } from "../../platform/stored/subscriptions.ts";

export type Entry = Pick<Subscription, "kind" | "url" | "enabled" | "name" | "format">;

/** A subscription to `entry` whose download is due. If one of `known` has its address, its copies carry over. */
export function subscriptionTo(entry: Entry, known: Subscription[]): Subscription {
  const same = known.find(({ kind, url }) => kind === entry.kind && url === entry.url);
  return { id: crypto.randomUUID().slice(0, 13), ...same, ...entry, checkedAt: undefined };
}

/** `all` with a subscription to each of `entries`, and none twice. */
export function including(all: Subscription[], entries: Entry[]): Subscription[] {
  const wanted = entries.map((entry) => subscriptionTo(entry, all));
  return [...new Map([...all, ...wanted].map((one) => [one.id, one])).values()];
}
