export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

const rounded = (value: number, digits: number) =>
  (Number(value.toFixed(digits)) || 0).toLocaleString("en", { minimumFractionDigits: digits });
const inUnit = (unit: string, scale: number, digits: number) => (value: number | undefined) =>
  value === undefined ? undefined : `${rounded(value / scale, digits)}${unit}`;

export const count = inUnit("", 1, 0);
export const milliseconds = inUnit(" ms", 1, 0);
export const seconds = inUnit(" s", 1000, 1);
export const megabytes = inUnit(" MB", 1024 ** 2, 1);
export const times = inUnit("×", 1, 1);

/** A row's cells by heading. A figure that was not measured is undefined. */
export type Row = Record<string, string | undefined>;

/** Gathers rows into tables, and the targets that were missed. */
export class Report {
  readonly missed: string[] = [];
  readonly #tables = new Map<string, Row[]>();

  add(title: string, row: Row): void {
    this.#tables.set(title, [...(this.#tables.get(title) ?? []), row]);
    const cells = Object.entries(row).flatMap(([heading, cell]) => (cell ? `${heading}: ${cell}` : []));
    console.error(`${title}. ${cells.join("; ")}`);
  }

  expect(isMet: boolean, target: string): void {
    if (!isMet) this.missed.push(target);
  }

  toMarkdown(): string {
    const line = (cells: string[]) => `| ${cells.join(" | ")} |`;
    const tables = [...this.#tables].map(([title, rows]) => {
      const headings = [...new Set(rows.flatMap((row) => Object.keys(row).filter((key) => row[key])))];
      const body = rows.map((row) => line(headings.map((heading) => row[heading] ?? "")));
      return [`### ${title}`, "", line(headings), line(headings.map(() => "---")), ...body].join("\n");
    });
    const verdict = this.missed.map((target) => `- Missed: ${target}.`).join("\n");
    return [...tables, verdict || "Every target that was measured is met."].join("\n\n");
  }
}
