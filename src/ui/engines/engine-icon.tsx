import type { JSX } from "preact";
import type { ListedEngine } from "../../engines/lineup.ts";
import "./engine-icon.css";

export function EngineIcon({ of: { engine, tile } }: { of: ListedEngine }): JSX.Element {
  if (engine.icon) return <img class="engine-icon" src={engine.icon} alt="" draggable={false} />;
  return (
    <span class="engine-icon" style={{ background: tile.color }} data-letters={tile.letters} aria-hidden />
  );
}
