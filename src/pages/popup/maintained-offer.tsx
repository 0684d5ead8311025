import type { JSX } from "preact";

export function MaintainedDefinitionsOffer(): JSX.Element | null {
  return null;
}
