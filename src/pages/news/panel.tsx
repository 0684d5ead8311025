import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

interface PanelProps {
  title: string;
  /** What is worth knowing while it is folded. */
  note: string | false;
  children: ComponentChildren;
}

/** A part of the side column. It starts folded where it would push the results off a small screen. */
export function Panel({ title, note, children }: PanelProps): JSX.Element {
  const [startsOpen] = useState(() => matchMedia("(width >= 900px)").matches);
  return (
    <details class="news-panel" open={startsOpen}>
      <summary>
        <h2>{title}</h2>
        {note && <span class="badge">{note}</span>}
      </summary>
      {children}
    </details>
  );
}
