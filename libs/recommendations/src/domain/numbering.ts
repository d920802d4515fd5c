/**
 * Numbers things from 0 by their 32-bit hashes, with open addressing. A `Map` of this size takes
 * several times the memory, and stalls the event loop whenever it grows.
 */
export class Numbering {
  size = 0;
  /** Pairs of a hash and its number plus one. At most half of them are in use. */
  private table = new Uint32Array(1024);

  /** -1 if it has none. `isSame` tells apart things whose hashes collide. */
  find(hash: number, isSame?: (number: number) => boolean): number {
    const { table } = this;
    const mask = table.length - 1;
    for (let at = (hash << 1) & mask; table[at + 1] > 0; at = (at + 2) & mask) {
      if (table[at] === hash && (!isSame || isSame(table[at + 1] - 1))) return table[at + 1] - 1;
    }
    return -1;
  }

  add(hash: number): number {
    if (this.size * 4 >= this.table.length) {
      const old = this.table;
      this.table = new Uint32Array(old.length * 2);
      for (let at = 0; at < old.length; at += 2)
        if (old[at + 1] > 0) this.put(old[at], old[at + 1]);
    }
    this.put(hash, ++this.size);
    return this.size - 1;
  }

  private put(hash: number, value: number): void {
    const { table } = this;
    const mask = table.length - 1;
    let at = (hash << 1) & mask;
    while (table[at + 1] > 0) at = (at + 2) & mask;
    table[at] = hash;
    table[at + 1] = value;
  }
}
