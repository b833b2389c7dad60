// Folds the texts of a JSON array without making strings of them, four ASCII bytes at a time.
import { foldText } from '../tag-values.ts';

/** Ends each folded text, and sorts before every byte within one. */
export const END = 0x0a;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** No character folds to more than this many times its bytes. */
export const MOST_GROWTH = 11;

/** As `foldText`, in UTF-8. Punctuation beyond ASCII becomes a space, so that every high byte is part of a word. */
export function foldToBytes(text: string): Buffer {
  return Buffer.from(foldText(text).replace(/(?![ -~])[\p{P}\p{Z}\p{Cc}\p{Cs}]/gu, ' '));
}

/** Where the folded texts go. Its arrays are by text id. */
export interface FoldTarget {
  /** Must have room for the texts, and four bytes more. */
  output: DataView;
  /** The first text's must be set. */
  starts: Uint32Array;
  /** Of each text as it is stored. */
  hashes: Int32Array;
}

/** By code point: up to three folded bytes, and in the top byte their number plus 1. 0 for a character not met yet. */
const shortFoldings = new Int32Array(1 << 16);

/** The top bit is set in the first byte that is a quote, a backslash or beyond ASCII. Later bytes may be wrong. */
function specialBytes(word: number): number {
  const quotes = word ^ 0x22222222;
  const backslashes = word ^ 0x5c5c5c5c;
  return (
    (word | (((quotes - 0x01010101) | 0) & ~quotes) | (((backslashes - 0x01010101) | 0) & ~backslashes)) & 0x80808080
  );
}

function lowerCase(word: number): number {
  const ascii = word & 0x7f7f7f7f;
  return ascii | ((((ascii + 0x3f3f3f3f) | 0) & ~((ascii + 0x25252525) | 0) & 0x80808080) >>> 2);
}

function characterLength(json: Uint8Array, at: number): number {
  if (json[at] === BACKSLASH) return json[at + 1] === 0x75 ? 6 : 2;
  return json[at] < 0xe0 ? 2 : json[at] < 0xf0 ? 3 : 4;
}

/** Writes one character or escape at `end`, and gives the new end. */
function foldCharacter(json: Buffer, at: number, length: number, output: DataView, end: number): number {
  let code = 0;
  if (json[at] !== BACKSLASH && length < 4) {
    code = ((json[at] & 0x1f) << 6) | (json[at + 1] & 0x3f);
    if (length === 3) code = (code << 6) | (json[at + 2] & 0x3f);
  }
  const known = shortFoldings[code];
  if (known !== 0) {
    output.setInt32(end, known, true);
    return end + (known >> 24) - 1;
  }
  const folded = foldToBytes(JSON.parse(`"${json.toString('utf8', at, at + length)}"`) as string);
  folded.forEach((byte, index) => output.setUint8(end + index, byte));
  if (code !== 0 && folded.length < 4)
    shortFoldings[code] = (output.getInt32(end, true) & 0xffffff) | ((folded.length + 1) << 24);
  return end + folded.length;
}

/** `json` is an array of `count` strings, as JSON.stringify writes it. */
export function foldJson(json: Buffer, first: number, count: number, target: FoldTarget): void {
  const { output, starts, hashes } = target;
  const input = new DataView(json.buffer, json.byteOffset, json.length);
  const lastWord = json.length - 4;
  let end = starts[first] | 0;
  let at = 2;
  for (let id = first; id < first + count; id++) {
    let hash = 0;
    for (;;) {
      const word = at <= lastWord ? input.getInt32(at, true) : json[at] | (json[at + 1] << 8) | (QUOTE << 16);
      const special = specialBytes(word);
      output.setInt32(end, lowerCase(word), true);
      if (special === 0) {
        hash = Math.imul(hash ^ word ^ (hash >>> 15), 0x9e3779b1);
        at += 4;
        end += 4;
        continue;
      }
      const plain = (31 - Math.clz32(special & -special)) >> 3;
      hash = Math.imul(hash ^ (word << (24 - plain * 8)) ^ (hash >>> 15), 0x9e3779b1);
      at += plain;
      end += plain;
      if (json[at] === QUOTE || at >= json.length) break;
      const length = characterLength(json, at);
      end = foldCharacter(json, at, length, output, end);
      at += length;
      hash ^= json[at - 1] | (json[at - 2] << 8);
    }
    output.setUint8(end++, END);
    starts[id + 1] = end;
    hashes[id] = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    at += 3;
  }
}

/** One string of such an array, as it is. */
export function stringInJson(json: Buffer, index: number): string {
  let [start, end] = [0, -1];
  for (let passed = 0; passed <= index; passed++) {
    start = end + 2;
    for (end = start + 1; end < json.length && json[end] !== QUOTE; end++) if (json[end] === BACKSLASH) end++;
  }
  return JSON.parse(json.toString('utf8', start, end + 1)) as string;
}
