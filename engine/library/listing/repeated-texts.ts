import type { FoldedTexts } from './folded-texts.ts';

/** A pool may hold one text under several ids. This finds those that repeat an earlier one, and catches up as it grows. */
export class RepeatedTexts {
  /** Pairs of a later id and the first id of its text. */
  private readonly repeats: number[] = [];
  private table = new Uint32Array(0);
  private size = 1;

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
    const { hashes, size } = texts;
    if (size * 1.25 > this.table.length) {
      this.table = new Uint32Array(2 ** Math.ceil(Math.log2(size * 1.3 + 256)));
      this.repeats.length = 0;
      this.size = 1;
    }
    const { table } = this;
    const mask = table.length - 1;
    const shift = Math.clz32(mask);
    for (let id = this.size; id < size; id++) {
      const hash = Math.imul(hashes[id], 0x9e3779b1);
      // The bits that an id leaves free hold more of the hash, which spares most visits to other texts.
      const tag = hash << (32 - shift);
      let place = hash >>> shift;
      while (table[place] !== 0 && ((table[place] & ~mask) !== tag || texts.compare(table[place] & mask, id) !== 0)) {
        place = (place + 1) & mask;
      }
      if (table[place] === 0) table[place] = tag | id;
      else this.repeats.push(id, table[place] & mask);
    }
    this.size = size;
    return this;
  }
}
