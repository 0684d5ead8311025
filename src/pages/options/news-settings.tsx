import type { JSX } from "preact";
import { t } from "../../platform/i18n.ts";
import { Card } from "../../ui/layout.tsx";
import { NewsSettingsFields } from "../news/settings.tsx";
import { addressOf } from "../news/view.ts";

export function NewsSettingsCard(): JSX.Element {
  const open = (
    <a class="button" href={addressOf({ kind: "search", terms: "", keys: [] })}>
      {t("newsOpenPage")}
    </a>
  );
  return (
    <Card title={t("newsSettings")} actions={open}>
      <NewsSettingsFields />
    </Card>
  );
}
