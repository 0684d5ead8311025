/**
 * Mozilla's version order. Each dotted part is a number, a string, a number and a string, all optional:
 * 1.0pre1 < 1.0 = 1.0.0 < 1.1a < 1.1pre = 1.0+ < 1.1 < 1.*
 */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a.split("."), b.split(".")];
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const [x, y] = [piecesOf(left[i] ?? ""), piecesOf(right[i] ?? "")];
    const order = compare(x[0], y[0]) || compare(x[1], y[1]) || compare(x[2], y[2]) || compare(x[3], y[3]);
    if (order) return order;
  }
  return 0;
}

/** A missing string sorts after every other: a release follows its betas. */
const NO_STRING = "\uFFFF";

function piecesOf(part: string): [number, string, number, string] {
  if (part === "*") return [Number.POSITIVE_INFINITY, NO_STRING, 0, NO_STRING];
  const [, a = "0", b = "", c = "0", d = ""] = part.match(/^(-?\d+)?(\+|[^\d+-]*)([+-]?\d+)?(.*)$/s) ?? [];
  if (b === "+") return [Number(a) + 1, "pre", 0, NO_STRING];
  return [Number(a), b || NO_STRING, Number(c), d || NO_STRING];
}

export function compare<T extends number | string>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
