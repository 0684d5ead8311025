import { KB } from "../text/size.ts";
import { hashOf, PATH_STEP } from "./layout.ts";
import { ANY_PATH, type Rule, type Site } from "./rule.ts";

/** Storage costs per key, so past this many shards they grow instead. A power of two. */
const MAX_SHARDS = 16_384;
const SHARD_LENGTH = 1.5 * KB;
/** A key is crowded when its entries fill this many shards. */
const CROWDED_SHARDS = 3;

/** Files the rules that name a site. `layout.ts` describes the outcome. */
export class ShardWriter {
  /** As many as there can be shards. They are merged once the total size is known. */
  private readonly buckets = Array.from({ length: MAX_SHARDS }, (): string[] => []);
  private readonly crowded: string[] = [];
  private length = 0;

  add({ rank, condition }: Rule, { host, subdomains, path }: Site, place: number): void {
    const fields = [host, place.toString(36)];
    if (rank !== 0 || !subdomains || path !== ANY_PATH || condition) {
      fields.push(String(rank), subdomains ? "*" : "=", path);
      if (condition) fields.push(JSON.stringify(condition));
    }
    const entry = fields.join(" ");
    this.length += entry.length + 1;
    this.bucketOf(firstKey(host)).push(entry);
  }

  /** Yields between steps, so that its caller can pause. */
  *finish(): Generator<undefined, { shards: string[]; crowded: string[] }> {
    if (this.length === 0) return { shards: [], crowded: [] };
    const count = Math.min(MAX_SHARDS, 2 ** Math.ceil(Math.log2(Math.max(1, this.length / SHARD_LENGTH))));
    const limit = CROWDED_SHARDS * Math.max(SHARD_LENGTH, this.length / count);

    const overfull = this.buckets
      .filter((bucket) => lengthOf(bucket) > limit)
      .map((bucket) => bucket.splice(0));
    for (const entries of overfull) {
      for (const [key, group] of groupBy(entries, (entry) => firstKey(hostIn(entry)))) {
        yield* this.spread(key, lengthOf(group) > limit ? withoutRepeats(group) : group, limit);
      }
    }

    const shards: string[] = [];
    for (let n = 0; n < count; n++) {
      let shard = "\n";
      for (let i = n; i < MAX_SHARDS; i += count) {
        const bucket = this.buckets[i];
        if (bucket?.length) shard += `${bucket.splice(0).join("\n")}\n`;
      }
      shards.push(shard);
      yield;
    }
    return { shards, crowded: this.crowded };
  }

  private *spread(key: string, entries: string[], limit: number): Generator<undefined> {
    const isCrowded = entries.length > 1 && lengthOf(entries) > limit;
    if (isCrowded) this.crowded.push(key);
    for (const [next, group] of groupBy(entries, (entry) => (isCrowded ? nextKey(key, entry) : key))) {
      if (next !== key) yield* this.spread(next, group, limit);
      else for (const entry of group) this.bucketOf(key).push(entry);
    }
    yield;
  }

  private bucketOf(key: string): string[] {
    return this.buckets[hashOf(key) % MAX_SHARDS] ?? [];
  }
}

const hostIn = (entry: string) => entry.slice(0, entry.indexOf(" "));
const lengthOf = (entries: string[]) => entries.reduce((sum, entry) => sum + entry.length + 1, 0);

function firstKey(host: string): string {
  return host.slice(host.lastIndexOf(".", host.lastIndexOf(".") - 1) + 1);
}

/** The deepest that a path is followed, so that a long shared prefix does not fill the head. */
const MAX_PATH_KEY = 32 * PATH_STEP;

/** The key one step further than `key`, or `key` itself if the entry says no more. */
function nextKey(key: string, entry: string): string {
  const host = hostIn(entry);
  if (host.length > key.length) return host.slice(host.lastIndexOf(".", host.length - key.length - 2) + 1);
  const length = key.length - host.length + PATH_STEP;
  const prefix = entry.split(" ", 5)[4]?.slice(0, length) ?? "";
  return prefix.length === length && length <= MAX_PATH_KEY && !prefix.includes("*") ? host + prefix : key;
}

/** Of entries that differ only in their place, the first always decides. */
function withoutRepeats(entries: string[]): string[] {
  const seen = new Set<string>();
  return entries.filter((entry) => seen.size < seen.add(entry.replace(/ \w+/, "")).size);
}

function groupBy(entries: string[], keyOf: (entry: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    groups.get(key)?.push(entry) ?? groups.set(key, [entry]);
  }
  return groups;
}
