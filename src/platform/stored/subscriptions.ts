import { item } from "../storage.ts";

export const KINDS = ["rules", "serpinfo", "sources"] as const;
export type Kind = (typeof KINDS)[number];

/** One downloaded version of a file. Its text is in IndexedDB under `key`, and never changes. */
export interface Copy {
  key: string;
  /** The name that the file gives itself. */
  name?: string | undefined;
  version?: string | undefined;
  count: number;
  problemCount: number;
  downloadedAt: number;
}

export interface Subscription {
  id: string;
  kind: Kind;
  url: string;
  enabled: boolean;
  /** The user's name for it. */
  name?: string | undefined;
  /** In force while the subscription is enabled. */
  copy?: Copy | undefined;
}

export const subscriptions = item<Subscription[]>("subscriptions", []);

export function subscriptionName({ name, copy, url }: Subscription): string {
  return name || copy?.name || url.replace(/^https?:\/\//, "");
}
