import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Engine } from "../../engines/engine.ts";
import type { Lineup } from "../../engines/lineup.ts";
import type { FeedSearch } from "../../engines/opensearch/feed.ts";
import { engineByKey } from "../../engines/pick.ts";
import { t } from "../../platform/i18n.ts";
import type { Installation } from "../../platform/messages/engines.ts";
import { originPattern, requestOrigins } from "../../platform/permissions.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../button.tsx";
import { useAction } from "../hooks.ts";
import { Notice } from "../layout.tsx";
import { ProblemList } from "../problem-list.tsx";
import { useMissingOrigins } from "../use-missing-origins.ts";

/** What came of adding a description, and what more it could do. */
export function InstalledNotice({
  outcome,
  lineup,
}: {
  outcome: Installation;
  lineup: Lineup;
}): JSX.Element | null {
  const { added, feed, problems } = outcome;
  const engine = engineByKey(lineup, added?.key)?.engine;
  // It has been removed since.
  if (added && !engine) return null;
  return (
    <>
      <Notice tone={added ? "info" : "error"}>
        <p>{added ? t("enginesAdded", added.name) : t("enginesNotAdded")}</p>
        <ProblemList problems={problems} most={4} />
      </Notice>
      {engine && <AccessNotice engine={engine} />}
      {feed && <FeedOffer feed={feed} />}
    </>
  );
}

/** Asks for the hosts that an engine's suggestions and updates come from. Searching needs none. */
export function AccessNotice({ engine }: { engine: Engine }): JSX.Element | null {
  const addresses = [engine.suggestions?.template, engine.updateUrl].filter(
    (address) => address !== undefined,
  );
  const missing = useMissingOrigins([...new Set(addresses.map(originPattern))]);
  if (!missing?.length) return null;
  return (
    <Notice actions={<Button onClick={() => requestOrigins(missing)}>{t("allow")}</Button>}>
      {t(engine.updateUrl ? "enginesUpdatesNeed" : "enginesSuggestionsNeed", hostsOf(missing))}
    </Notice>
  );
}

export function hostsOf(originPatterns: string[]): string {
  return originPatterns.map((pattern) => pattern.split("/")[2]).join(", ");
}

function FeedOffer({ feed }: { feed: FeedSearch }): JSX.Element {
  const [done, setDone] = useState(false);
  const { busy, error, run } = useAction();
  const add = () => run(() => send("addFeedSource", feed).then(() => setDone(true)));
  if (done) return <Notice>{t("enginesFeedAdded", feed.name)}</Notice>;
  const button = (
    <Button icon="feed" disabled={busy} onClick={add}>
      {t("enginesAddFeed")}
    </Button>
  );
  return (
    <Notice tone={error ? "error" : "info"} actions={button}>
      {error ?? t("enginesHasFeed", feed.name)}
    </Notice>
  );
}
