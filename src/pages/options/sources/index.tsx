import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../platform/i18n.ts";
import { Section } from "../../../ui/layout.tsx";
import { NewsSettingsCard } from "../news-settings.tsx";
import { SubscriptionList } from "../subscriptions/list.tsx";
import { AllSources } from "./all-sources.tsx";
import { MySources } from "./my-sources.tsx";
import { TestDialog } from "./test-dialog.tsx";
import { askForHosts, type Candidate } from "./testing.ts";
import "./sources.css";

export function SourcesSection(): JSX.Element {
  const [test, setTest] = useState<{ candidates: Candidate[]; asked: Promise<unknown> }>();
  // The first candidate is tested at once, and its hosts can be asked for only during the click.
  const startTest = (candidates: Candidate[]) => setTest({ candidates, asked: askForHosts(candidates[0]) });

  return (
    <Section title={t("navSources")} intro={t("sourcesIntro")}>
      <NewsSettingsCard />
      <MySources onTest={startTest} />
      <SubscriptionList kind="sources" />
      <AllSources onTest={(candidate) => startTest([candidate])} />
      {test && <TestDialog {...test} onClose={() => setTest(undefined)} />}
    </Section>
  );
}
