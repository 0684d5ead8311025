import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Lineup, ListedEngine } from "../../../engines/lineup.ts";
import { engineByKey } from "../../../engines/pick.ts";
import { t } from "../../../platform/i18n.ts";
import { send } from "../../../platform/send.ts";
import { IconButton } from "../../../ui/button.tsx";
import { EngineIcon } from "../../../ui/engines/engine-icon.tsx";
import { Switch } from "../../../ui/fields.tsx";
import { useAction } from "../../../ui/hooks.ts";
import { Card, Notice } from "../../../ui/layout.tsx";
import { EngineDetails } from "./details.tsx";
import { SavedInput } from "./saved-input.tsx";

const DRAGGED_ENGINE = "application/x-winnow-engine";

export function EngineList({ lineup }: { lineup: Lineup }): JSX.Element {
  const [openKey, setOpenKey] = useState<string>();
  const open = engineByKey(lineup, openKey);
  return (
    <Card title={t("enginesYours")} intro={t("enginesYoursIntro")}>
      <ol class="rows">
        {lineup.engines.map((listed, place) => (
          <Row key={listed.key} {...{ listed, place, lineup }} onOpen={() => setOpenKey(listed.key)} />
        ))}
      </ol>
      {open && <EngineDetails listed={open} onClose={() => setOpenKey(undefined)} />}
    </Card>
  );
}

interface RowProps {
  listed: ListedEngine;
  place: number;
  lineup: Lineup;
  onOpen(): void;
}

function Row({ listed, place, lineup, onOpen }: RowProps): JSX.Element {
  const { key, engine, keyword, hidden, updateFailure } = listed;
  const { error, run } = useAction();
  // Moving an element takes the focus from it.
  const pressed = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = null;
  }, [place]);

  const moveButton = (icon: "up" | "down", label: string, to: number) => (
    <IconButton
      icon={icon}
      label={label}
      aria-disabled={!lineup.engines[to]}
      onClick={({ currentTarget }) => {
        if (!lineup.engines[to]) return;
        pressed.current = currentTarget;
        void run(() => send("moveEngine", { key, to }));
      }}
    />
  );

  return (
    <li
      class={hidden ? "engine-row hidden" : "engine-row"}
      onDragOver={(event) => event.dataTransfer?.types.includes(DRAGGED_ENGINE) && event.preventDefault()}
      onDrop={({ dataTransfer }) => {
        const dragged = dataTransfer?.getData(DRAGGED_ENGINE);
        if (dragged) void run(() => send("moveEngine", { key: dragged, to: place }));
      }}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the arrow buttons do the same by keyboard. */}
      <div
        class="engine-name"
        draggable
        onDragStart={(event) => event.dataTransfer?.setData(DRAGGED_ENGINE, key)}
      >
        <EngineIcon of={listed} />
        <strong>{engine.name}</strong>
        {key === lineup.defaultKey && <span class="badge">{t("enginesBadgeDefault")}</span>}
        {key === lineup.privateDefaultKey && <span class="badge">{t("enginesBadgePrivate")}</span>}
        {updateFailure && <span class="badge engine-failed">{t("enginesBadgeFailed")}</span>}
      </div>
      <div class="engine-controls">
        <SavedInput
          aria-label={t("enginesKeywordOf", engine.name)}
          placeholder={t("enginesKeyword")}
          stored={keyword}
          onSave={(text) => run(() => send("setEngineKeyword", { key, keyword: text }))}
        />
        {moveButton("up", t("enginesMoveUp", engine.name), place - 1)}
        {moveButton("down", t("enginesMoveDown", engine.name), place + 1)}
        <IconButton icon="edit" label={t("enginesDetailsOf", engine.name)} onClick={onOpen} />
        <Switch
          aria-label={t("enginesShow", engine.name)}
          checked={!hidden}
          onChange={(shown) => run(() => send("hideEngine", { key, hidden: !shown }))}
        />
      </div>
      <Notice tone="error">{error}</Notice>
    </li>
  );
}
