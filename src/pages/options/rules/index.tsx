import type { JSX } from "preact";
import { t } from "../../../platform/i18n.ts";
import { Section } from "../../../ui/layout.tsx";

export function RulesSection(): JSX.Element {
  return <Section title={t("navRules")} />;
}
