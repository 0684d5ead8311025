import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../platform/i18n.ts";
import { send } from "../../../platform/send.ts";
import { undoPoint } from "../../../platform/stored/backup.ts";
import { Button } from "../../../ui/button.tsx";
import { Confirm } from "../../../ui/confirm.tsx";
import { saveFile } from "../../../ui/files.tsx";
import { useAction, useStored } from "../../../ui/hooks.ts";
import { Card, Notice, Section } from "../../../ui/layout.tsx";
import { relativeTime } from "../../../ui/time.ts";
import { RestoreCard } from "./restore.tsx";

export function BackupSection(): JSX.Element {
  return (
    <Section title={t("navBackup")} intro={t("backupIntro")}>
      <UndoNotice />
      <ExportCard />
      <RestoreCard />
      <ResetCard />
    </Section>
  );
}

const DONE = { restore: "backupRestored", reset: "backupWasReset", undo: "backupUndone" } as const;

function UndoNotice(): JSX.Element | null {
  const point = useStored(undoPoint);
  const { busy, error, run } = useAction();
  if (!point) return null;
  // Disabling the buttons instead would drop the keyboard's focus.
  const once = (type: "undoReplacement" | "forgetReplacedData") => () => busy || run(() => send(type, {}));
  const actions = (
    <>
      <Button aria-disabled={busy} onClick={once("undoReplacement")}>
        {t(point.action === "undo" ? "backupRedo" : "undo")}
      </Button>
      <Button aria-disabled={busy} look="quiet" onClick={once("forgetReplacedData")}>
        {t("backupForget")}
      </Button>
    </>
  );
  return (
    <>
      <Notice actions={actions}>{t(DONE[point.action], relativeTime(point.at))}</Notice>
      <Notice tone="error">{error}</Notice>
    </>
  );
}

function ExportCard(): JSX.Element {
  const { error, run } = useAction();
  async function exportBackup(): Promise<void> {
    const { text } = await send("exportBackup", {});
    saveFile(`winnow-backup-${new Date().toISOString().slice(0, 10)}.json`, text, "application/json");
  }
  return (
    <Card title={t("backupExportTitle")} intro={t("backupExportIntro")}>
      <div class="row">
        <Button icon="download" onClick={() => run(exportBackup)}>
          {t("backupExport")}
        </Button>
      </div>
      <Notice tone="error">{error}</Notice>
    </Card>
  );
}

function ResetCard(): JSX.Element {
  const [asking, setAsking] = useState(false);
  const { error, run } = useAction();
  const close = () => setAsking(false);
  function reset(): void {
    void run(() => send("resetData", {}));
    close();
  }
  return (
    <Card title={t("backupResetTitle")} intro={t("backupResetIntro")}>
      <div class="row">
        <Button look="danger" icon="trash" onClick={() => setAsking(true)}>
          {t("backupReset")}
        </Button>
      </div>
      <Notice tone="error">{error}</Notice>
      {asking && (
        <Confirm
          title={t("backupResetQuestion")}
          action={t("backupResetConfirm")}
          onConfirm={reset}
          onClose={close}
        >
          {t("backupResetText")}
        </Confirm>
      )}
    </Card>
  );
}
