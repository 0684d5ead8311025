import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { useAbortable } from "../../ui/hooks.ts";

const wideWindow = matchMedia("(width >= 900px)");

interface PanelProps {
  title: string;
  /** What is worth knowing while it is folded. */
  note: string | false;
  children: ComponentChildren;
}

/** A part of the side column. It folds where it would push the results off a small screen. */
export function Panel({ title, note, children }: PanelProps): JSX.Element {
  const [hasRoom, setHasRoom] = useState(wideWindow.matches);
  useAbortable((signal) => {
    wideWindow.addEventListener("change", ({ matches }) => setHasRoom(matches), { signal });
  }, []);
  return (
    <details class="news-panel" open={hasRoom}>
      <summary>
        <h2>{title}</h2>
        {note && <span class="badge">{note}</span>}
      </summary>
      {children}
    </details>
  );
}
