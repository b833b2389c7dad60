import type { FoldedTexts } from './folded-texts.ts';

const BATCH = 256;

/** A pool may hold one text under several ids. This finds those that repeat an earlier one, and catches up as it grows. */
export class RepeatedTexts {
  /** Pairs of a later id and the first id of its text. */
  private readonly repeats: number[] = [];
  private table = new Int32Array(0);
  private size = 1;
  private readonly batch = new Int32Array(BATCH);

  /** Moves what was counted for later ids to the first ones, in place. */
  merge(counts: Uint32Array): Uint32Array {
    const { repeats } = this;
    for (let index = 0; index < repeats.length; index += 2) {
      counts[repeats[index + 1]] += counts[repeats[index]];
      counts[repeats[index]] = 0;
    }
    return counts;
  }

  /** Gives later ids the values of the first ones, in place. */
  spread(values: Uint8Array): void {
    const { repeats } = this;
    for (let index = 0; index < repeats.length; index += 2) values[repeats[index]] = values[repeats[index + 1]];
  }

  catchUp(texts: FoldedTexts): this {
    const { size } = texts;
    if (size * 1.25 > this.table.length) {
      this.table = new Int32Array(2 ** Math.ceil(Math.log2(size * 1.3 + 256)));
      this.repeats.length = 0;
      this.size = 1;
    }
    for (; this.size < size; this.size = Math.min(size, this.size + BATCH)) {
      this.addBatch(texts, this.size, Math.min(size, this.size + BATCH));
    }
    return this;
  }

  private addBatch(texts: FoldedTexts, first: number, end: number): void {
    const { table, batch } = this;
    const { hashes } = texts;
    const mask = table.length - 1;
    const shift = Math.clz32(mask);
    // With no branch between them, these visits to memory overlap, and the next loop finds its places in the cache.
    for (let id = first; id < end; id++) batch[id - first] = table[hashes[id] >>> shift];
    for (let id = first; id < end; id++) {
      // The bits that an id leaves free hold more of the hash, which spares most visits to other texts.
      const tag = hashes[id] << (32 - shift);
      let place = (hashes[id] >>> shift) & mask;
      for (; table[place] !== 0; place = (place + 1) & mask) {
        const other = table[place] & mask;
        if ((table[place] & ~mask) === tag && hashes[other] === hashes[id] && texts.compare(other, id) === 0) break;
      }
      if (table[place] === 0) table[place] = tag | id;
      else this.repeats.push(id, table[place] & mask);
    }
  }
}
