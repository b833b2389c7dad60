// Folds the texts of a JSON array without making strings of them.
import { foldText } from '../tag-values.ts';
import { buildFolder, JSON_TEXT, MASKS, SHORT_FOLDINGS, STRIDE } from './fold-json-code.ts';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** No character folds to more than this many times its bytes. */
const MOST_GROWTH = 11;

const PAGE_SIZE = 1 << 16;

/** As `foldText`, in UTF-8. Punctuation beyond ASCII becomes a space, so that every high byte is part of a word. */
export function foldToBytes(text: string): Buffer {
  return Buffer.from(foldText(text).replace(/(?![ -~])[\p{P}\p{Z}\p{Cc}\p{Cs}]/gu, ' '));
}

/** Views that hold until the next array is folded. */
interface FoldedArray {
  /** The texts, each with its END. */
  bytes: Buffer;
  ends: Uint32Array;
  /** Of each text as it is stored. */
  hashes: Int32Array;
}

type Fold = (ends: number, hashes: number, out: number, shift: number) => number;

class Folder {
  private readonly memory = new WebAssembly.Memory({ initial: Math.ceil(JSON_TEXT / PAGE_SIZE) });
  private bytes = Buffer.from(this.memory.buffer).fill(0xff, MASKS, MASKS + STRIDE);
  private readonly foldTo: Fold;

  constructor() {
    const host = { memory: this.memory, foldCharacter: this.foldCharacter.bind(this) };
    this.foldTo = new WebAssembly.Instance(buildFolder(), { host }).exports.fold as Fold;
  }

  fold(json: Uint8Array, count: number, start: number): FoldedArray {
    const ends = (JSON_TEXT + json.length + STRIDE) & ~3;
    const hashes = ends + count * 4;
    const out = hashes + count * 4;
    const missing = out + json.length * MOST_GROWTH + STRIDE - this.bytes.length;
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / PAGE_SIZE));
      this.bytes = Buffer.from(this.memory.buffer);
    }
    this.bytes.set(json, JSON_TEXT);
    const end = this.foldTo(ends, hashes, out, start - out);
    const { buffer } = this.bytes;
    return {
      bytes: this.bytes.subarray(out, end),
      ends: new Uint32Array(buffer, ends, count),
      hashes: new Int32Array(buffer, hashes, count),
    };
  }

  private foldCharacter(at: number, length: number, code: number, out: number): number {
    const { bytes } = this;
    const folded = foldToBytes(JSON.parse(`"${bytes.toString('utf8', at, at + length)}"`) as string);
    if (code !== 0 && folded.length < 4) {
      bytes.set(folded, SHORT_FOLDINGS + code * 4);
      bytes[SHORT_FOLDINGS + code * 4 + 3] = folded.length + 1;
    }
    return out + folded.copy(bytes, out);
  }
}

let folder: Folder | undefined;

/** `json` is an array of `count` strings, as JSON.stringify writes it. The ends count as if the first began at `start`. */
export const foldJson = (json: Uint8Array, count: number, start: number): FoldedArray =>
  (folder ??= new Folder()).fold(json, count, start);

/** One string of such an array, as it is. */
export function stringInJson(json: Buffer, index: number): string {
  let [start, end] = [0, -1];
  for (let passed = 0; passed <= index; passed++) {
    start = end + 2;
    for (end = start + 1; end < json.length && json[end] !== QUOTE; end++) if (json[end] === BACKSLASH) end++;
  }
  return JSON.parse(json.toString('utf8', start, end + 1)) as string;
}
