/** The most games that one hash is good for. More would make a file of one game in a million rounds quadratic. */
export const CROWD = 32;

const MOST_FULL = 0.75;

/** Files game ids under 32-bit hashes, in 10 to 15 bytes a game. */
export class IdTable {
  /** By id. */
  private hashes: Uint32Array<ArrayBuffer>;
  /** Ids, with 0 for a free place. */
  private table: Uint32Array<ArrayBuffer>;
  private count = 0;

  constructor(games: number) {
    this.hashes = new Uint32Array(games + 1);
    this.table = new Uint32Array(2 ** Math.ceil(Math.log2(games / MOST_FULL + 1024)));
  }

  /** Puts the ids that are filed under a hash into `found`, and gives their number. */
  find(hash: number, found: Uint32Array): number {
    const { table, hashes } = this;
    const mask = table.length - 1;
    let count = 0;
    for (let place = hash & mask; table[place] !== 0; place = (place + 1) & mask) {
      if (hashes[table[place]] === hash) found[count++] = table[place];
    }
    return count;
  }

  /** The hash must have fewer than CROWD games. */
  add(id: number, hash: number): void {
    if (id >= this.hashes.length)
      this.hashes = new Uint32Array(this.hashes.buffer.transfer((id + (id >> 2) + 1024) * 4));
    this.hashes[id] = hash;
    if (++this.count > this.table.length * MOST_FULL) {
      const old = this.table;
      this.table = new Uint32Array(old.length * 2);
      for (let place = 0; place < old.length; place++) if (old[place] !== 0) this.place(old[place]);
      // Frees the memory now, rather than at some later collection.
      old.buffer.transfer(0);
    }
    this.place(id);
  }

  private place(id: number): void {
    const { table } = this;
    const mask = table.length - 1;
    let place = this.hashes[id] & mask;
    while (table[place] !== 0) place = (place + 1) & mask;
    table[place] = id;
  }
}
