// Tests the rows that were found against their checksums, and mends those that a checksum can put right.
import { crcOf } from '../crc.ts';
import type { Cell, SqlitePages, Value } from './sqlite-pages.ts';

/** A row that ends in a checksum and data, as those of every format do. */
export interface FoundRow {
  rowid: number;
  /** The values before those two. */
  keys: Value[];
  checksum: number;
  condition: 'whole' | 'mended' | 'damaged';
  data(): Uint8Array;
}

const POLYNOMIAL = 0xedb88320;

/** The bit, counted from the start, whose flip changes the CRC-32 of `bytes` bytes by `difference`; or -1. */
function flippedBit(difference: number, bytes: number): number {
  let effect = POLYNOMIAL | 0;
  for (let bit = bytes * 8 - 1; bit >= 0; bit--) {
    if (effect === (difference | 0)) return bit;
    effect = (effect >>> 1) ^ (effect & 1 ? POLYNOMIAL : 0);
  }
  return -1;
}

/** `seedOf` gives what the checksum of the data starts from. */
export function foundRow(
  pages: SqlitePages,
  cell: Cell,
  values: Value[],
  seedOf: (keys: Value[]) => number,
): FoundRow | undefined {
  const [stated, first] = values.slice(-2);
  if (typeof stated !== 'number' || !(first instanceof Uint8Array)) return undefined;
  const keys = values.slice(0, -2);
  const seed = seedOf(keys);
  const row: FoundRow = { rowid: cell.rowid, keys, checksum: stated >>> 0, condition: 'whole', data: readerOf(cell) };
  const difference = crcOf(first, seed) ^ row.checksum;
  if (difference === 0) return row;

  const lastBytes = Array.from({ length: pages.missingBytes === 1 ? 255 : 0 }, (_, byte) => ({ padding: byte + 1 }));
  for (const guess of [{ inSequence: true }, ...lastBytes]) {
    const data = readerOf(cell, guess);
    if (crcOf(data(), seed) === row.checksum) return { ...row, condition: 'mended', data };
  }
  const isInChecksum = (difference & (difference - 1)) === 0;
  if (isInChecksum) return { ...row, condition: 'mended', checksum: crcOf(first, seed) };
  const bit = flippedBit(difference, first.length);
  return bit < 0 ? { ...row, condition: 'damaged' } : { ...row, condition: 'mended', data: readerOf(cell, {}, bit) };
}

function readerOf(cell: Cell, guess?: Parameters<Cell['values']>[0], flip = -1): () => Uint8Array {
  return () => {
    const data = cell.values(guess).at(-1) as Uint8Array;
    if (flip >= 0) data[flip >> 3] ^= 1 << (flip & 7);
    return data;
  };
}
