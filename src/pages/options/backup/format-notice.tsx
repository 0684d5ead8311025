import type { JSX } from "preact";

export function FormatNotice(): JSX.Element | null {
  return null;
}
