import { release } from '../../threads/buffers.ts';

/** 64 MB, for six million texts. Past that the index starts afresh and a text may be stored twice, which costs only space. */
const MOST_PLACES = 1 << 23;

export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** Finds a text's id without holding the texts. */
export class TextIndex {
  /** A hash and an id at each place. The id of a free place is 0. */
  private table = new Int32Array(2 * 256);
  private count = 0;
  private bytes = 0;
  private readonly mostPlaces: number;
  private readonly mostBytes: number;

  /** It also starts afresh once its texts have `mostBytes`. */
  constructor({ mostPlaces = MOST_PLACES, mostBytes = Infinity } = {}) {
    this.mostPlaces = mostPlaces;
    this.mostBytes = mostBytes;
  }

  hasRoomFor(texts: number, bytes: number): boolean {
    return (this.count + texts) * 4 <= this.mostPlaces * 3 && this.bytes + bytes <= this.mostBytes;
  }

  /** The id of the text, or 0. */
  find(text: string, hash: number, texts: { text(id: number): string }): number {
    const { table } = this;
    const mask = table.length - 2;
    for (let at = (hash << 1) & mask; table[at + 1] !== 0; at = (at + 2) & mask) {
      if (table[at] === hash && texts.text(table[at + 1]) === text) return table[at + 1];
    }
    return 0;
  }

  add(hash: number, id: number, bytes: number): void {
    if (!this.hasRoomFor(1, bytes)) {
      this.table.fill(0);
      this.count = this.bytes = 0;
    } else if (this.count * 8 >= this.table.length * 3) {
      const old = this.table;
      this.table = new Int32Array(old.length * 2);
      for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.place(old[at], old[at + 1]);
      release(old);
    }
    this.count++;
    this.bytes += bytes;
    this.place(hash, id);
  }

  private place(hash: number, id: number): void {
    const { table } = this;
    const mask = table.length - 2;
    let at = (hash << 1) & mask;
    while (table[at + 1] !== 0) at = (at + 2) & mask;
    table[at] = hash;
    table[at + 1] = id;
  }
}
