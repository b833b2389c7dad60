// A block keeps one array of numbers for each property of its games.

/** The tags that have a column. Any other tag lies in the game's details. */
export const TAG_COLUMNS = [
  'White',
  'Black',
  'Event',
  'Site',
  'Date',
  'Round',
  'Result',
  'WhiteElo',
  'BlackElo',
  'ECO',
] as const;

/** Columns of text ids, where 0 is "absent". A `layout` is the names of a game's tags, in order. */
export const TEXT_COLUMNS = [...TAG_COLUMNS, 'layout'] as const;

/** Columns that can be worked out from the games. `key` and `notes` are 64-bit hashes, see identity.ts. */
export const INDEX_COLUMNS = ['plies', 'keyLow', 'keyHigh', 'notesLow', 'notesHigh'] as const;

export const COLUMNS = [...TEXT_COLUMNS, ...INDEX_COLUMNS] as const;

export type TagColumn = (typeof TAG_COLUMNS)[number];
export type TextColumn = (typeof TEXT_COLUMNS)[number];
export type IndexColumn = (typeof INDEX_COLUMNS)[number];
export type Column = (typeof COLUMNS)[number];

/** The pool of texts that each column's ids point into. */
export const POOL_OF = {
  White: 'player',
  Black: 'player',
  Event: 'event',
  Site: 'site',
  Date: 'date',
  Round: 'round',
  Result: 'result',
  WhiteElo: 'rating',
  BlackElo: 'rating',
  ECO: 'eco',
  layout: 'layout',
} as const satisfies Record<TextColumn, string>;

export type PoolName = (typeof POOL_OF)[TextColumn];

const TAG_COLUMN_SET: ReadonlySet<string> = new Set(TAG_COLUMNS);

export function isTagColumn(name: string): name is TagColumn {
  return TAG_COLUMN_SET.has(name);
}

/** An object with one value for each of the names. */
export function recordOf<Name extends string, Value>(
  names: readonly Name[],
  make: (name: Name) => Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, make(name)])) as Record<Name, Value>;
}

/** Packs values in 0, 1, 2 or 4 bytes each, as few as the largest needs. */
export function packColumn(values: Uint32Array): Uint8Array {
  let bits = 0;
  for (let index = 0; index < values.length; index++) bits |= values[index];
  if (bits === 0) return new Uint8Array(0);
  if (bits >>> 8 === 0) return new Uint8Array(values);
  const words = bits >>> 16 === 0 ? new Uint16Array(values) : values;
  return new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
}

/** A view of `count` packed values, or null if the bytes cannot hold that many. */
export function viewColumn(bytes: Uint8Array, count: number): Uint8Array | Uint16Array | Uint32Array | null {
  if (bytes.length === 0) return new Uint8Array(count);
  if (bytes.length === count) return bytes;
  if (bytes.length === count * 2) return new Uint16Array(bytes.buffer, bytes.byteOffset, count);
  if (bytes.length === count * 4) return new Uint32Array(bytes.buffer, bytes.byteOffset, count);
  return null;
}
