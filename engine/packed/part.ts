// The container of `lines`, `branches` and `notes`: a run of 16-bit words for each game.
import { LINE_OFFSETS } from './layout.ts';

/** Reads a part in place. */
export class Part {
  readonly count: number;
  /** Game `slot` has the words from `offsets[slot]` up to `offsets[slot + 1]`. */
  readonly offsets: Uint32Array;
  readonly words: Uint16Array;

  constructor(bytes: Uint8Array) {
    const { buffer, byteOffset } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
    this.count = new Uint32Array(buffer, byteOffset, 1)[0];
    this.offsets = new Uint32Array(buffer, byteOffset + LINE_OFFSETS, this.count + 1);
    const wordsAt = LINE_OFFSETS + this.offsets.byteLength;
    this.words = new Uint16Array(buffer, byteOffset + wordsAt, (bytes.length - wordsAt) >> 1);
  }

  isEmpty(slot: number): boolean {
    return this.offsets[slot] === this.offsets[slot + 1];
  }

  /** A view of one game's words. */
  of(slot: number): Uint16Array {
    return this.words.subarray(this.offsets[slot], this.offsets[slot + 1]);
  }
}

/** The zeroed words of builders that have ended, since fresh memory is slow to touch. */
const spareWords: Uint16Array<ArrayBuffer>[] = [];
const MOST_SPARE_WORDS = 4 << 20;

export class PartBuilder {
  /** Two views of one buffer, which are replaced when it grows. */
  words = spareWords.pop() ?? new Uint16Array(32);
  bytes = new Uint8Array(this.words.buffer);
  private readonly offsets = [0];
  private length = 0;

  get count(): number {
    return this.offsets.length - 1;
  }

  /** Gives the present game more words, and returns where they start. */
  extend(words: number): number {
    const at = this.length;
    this.length += words;
    if (this.length > this.words.length) {
      this.words = new Uint16Array(this.words.buffer.transfer(this.length * 6));
      this.bytes = new Uint8Array(this.words.buffer);
    }
    return at;
  }

  /** Writes 32 bits as two words. */
  setLong(at: number, value: number): void {
    this.words[at] = value;
    this.words[at + 1] = value >>> 16;
  }

  append(words: ArrayLike<number>): void {
    const at = this.extend(words.length);
    this.words.set(words, at);
  }

  endGame(): void {
    this.offsets.push(this.length);
  }

  /** Without a source, the games are empty. */
  copy(source: Part | undefined, firstSlot: number, count: number): void {
    const shift = this.length - (source?.offsets[firstSlot] ?? 0);
    if (source) this.append(source.words.subarray(source.offsets[firstSlot], source.offsets[firstSlot + count]));
    for (let slot = firstSlot; slot < firstSlot + count; slot++) {
      this.offsets.push(shift + (source?.offsets[slot + 1] ?? 0));
    }
  }

  finish(): Uint8Array<ArrayBuffer> {
    const { count, offsets } = this;
    const wordsAt = LINE_OFFSETS + offsets.length * 4;
    const bytes = new Uint8Array(wordsAt + offsets[count] * 2);
    const header = new Uint32Array(bytes.buffer, 0, offsets.length + 1);
    header[0] = count;
    header.set(offsets, 1);
    new Uint16Array(bytes.buffer, wordsAt).set(this.words.subarray(0, offsets[count]));
    return bytes;
  }

  /** Leaves this builder's memory to the next one. It must not be used again. */
  recycle(): void {
    if (this.length <= MOST_SPARE_WORDS) spareWords.push(this.words.fill(0, 0, this.length));
  }
}
