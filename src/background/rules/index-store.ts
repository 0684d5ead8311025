import browser from "webextension-polyfill";
import { type Item, item, read, readAll } from "../../platform/storage.ts";
import { type IndexPointer, shardKey } from "../../platform/stored/compiled.ts";
import { compileIndex } from "../../rules/compile.ts";
import { MB } from "../../text/size.ts";
import { createQueue } from "../queue.ts";
import { type Write, writing } from "../store.ts";

/** Small enough that a page's read, or a block, never waits long behind one write. */
const BATCH_BYTES = MB / 2;
const BATCH_KEYS = 1000;

type Generation = Omit<IndexPointer, "head">;

/** Compiles lists and stores their shards. Committing the returned write puts them in force. */
type Stage = (
  lists: { id: string; text: string }[],
  onProgress?: (fraction: number) => void,
) => Promise<Write>;

/**
 * Keeps one rule index in storage. A new one is stored beside the current one under a new generation,
 * and becomes current in a single write of the pointer, so being stopped halfway loses nothing.
 */
export class IndexStore {
  /** Every generation that may have shards. It is written first, so that abandoned ones can be found. */
  readonly #ledger: Item<Generation[]>;
  readonly #enqueue = createQueue();

  constructor(private readonly pointer: Item<IndexPointer | null>) {
    this.#ledger = item(`${pointer.key}.generations`, []);
  }

  /** `work` stages an index and commits it. Afterwards all but the current generation are deleted. */
  replace(work: (stage: Stage) => Promise<void>): Promise<void> {
    const replaced = this.#enqueue(() => work((lists, onProgress) => this.#stage(lists, onProgress)));
    void this.#enqueue(() => this.#sweep());
    return replaced;
  }

  async #stage(...[lists, onProgress]: Parameters<Stage>): Promise<Write> {
    if (lists.every(({ text }) => text === "")) return writing(this.pointer, null);
    const { head, shards } = await compileIndex(lists, (fraction) => onProgress?.(fraction * 0.7));
    const staged = { generation: crypto.randomUUID().slice(0, 8), shardCount: shards.length };
    if (shards.length > 0) await this.#record([...(await read(this.#ledger)), staged]);

    let batch: Record<string, string> = {};
    let bytes = 0;
    for (const [n, shard] of shards.entries()) {
      batch[shardKey(staged.generation, n)] = shard;
      bytes += shard.length;
      if (bytes < BATCH_BYTES && n < shards.length - 1) continue;
      await browser.storage.local.set(batch);
      onProgress?.(0.7 + (0.3 * (n + 1)) / shards.length);
      batch = {};
      bytes = 0;
    }
    return writing(this.pointer, { ...staged, head });
  }

  async #sweep(): Promise<void> {
    const [current, generations] = await readAll(this.pointer, this.#ledger);
    const isCurrent = ({ generation }: Generation) => generation === current?.generation;
    if (generations.every(isCurrent)) return;
    const keys = generations
      .filter((generation) => !isCurrent(generation))
      .flatMap(({ generation, shardCount }) =>
        Array.from({ length: shardCount }, (_, n) => shardKey(generation, n)),
      );
    while (keys.length > 0) await browser.storage.local.remove(keys.splice(0, BATCH_KEYS));
    await this.#record(generations.filter(isCurrent));
  }

  #record(generations: Generation[]): Promise<void> {
    return browser.storage.local.set({ [this.#ledger.key]: generations });
  }
}
