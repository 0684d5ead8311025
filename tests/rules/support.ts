import { compileIndex } from "../../src/rules/compile.ts";
import { openIndex } from "../../src/rules/judge.ts";

/** Compiles lists, and judges as a page does: with only the shards that the index asks for. */
export async function judgeWith(...texts) {
  const { head, shards } = await compileIndex(texts.map((text, i) => ({ id: `list ${i + 1}`, text })));
  const index = openIndex(head);
  return (address, props = {}) => {
    const url = new URL(address);
    const loaded = new Map(index.shardsFor(url).map((n) => [n, shards[n]]));
    return index.judge({ url, props }, (n) => loaded.get(n));
  };
}

export function nameOf(verdict) {
  return verdict?.action === "highlight" ? `highlight ${verdict.colour}` : (verdict?.action ?? "none");
}

export async function verdictOf(text, address, props = {}) {
  return nameOf((await judgeWith(text))(address, props));
}

export const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("\n");
