// A block keeps one array of numbers for each property of its games.
import { openingNumber, openingsEdition } from '../openings/openings.ts';
import type { BlockLines } from '../packed/lines.ts';
import { linkHash, startTime } from './records/identity.ts';

/** What a derived column is worked out from. */
export interface ColumnSource {
  lines(): BlockLines;
  tag(slot: number, name: string): string | undefined;
}

interface Derivation {
  /** Changes with the meaning of the values. A block that has another edition, or none, is worked out when it is read. */
  edition(): string;
  derive(games: ColumnSource, slot: number): number;
}

type Descriptor =
  /** Ids of texts in a pool, where 0 is "absent". A `tag` column holds the tag of its name. */
  | { kind: 'tag' | 'text'; pool: string }
  /** Worked out with the footprints, in index-games.ts. */
  | { kind: 'index' }
  /** A part of the index that needs no new format to be added or changed. */
  | ({ kind: 'derived' } & Derivation)
  /** Starts at 0, and grows by one with each change to the game. */
  | { kind: 'counter' };

const fromTags = (read: (tag: (name: string) => string | undefined) => number): Derivation['derive'] => {
  return (games, slot) => read((name) => games.tag(slot, name));
};

function openingOf(games: ColumnSource, slot: number): number {
  const lines = games.lines();
  const moves = lines.moves(slot);
  return openingNumber(moves, 0, moves.length, lines.start(slot));
}

const DESCRIPTORS = {
  White: { kind: 'tag', pool: 'player' },
  Black: { kind: 'tag', pool: 'player' },
  Event: { kind: 'tag', pool: 'event' },
  Site: { kind: 'tag', pool: 'site' },
  Date: { kind: 'tag', pool: 'date' },
  Round: { kind: 'tag', pool: 'round' },
  Result: { kind: 'tag', pool: 'result' },
  WhiteElo: { kind: 'tag', pool: 'rating' },
  BlackElo: { kind: 'tag', pool: 'rating' },
  ECO: { kind: 'tag', pool: 'eco' },
  TimeControl: { kind: 'tag', pool: 'timeControl' },
  UTCDate: { kind: 'tag', pool: 'date' },
  /** The names of a game's tags, in order. */
  layout: { kind: 'text', pool: 'layout' },
  plies: { kind: 'index' },
  // The halves of two 64-bit hashes, see identity.ts.
  keyLow: { kind: 'index' },
  keyHigh: { kind: 'index' },
  notesLow: { kind: 'index' },
  notesHigh: { kind: 'index' },
  opening: { kind: 'derived', edition: openingsEdition, derive: openingOf },
  link: { kind: 'derived', edition: () => '1', derive: fromTags(linkHash) },
  time: { kind: 'derived', edition: () => '1', derive: fromTags(startTime) },
  edits: { kind: 'counter' },
} as const satisfies Record<string, Descriptor>;

type Descriptors = typeof DESCRIPTORS;
export type Column = keyof Descriptors;
type ColumnOf<Kind> = { [Name in Column]: Descriptors[Name]['kind'] extends Kind ? Name : never }[Column];

export type TagColumn = ColumnOf<'tag'>;
export type TextColumn = ColumnOf<'tag' | 'text'>;
export type IndexColumn = ColumnOf<'index'>;
export type DerivedColumn = ColumnOf<'derived'>;
export type PoolName = Descriptors[TextColumn]['pool'];

export const COLUMNS = Object.keys(DESCRIPTORS) as readonly Column[];

function columnsOf<Kind extends Descriptor['kind']>(...kinds: Kind[]): readonly ColumnOf<Kind>[] {
  return COLUMNS.filter((name): name is ColumnOf<Kind> => kinds.some((kind) => kind === DESCRIPTORS[name].kind));
}

export const TAG_COLUMNS = columnsOf('tag');
export const TEXT_COLUMNS = columnsOf('tag', 'text');
export const INDEX_COLUMNS = columnsOf('index');
export const DERIVED_COLUMNS = columnsOf('derived');
export const COUNTER_COLUMNS = columnsOf('counter');
export const POOL_OF = recordOf(TEXT_COLUMNS, (name) => DESCRIPTORS[name].pool);
export const POOLS = [...new Set(Object.values(POOL_OF))];

export const isDerived = (column: Column): column is DerivedColumn => DESCRIPTORS[column].kind === 'derived';

export const editionOf = (column: DerivedColumn): string => DESCRIPTORS[column].edition();

export function deriveColumn(column: DerivedColumn, games: ColumnSource, count: number): Uint32Array<ArrayBuffer> {
  const { derive } = DESCRIPTORS[column];
  const values = new Uint32Array(count);
  for (let slot = 0; slot < count; slot++) values[slot] = derive(games, slot);
  return values;
}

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

/** By slot. */
export type BlockColumn = Uint8Array | Uint16Array | Uint32Array;

/** A view of `count` packed values, or null if the bytes cannot hold that many. */
export function viewColumn(bytes: Uint8Array, count: number): BlockColumn | null {
  if (bytes.length === 0) return new Uint8Array(count);
  if (bytes.length === count) return bytes;
  if (bytes.length === count * 2) return new Uint16Array(bytes.buffer, bytes.byteOffset, count);
  if (bytes.length === count * 4) return new Uint32Array(bytes.buffer, bytes.byteOffset, count);
  return null;
}
