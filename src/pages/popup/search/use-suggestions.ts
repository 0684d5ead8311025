import { useState } from "preact/hooks";
import type { Suggestions } from "../../../platform/messages/engines.ts";
import { onPermissionsChanged } from "../../../platform/permissions.ts";
import { send } from "../../../platform/send.ts";
import { useAbortable } from "../../../ui/hooks.ts";

const NONE: Suggestions = { texts: [] };

/**
 * Suggestions for what the user has typed. Until they type, nothing is asked and the background sleeps.
 * It is the background that waits for a pause and cancels outdated requests, as for the address bar.
 */
export function useSuggestions(key: string, terms: string | undefined, isPrivate: boolean): Suggestions {
  const [suggestions, setSuggestions] = useState(NONE);
  useAbortable(
    (signal) => {
      if (terms === undefined) return;
      const ask = async () => {
        const reply = await send("suggestTerms", { key, terms, isPrivate }).catch(() => NONE);
        if (!signal.aborted) setSuggestions(reply);
      };
      onPermissionsChanged(ask, signal);
      void ask();
    },
    [key, terms],
  );
  return suggestions;
}
