import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/button.tsx";
import { useAction } from "../../ui/hooks.ts";
import { Notice } from "../../ui/layout.tsx";
import type { PanelProps } from "./active-tab.ts";

/** Starts the picker. Opening the popup has granted `activeTab`, so it needs no permission yet. */
export function TeachEngineButton({ tab, repair }: PanelProps & { repair?: boolean }): JSX.Element {
  const { run, error } = useAction();
  async function startPicker(): Promise<void> {
    await browser.scripting.executeScript({
      target: { tabId: tab.id },
      files: ["/picker.js"],
      injectImmediately: true,
    });
    close();
  }
  return (
    <div class="stack" style={{ gap: "4px" }}>
      <Button icon="target" onClick={() => run(startPicker)}>
        {t(repair ? "teachRepair" : "teachStart")}
      </Button>
      {!repair && <p class="muted small">{t("teachStartHint")}</p>}
      <Notice tone="error">{error && t("teachOffLimits")}</Notice>
    </div>
  );
}
