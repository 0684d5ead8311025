import type { JSX } from "preact";

export function LinkPrompt(): JSX.Element | null {
  return null;
}
