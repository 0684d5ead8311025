import type { JSX } from "preact";
import type { ActiveTab } from "../active-tab.ts";

export function EngineOffers(_props: { tab: ActiveTab }): JSX.Element | null {
  return null;
}
