import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LINK_KINDS, type LinkKind } from "../../../platform/stored/subscriptions.ts";
import { lazy } from "../../../ui/lazy.tsx";

export interface ClickedLink {
  kind: LinkKind;
  url: string;
  name: string;
}

const LinkDialog = lazy(async () => (await import("./link-dialog.tsx")).LinkDialog);

/** Asks about the subscription link that led to this page, if one did. */
export function LinkPrompt(): JSX.Element | null {
  const [link, setLink] = useState(takeLinkFromAddress);
  return link ? <LinkDialog link={link} onClose={() => setLink(undefined)} /> : null;
}

function takeLinkFromAddress(): ClickedLink | undefined {
  const query = new URLSearchParams(location.search);
  const kind = LINK_KINDS.find((candidate) => candidate === query.get("subscribe"));
  if (!kind) return undefined;
  // So that neither a reload nor Back asks again.
  history.replaceState(null, "", location.pathname + location.hash);
  return { kind, url: query.get("url") ?? "", name: query.get("name") ?? "" };
}
