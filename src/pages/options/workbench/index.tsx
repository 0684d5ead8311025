import type { JSX } from "preact";

export function Workbench(_props: { currentText(): string }): JSX.Element | null {
  return null;
}
