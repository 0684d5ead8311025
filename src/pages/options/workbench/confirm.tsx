import type { JSX } from "preact";

export function TaughtEnginePrompt(): JSX.Element | null {
  return null;
}
