import type { JSX } from "preact";
import type { ActiveTab } from "./active-tab.ts";

export function TeachEngineButton(_props: { tab: ActiveTab; repair?: boolean }): JSX.Element | null {
  return null;
}
