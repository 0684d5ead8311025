import { originsToRequest } from "../../../news/search/selection.ts";
import type { Source } from "../../../news/source/source.ts";
import { requestOrigins } from "../../../platform/permissions.ts";
import { send } from "../../../platform/send.ts";
import { keysOf } from "../../news/use-newsroom.ts";

/** Asks for the sources' hosts. The browser's prompt may close the popup, so the background stands by. */
export function requestSources(sources: Source[], terms: string): void {
  const origins = originsToRequest(sources, terms);
  void requestOrigins(origins);
  void send("resumeWhenAllowed", { terms, keys: keysOf(sources), origins });
}
