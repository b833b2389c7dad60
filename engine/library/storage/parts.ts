import { blockCount, firstIdOf, gamesInBlock } from '../blocks.ts';
import { COLUMNS, INDEX_COLUMNS, viewColumn, type Column } from '../columns.ts';
import { damagedIndexError, type LibraryError } from '../errors.ts';
import { isIntact, type Connection, type Stored } from './connection.ts';

/** What a block consists of. Each part is a row, so that it can be read without the others. */
export const PARTS = ['lines', 'footprints', ...COLUMNS] as const;
export type Part = (typeof PARTS)[number];

/** The parts that can be rebuilt from the others. */
export const INDEX_PARTS = ['footprints', ...INDEX_COLUMNS] as const;
export type IndexPart = (typeof INDEX_PARTS)[number];

export function isIndexPart(part: Part): part is IndexPart {
  return (INDEX_PARTS as readonly Part[]).includes(part);
}

/** The part's bytes, or null when it is missing or damaged. */
export function tryReadPart(connection: Connection, block: number, part: Part): Uint8Array | null {
  const stored = connection.get<Stored>('SELECT checksum, data FROM parts WHERE name = ? AND block = ?', part, block);
  return stored && isIntact(stored) ? stored.data : null;
}

export function readPart(connection: Connection, block: number, part: Part): Uint8Array {
  const bytes = tryReadPart(connection, block, part);
  if (!bytes) throw partError(connection, block, part);
  return bytes;
}

export function readColumn(
  connection: Connection,
  block: number,
  column: Column,
): Uint8Array | Uint16Array | Uint32Array {
  const count = gamesInBlock(block, connection.games);
  const values = viewColumn(readPart(connection, block, column), count);
  if (!values) throw partError(connection, block, column);
  return values;
}

/** By game id. Most columns fit in 16 bits, which halves the memory that a filter or sort must cross. */
export type WholeColumn = Uint16Array | Uint32Array;

export function readWholeColumn(connection: Connection, column: Column): WholeColumn {
  let values: WholeColumn = new Uint16Array(connection.games + 1);
  for (let block = 0; block < blockCount(connection.games); block++) {
    const part = readColumn(connection, block, column);
    if (part.BYTES_PER_ELEMENT > values.BYTES_PER_ELEMENT) values = new Uint32Array(values);
    values.set(part, firstIdOf(block));
  }
  return values;
}

/** Stores parts of a block, and gives it the revision that the open transaction will have. */
export function writeParts(connection: Connection, block: number, parts: Partial<Record<Part, Uint8Array>>): void {
  for (const [part, bytes] of Object.entries(parts)) {
    connection.store('REPLACE INTO parts VALUES (?, ?, ?, ?)', [block, part], bytes);
  }
  connection.run('REPLACE INTO blocks VALUES (?, ?)', block, connection.revision + 1);
}

export function describePart(connection: Connection, block: number, part: Part): string {
  const first = firstIdOf(block);
  const last = first + gamesInBlock(block, connection.games) - 1;
  return `the "${part}" part of games ${first} to ${last}`;
}

function partError(connection: Connection, block: number, part: Part): LibraryError {
  const cause = `${describePart(connection, block, part)} cannot be read`;
  const error = connection.damaged(cause);
  return isIndexPart(part) ? damagedIndexError(connection.path, cause) : error;
}
