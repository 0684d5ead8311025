import { type OpenIndex, openIndex, type SearchResult, type Verdict } from "../rules/judge.ts";
import { native } from "./native.ts";
import { readAll } from "./storage.ts";
import { type IndexPointer, myIndex, shardKey, subscribedIndex } from "./stored/compiled.ts";

/** Enough for a page of results, and a bound on what endless scrolling keeps. */
const MOST_CACHED_SHARDS = 400;

export type Verdicts = (Verdict | undefined)[];

/**
 * Judges results from storage alone, so it needs no running worker. It reads only the shards of the
 * hosts that it is asked about: its cost follows the results, not the size of the lists.
 */
export class Judge {
  #indexes: (OpenIndex & { generation: string })[] = [];
  readonly #shards = new Map<string, string>();

  /** Takes the indexes in order of priority, and says whether any has changed. */
  use(...pointers: (IndexPointer | null)[]): boolean {
    const before = this.#indexes;
    this.#indexes = pointers
      .filter((pointer) => pointer !== null)
      .map(
        ({ generation, head }) =>
          before.find((index) => index.generation === generation) ?? { ...openIndex(head), generation },
      );
    return before.length !== this.#indexes.length || before.some((index, i) => index !== this.#indexes[i]);
  }

  /** The verdicts, if they need no reading. */
  judgeNow(results: SearchResult[]): Verdicts | undefined {
    const isAtHand = results.every((result) => this.#keysFor(result).every((key) => this.#shards.has(key)));
    return isAtHand ? results.map((result) => this.#verdictOn(result)) : undefined;
  }

  async judge(results: SearchResult[]): Promise<Verdicts> {
    const indexes = this.#indexes;
    const keys = [...new Set(results.flatMap((result) => this.#keysFor(result)))];
    const missing = keys.filter((key) => !this.#shards.has(key));
    const shards = Object.fromEntries(keys.map((key) => [key, this.#shards.get(key)]));
    if (missing.length > 0) Object.assign(shards, await native.storage.local.get(missing));

    // A shard is gone when its index has been replaced since the pointer was read.
    const isIncomplete = missing.some((key) => shards[key] === undefined);
    if (
      indexes !== this.#indexes ||
      (isIncomplete && this.use(...(await readAll(myIndex, subscribedIndex))))
    ) {
      return this.judge(results);
    }
    for (const key of keys) this.#shards.set(key, shards[key] ?? "");
    const verdicts = results.map((result) => this.#verdictOn(result));
    for (const oldest of this.#shards.keys()) {
      if (this.#shards.size <= MOST_CACHED_SHARDS) break;
      this.#shards.delete(oldest);
    }
    return verdicts;
  }

  #keysFor({ url }: SearchResult): string[] {
    return this.#indexes.flatMap((index) => index.shardsFor(url).map((n) => shardKey(index.generation, n)));
  }

  #verdictOn(result: SearchResult): Verdict | undefined {
    for (const index of this.#indexes) {
      const verdict = index.judge(result, (n) => this.#shards.get(shardKey(index.generation, n)) ?? "");
      if (verdict) return verdict;
    }
    return undefined;
  }
}

/** A judge of the rules now in force: the user's own, then the subscriptions. */
export async function loadJudge(): Promise<Judge> {
  const judge = new Judge();
  judge.use(...(await readAll(myIndex, subscribedIndex)));
  return judge;
}
