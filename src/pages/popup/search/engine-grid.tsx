import type { JSX } from "preact";
import type { ListedEngine } from "../../../engines/lineup.ts";
import { EngineIcon } from "../../../ui/engines/engine-icon.tsx";

interface EngineGridProps {
  legend: string;
  engines: ListedEngine[];
  currentKey?: string;
  onChoose(listed: ListedEngine, event: MouseEvent): void;
}

export function EngineGrid({ legend, engines, currentKey, onChoose }: EngineGridProps): JSX.Element {
  return (
    <fieldset class="engine-grid">
      <legend class="muted small">{legend}</legend>
      {engines.map((listed) => (
        <button
          key={listed.key}
          type="button"
          class="engine-choice"
          title={[listed.engine.name, listed.engine.description].filter(Boolean).join("\n")}
          aria-current={listed.key === currentKey}
          onClick={(event) => onChoose(listed, event)}
        >
          <EngineIcon of={listed} />
          <span>{listed.engine.name}</span>
        </button>
      ))}
    </fieldset>
  );
}
