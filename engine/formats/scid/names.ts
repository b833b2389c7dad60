import { asBuffer } from '../../pgn/text.ts';

/** The kinds of name, in the order of the file. */
export const NameKind = { player: 0, event: 1, site: 2, round: 3 } as const;
const KINDS = Object.values(NameKind);

/** In memory that all threads share. */
export interface Names {
  text: Uint8Array;
  /** By kind: where each id's name starts and ends in `text`. Only a name that is lost starts at 0. */
  spans: Uint32Array[];
  isWhole: boolean;
}

function shared(numbers: ArrayLike<number>): Uint32Array {
  const copy = new Uint32Array(new SharedArrayBuffer(numbers.length * 4));
  copy.set(numbers);
  return copy;
}

/** Version 5: names in the order of their ids. Each follows a number, seven bits to a byte, of its length and kind. */
export function readNameList(text: Uint8Array): Names {
  const spans: number[][] = KINDS.map(() => []);
  let at = 0;
  while (at < text.length) {
    let number = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) number += ((byte = text[at++]) & 127) * scale;
    const start = at;
    at += Math.floor(number / 8);
    // A fifth kind describes the database.
    if (at <= text.length) spans[number % 8]?.push(start, at);
  }
  return { text, spans: spans.map(shared), isWhole: at === text.length };
}

const MARK = 'Scid.sn\0';
const HEAD = 36;
/** The index has no room for more. */
const MOST_IDS = 1 << 20;

/** Versions 3 and 4: sorted names, each with its id, a count of uses, and what it does not share with the one before. */
export function readSortedNames(file: Uint8Array): Names {
  const bytes = asBuffer(file);
  let isWhole = bytes.length >= HEAD && bytes.toString('latin1', 0, MARK.length) === MARK;
  let text = new Uint8Array(bytes.length * 2 + 256);
  let size = 1;
  let at = HEAD;
  const spans = KINDS.map((kind) => {
    const count = isWhole ? bytes.readUIntBE(12 + kind * 3, 3) : 0;
    const mostUses = isWhole ? bytes.readUIntBE(24 + kind * 3, 3) : 0;
    const idBytes = count < 1 << 16 ? 2 : 3;
    const usesBytes = mostUses < 1 << 8 ? 1 : mostUses < 1 << 16 ? 2 : 3;
    const ofKind = new Uint32Array(new SharedArrayBuffer(Math.min(count, MOST_IDS) * 8));
    for (let index = 0, previous = size; index < count; index++) {
      const start = at + idBytes + usesBytes + (index > 0 ? 2 : 1);
      const length = bytes[at + idBytes + usesBytes];
      const common = index > 0 ? bytes[start - 1] : 0;
      isWhole = common <= Math.min(length, size - previous) && start + length - common <= bytes.length;
      if (!isWhole) break;
      const id = bytes.readUIntBE(at, idBytes);
      if (size + length > text.length) text = new Uint8Array(text.buffer.transfer(text.length * 2));
      for (let place = 0; place < common; place++) text[size + place] = text[previous + place];
      for (let place = common; place < length; place++) text[size + place] = bytes[start + place - common];
      at = start + length - common;
      ofKind[id * 2] = previous = size;
      ofKind[id * 2 + 1] = size += length;
    }
    return ofKind;
  });
  const sharedText = new Uint8Array(new SharedArrayBuffer(size));
  sharedText.set(text.subarray(0, size));
  return { text: sharedText, spans, isWhole };
}
