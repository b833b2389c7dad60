// A game's record in the index: big-endian up to version 4, and little-endian in version 5.

export type Version = 3 | 4 | 5;

export const HEADER_BYTES = { 3: 128, 4: 182, 5: 0 } as const;
export const RECORD_BYTES = { 3: 46, 4: 47, 5: 56 } as const;

const DELETED = 8;
const DATE = 0xfffff;
const ID = 0xfffffff;

export const isDeleted = (bytes: Buffer, at: number, version: Version): boolean =>
  (bytes[at + (version === 5 ? 28 : version === 4 ? 8 : 7)] & DELETED) !== 0;

export function gameOffset(bytes: Buffer, at: number, version: Version): number {
  if (version < 5) return bytes.readUInt32BE(at);
  return (bytes.readUInt16LE(at + 32) & 0x7fff) * 2 ** 32 + bytes.readUInt32LE(at + 36);
}

export function gameLength(bytes: Buffer, at: number, version: Version): number {
  if (version === 5) return bytes.readUInt32LE(at + 32) >>> 15;
  return bytes.readUInt16BE(at + 4) + (version === 4 ? (bytes[at + 6] & 0x80) << 9 : 0);
}

export interface IndexedTags {
  /** Ids of names. */
  white: number;
  black: number;
  event: number;
  site: number;
  round: number;
  date: number;
  eventDate: number;
  result: number;
  eco: number;
  /** Twelve bits, and above them the kind of rating. */
  whiteRating: number;
  blackRating: number;
  isChess960: boolean;
}

function oldTags(bytes: Buffer, at: number): IndexedTags {
  const [players, places] = [bytes[at], bytes[at + 5]];
  const dates = bytes.readUInt32BE(at + 16);
  const date = dates & DATE;
  // The event's year is three bits: 4 for the game's own, and 0 for no date.
  const year = dates >>> 29;
  return {
    white: ((players >> 4) << 16) | bytes.readUInt16BE(at + 1),
    black: ((players & 15) << 16) | bytes.readUInt16BE(at + 3),
    event: ((places >> 5) << 16) | bytes.readUInt16BE(at + 6),
    site: (((places >> 2) & 7) << 16) | bytes.readUInt16BE(at + 8),
    round: ((places & 3) << 16) | bytes.readUInt16BE(at + 10),
    date,
    eventDate: year === 0 ? 0 : (Math.max(0, (date >> 9) + year - 4) << 9) | ((dates >> 20) & 511),
    result: bytes[at + 12] >> 4,
    eco: bytes.readUInt16BE(at + 14),
    whiteRating: bytes.readUInt16BE(at + 20),
    blackRating: bytes.readUInt16BE(at + 22),
    isChess960: false,
  };
}

export function indexedTags(bytes: Buffer, at: number, version: Version): IndexedTags {
  if (version < 5) return oldTags(bytes, at + (version === 4 ? 9 : 8));
  const [round, white, black] = [bytes.readInt32LE(at + 16), bytes.readInt32LE(at + 20), bytes.readInt32LE(at + 24)];
  const kinds = bytes[at + 46];
  return {
    white: bytes.readInt32LE(at) & ID,
    black: bytes.readInt32LE(at + 4) & ID,
    event: bytes.readInt32LE(at + 8) & ID,
    site: bytes.readInt32LE(at + 12) & ID,
    round: round & 0x7fffffff,
    date: white & DATE,
    eventDate: black & DATE,
    result: kinds & 3,
    eco: bytes.readUInt16LE(at + 44),
    whiteRating: ((kinds >> 5) << 12) | (white >>> 20),
    blackRating: (((kinds >> 2) & 7) << 12) | (black >>> 20),
    isChess960: round < 0,
  };
}
