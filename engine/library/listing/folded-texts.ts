// Millions of names take seconds to turn into strings. So a pool is folded as bytes, and searched and sorted as bytes.
import type { TextPool, TextRun } from '../storage/text-pool.ts';
import { foldText } from '../tag-values.ts';

/** Ends each folded text, and sorts before every byte within one. */
export const END = 0x0a;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** By byte of a JSON string, what it folds to; 0 where that takes more thought. */
const FOLDED_ASCII = new Uint8Array(256).map((_, byte) =>
  byte > 0x7f || byte === QUOTE || byte === BACKSLASH ? 0 : String.fromCharCode(byte).toLowerCase().charCodeAt(0),
);

/** As `foldText`, in UTF-8. Punctuation beyond ASCII becomes a space, so that every high byte is part of a word. */
export function foldToBytes(text: string): Buffer {
  return Buffer.from(foldText(text).replace(/(?![ -~])[\p{P}\p{Z}\p{Cc}\p{Cs}]/gu, ' '));
}

/** By the bytes of a character or an escape, read as one number. */
const foldedCharacters = new Map<number, Uint8Array>();

function characterLength(json: Uint8Array, at: number): number {
  if (json[at] === BACKSLASH) return json[at + 1] === 0x75 ? 6 : 2;
  return json[at] < 0xe0 ? 2 : json[at] < 0xf0 ? 3 : 4;
}

function foldCharacter(json: Buffer, at: number, length: number): Uint8Array {
  let key = 0;
  for (let index = at; index < at + length; index++) key = key * 256 + json[index];
  let folded = foldedCharacters.get(key);
  if (!folded) {
    folded = foldToBytes(JSON.parse(`"${json.toString('utf8', at, at + length)}"`) as string);
    foldedCharacters.set(key, folded);
  }
  return folded;
}

function grown(array: Uint32Array<ArrayBuffer>, length: number): Uint32Array<ArrayBuffer> {
  return length <= array.length ? array : new Uint32Array(array.buffer.transfer(Math.ceil(length * 1.1) * 4));
}

interface Run extends TextRun {
  json: Buffer;
}

/** The texts of a pool in lower case and without accents, one after another. It catches up as the pool grows. */
export class FoldedTexts {
  /** Every text id is below this. */
  size = 1;
  /** Text `id` has the bytes from `starts[id]` up to `starts[id + 1]`, of which the last is END. */
  bytes = Buffer.from(Uint8Array.of(END).buffer);
  starts = Uint32Array.of(0, 1);
  /** By id, of the text as it is stored. */
  hashes = new Uint32Array(1);
  /** By id, where its opening quote stands in its run. */
  private places = new Uint32Array(1);
  private readonly runs: Run[] = [];
  private lastRun: Run = { first: 0, count: 1, json: Buffer.from('""]') };

  constructor() {
    this.runs.push(this.lastRun);
  }

  catchUp(pool: TextPool): this {
    const size = pool.size();
    const fresh: Run[] = [];
    for (let id = this.size; id < size;) {
      const { first, count, json } = pool.storedRun(id);
      id = first + count;
      fresh.push({ first, count, json: Buffer.from(json.buffer, json.byteOffset, json.length) });
    }
    this.reserve(fresh.reduce((bytes, { json }) => bytes + json.length, this.starts[this.size]));
    this.starts = grown(this.starts, size + 1);
    this.hashes = grown(this.hashes, size);
    this.places = grown(this.places, size);
    for (const run of fresh) this.fold(run);
    return this;
  }

  /** The text as it is stored. Unlike the pool, this makes no string of its neighbours. */
  text(id: number): string {
    const { json } = this.runOf(id);
    return JSON.parse(json.toString('utf8', this.places[id], this.closingQuote(id) + 1)) as string;
  }

  /** Orders two texts as they are stored. */
  compare(id: number, other: number): number {
    const { json: otherJson } = this.runOf(other);
    const otherEnd = this.closingQuote(other);
    const { json } = this.runOf(id);
    const end = this.closingQuote(id);
    let at = this.places[id];
    let otherAt = this.places[other];
    for (; at < end && otherAt < otherEnd; at++, otherAt++) {
      if (json[at] !== otherJson[otherAt]) return json[at] - otherJson[otherAt];
    }
    return end - at - (otherEnd - otherAt);
  }

  startsWith(id: number, folded: Uint8Array): boolean {
    const start = this.starts[id];
    for (let index = 0; index < folded.length; index++) if (this.bytes[start + index] !== folded[index]) return false;
    return true;
  }

  /** As `isUnknown` in tag-values.ts. */
  isUnknown(id: number): boolean {
    const { bytes } = this;
    let at = this.starts[id];
    while (bytes[at] === 0x3f || bytes[at] === 0x2e || bytes[at] === 0x2d || bytes[at] === 0x20) at++;
    return bytes[at] === END;
  }

  private closingQuote(id: number): number {
    const { first, count, json } = this.runOf(id);
    return (id + 1 < first + count ? this.places[id + 1] : json.length) - 2;
  }

  private runOf(id: number): Run {
    const { runs, lastRun } = this;
    if (id >= lastRun.first && id < lastRun.first + lastRun.count) return lastRun;
    let low = 0;
    for (let high = runs.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (runs[middle].first <= id) low = middle;
      else high = middle - 1;
    }
    return (this.lastRun = runs[low]);
  }

  private reserve(bytes: number): Buffer {
    if (bytes > this.bytes.length) this.bytes = Buffer.from(this.bytes.buffer.transfer(Math.ceil(bytes * 1.1)));
    return this.bytes;
  }

  private fold(run: Run): void {
    const { first, count, json } = run;
    const { starts, hashes, places } = this;
    let end = starts[first];
    let bytes = this.reserve(end + json.length);
    for (let id = first, at = 1; id < first + count; id++, at += 2) {
      places[id] = at++;
      let hash = 0;
      for (let byte = json[at]; byte !== QUOTE && at < json.length; byte = json[at]) {
        hash = Math.imul(hash ^ byte, 0x01000193);
        const folded = FOLDED_ASCII[byte];
        if (folded !== 0) {
          bytes[end++] = folded;
          at++;
          continue;
        }
        const length = characterLength(json, at);
        const character = foldCharacter(json, at, length);
        if (character.length > length) bytes = this.reserve(end + character.length + json.length - at);
        for (let index = 0; index < character.length; index++) bytes[end++] = character[index];
        hash ^= json[at + length - 1] << 8;
        at += length;
      }
      bytes[end++] = END;
      starts[id + 1] = end;
      hashes[id] = hash;
    }
    this.runs.push(run);
    this.size = first + count;
  }
}
