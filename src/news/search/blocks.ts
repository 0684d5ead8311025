/** A short list has a block for each item, which gives later items many places to land. */
const SEED_BLOCKS = 200;
const FULL_BLOCK = 32;

export interface Block<Item> {
  key: number;
  items: Item[];
}

/**
 * Groups a list that grows anywhere into runs, such that an item stays in the block that it was first
 * given. Moving it to another would mean building its elements again.
 */
export class Blocks {
  #placed = new Map<string, number>();
  #keys = 0;

  has(id: string): boolean {
    return this.#placed.has(id);
  }

  /** Takes the whole list in sections, which no block spans, and forgets what is no longer in it. */
  arrange<Item extends { id: string }>(sections: Item[][]): Block<Item>[][] {
    const arranged = sections.map((items) => this.#arrangeSection(items));
    if (this.#placed.size > sections.reduce((sum, { length }) => sum + length, 0)) {
      const entries = arranged.flat().flatMap(({ key, items }) => items.map(({ id }) => [id, key] as const));
      this.#placed = new Map(entries);
    }
    return arranged;
  }

  #arrangeSection<Item extends { id: string }>(items: Item[]): Block<Item>[] {
    const blocks: Block<Item>[] = [];
    const opened = new Set<number>();
    const open = (key: number) => {
      const block: Block<Item> = { key, items: [] };
      blocks.push(block);
      opened.add(key);
      return block;
    };
    let newcomers: Item[] = [];
    const placeNewcomers = (where: "inside" | "between") => {
      for (const item of newcomers) {
        const last = blocks.at(-1);
        const joins =
          last &&
          (where === "inside" || (this.#placed.size >= SEED_BLOCKS && last.items.length < FULL_BLOCK));
        const block = joins ? last : open(this.#keys++);
        block.items.push(item);
        this.#placed.set(item.id, block.key);
      }
      newcomers = [];
    };

    for (const item of items) {
      const key = this.#placed.get(item.id);
      const last = blocks.at(-1);
      if (last && key === last.key) {
        placeNewcomers("inside");
        last.items.push(item);
      } else if (key === undefined || opened.has(key)) {
        // An item whose block lies further up has changed its place in the order.
        newcomers.push(item);
      } else {
        placeNewcomers("between");
        open(key).items.push(item);
      }
    }
    placeNewcomers("between");
    return blocks;
  }
}
