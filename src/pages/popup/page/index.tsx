import type { JSX } from "preact";
import type { PanelProps } from "../active-tab.ts";

export function PagePanel(_props: PanelProps): JSX.Element | null {
  return null;
}
