// The conditions on names, ratings and outcomes depend on which side the player had. So each game has a bit for either
// reading, each condition clears the bits that it rules out, and a game passes if it has a bit left.
import type { TagColumn } from '../columns.ts';
import type { People } from '../people/people.ts';
import { trimIds } from '../storage/id-lists.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { ratingOf } from '../tag-values.ts';
import { textsEqualTo } from './text-search.ts';
import type { TextTables } from './text-tables.ts';
import type { GameFilter } from './types.ts';

export const AS_WHITE = 1;
const AS_BLACK = 2;
const EITHER = AS_WHITE | AS_BLACK;

/** What a reading needs of a column. */
interface Condition {
  reading: typeof AS_WHITE | typeof AS_BLACK;
  tag: TagColumn;
  /** By text id. */
  accepted: Uint8Array;
}

/** Given the columns of the player's side as White and as Black. */
const either = (asWhite: TagColumn, asBlack: TagColumn, accepted: Uint8Array): Condition[] => [
  { reading: AS_WHITE, tag: asWhite, accepted },
  { reading: AS_BLACK, tag: asBlack, accepted },
];

export function namesAPlayer({ player, exactPlayer, people }: GameFilter): boolean {
  return Boolean(player?.trim() || people?.length) || exactPlayer !== undefined;
}

function* nameConditions(tables: TextTables, people: People, filter: GameFilter): Generator<Condition> {
  const { player, exactPlayer, opponent, opponents } = filter;
  const marks = (key: unknown[], make: () => Uint8Array): Uint8Array => tables.remember(JSON.stringify(key), make);
  const byWords = (text: string): Uint8Array =>
    marks(['words', text], () => {
      const found = tables.containing('White', text);
      for (const id of people.otherSpellingIds(text, found.includes(1))) found[id] = 1;
      return found;
    });
  const byPeople = (names: readonly string[]): Uint8Array =>
    marks(['people', names], () => tables.marking('White', people.spellingIds(names)));
  const byText = (name: string): Uint8Array =>
    marks(['text', name], () => tables.marking('White', textsEqualTo(tables.folded('White'), [name])));
  if (player?.trim()) yield* either('White', 'Black', byWords(player));
  if (filter.people?.length) yield* either('White', 'Black', byPeople(filter.people));
  if (exactPlayer !== undefined) yield* either('White', 'Black', byText(exactPlayer));
  if (opponent?.trim()) yield* either('Black', 'White', byWords(opponent));
  if (opponents?.length) yield* either('Black', 'White', byPeople(opponents));
}

function* otherConditions(tables: TextTables, filter: GameFilter): Generator<Condition> {
  const { minRating, maxRating, outcomes } = filter;
  if (outcomes?.length) {
    const accepting = (win: string, loss: string): Uint8Array =>
      tables.accepting('Result', (text) =>
        outcomes.some((outcome) => text === { win, draw: '1/2-1/2', loss }[outcome]),
      );
    yield { reading: AS_WHITE, tag: 'Result', accepted: accepting('1-0', '0-1') };
    yield { reading: AS_BLACK, tag: 'Result', accepted: accepting('0-1', '1-0') };
  }
  if (minRating === undefined && maxRating === undefined) return;
  const accepted = tables.accepting('WhiteElo', (text) => {
    const rating = ratingOf(text);
    return rating !== null && rating >= (minRating ?? 0) && rating <= (maxRating ?? Infinity);
  });
  yield* either('WhiteElo', 'BlackElo', accepted);
  if (!namesAPlayer(filter)) yield* either('BlackElo', 'WhiteElo', accepted);
}

/** Beside `ids`, the readings that each game has left. Undefined if the filter has no such condition. */
export function readingsOf(
  tables: TextTables,
  people: People,
  ids: Uint32Array,
  filter: GameFilter,
): Uint8Array | undefined {
  const conditions = [...nameConditions(tables, people, filter), ...otherConditions(tables, filter)];
  if (conditions.length === 0) return undefined;
  const allowed = filter.color === undefined ? EITHER : filter.color === 'white' ? AS_WHITE : AS_BLACK;
  const readings = new Uint8Array(ids.length).fill(allowed);
  for (const { reading, tag, accepted } of conditions) {
    if ((allowed & reading) !== 0) ruleOut(readings, reading, ids, tables.reader.column(tag), accepted);
  }
  return readings;
}

export function filterPlayers(tables: TextTables, people: People, ids: Uint32Array, filter: GameFilter): Uint32Array {
  const readings = readingsOf(tables, people, ids, filter);
  return readings ? withReadings(ids, readings, (left) => left !== 0) : ids;
}

function ruleOut(
  readings: Uint8Array,
  reading: number,
  ids: Uint32Array,
  values: WholeColumn,
  accepted: Uint8Array,
): void {
  for (let index = 0; index < ids.length; index++) readings[index] &= ~reading | -accepted[values[ids[index]]];
}

export function withReadings(ids: Uint32Array, readings: Uint8Array, passes: (left: number) => boolean): Uint32Array {
  const passing = Uint8Array.from({ length: EITHER + 1 }, (_, left) => Number(passes(left)));
  const kept = new Uint32Array(ids.length);
  let count = 0;
  for (let index = 0; index < ids.length; index++) if (passing[readings[index]] === 1) kept[count++] = ids[index];
  return trimIds(kept, count);
}
