import type { JSX } from "preact";

export function SubscriptionList(_props: { kind: "rules" | "serpinfo" | "sources" }): JSX.Element | null {
  return null;
}
