import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { lazy } from "../../../ui/lazy.tsx";

const ProposalDialog = lazy(async () => (await import("./proposal-dialog.tsx")).ProposalDialog);

/** Asks about the definition that the picker proposed, if that is what opened this page. */
export function TaughtEnginePrompt(): JSX.Element | null {
  const [tab, setTab] = useState(() => new URLSearchParams(location.search).get("taught") ?? "");
  return /^\d{1,10}$/.test(tab) ? <ProposalDialog tabId={Number(tab)} onClosed={() => setTab("")} /> : null;
}
