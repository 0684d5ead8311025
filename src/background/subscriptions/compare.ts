import type { ChangedLines, Changes } from "../../platform/messages/subscriptions.ts";
import { linesOf } from "../../rules/parse.ts";

const MAX_LINES_SHOWN = 500;
const MAX_LINE_LENGTH = 500;

/** The lines that only one of two texts has. A list's order means nothing, so a moved line is no change. */
export function compareTexts(older: string, newer: string): Changes {
  const surplus = new Map<string, number>();
  const tally = (text: string, step: number) => {
    for (const line of linesOf(text)) {
      const trimmed = line.trim();
      const count = (surplus.get(trimmed) ?? 0) + step;
      if (count === 0) surplus.delete(trimmed);
      else surplus.set(trimmed, count);
    }
  };
  tally(newer, 1);
  tally(older, -1);
  surplus.delete("");

  const collect = (text: string, step: number): ChangedLines => {
    const changed: ChangedLines = { count: 0, lines: [] };
    let number = 0;
    for (const line of linesOf(text)) {
      number++;
      const trimmed = line.trim();
      const count = surplus.get(trimmed) ?? 0;
      if (Math.sign(count) !== step) continue;
      surplus.set(trimmed, count - step);
      if (changed.count++ < MAX_LINES_SHOWN) {
        changed.lines.push({ line: number, text: trimmed.slice(0, MAX_LINE_LENGTH) });
      }
    }
    return changed;
  };
  return { added: collect(newer, 1), removed: collect(older, -1) };
}
