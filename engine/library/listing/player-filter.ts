// The conditions on names and ratings depend on which side the player had. So each game has a bit for either reading,
// each condition clears the bits that it rules out, and a game passes if it has a bit left.
import type { TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { trimIds } from '../storage/id-lists.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { ratingOf, searchWords } from '../tag-values.ts';
import type { GameFilter } from '../types.ts';
import type { TextTables } from './text-tables.ts';

const AS_WHITE = 1;
const AS_BLACK = 2;
const EITHER = AS_WHITE | AS_BLACK;

interface Condition {
  on: 'name' | 'rating';
  of: 'player' | 'opponent';
  /** By text id. */
  accepted: Uint8Array;
}

function* conditionsOf(tables: TextTables, filter: GameFilter): Generator<Condition> {
  const { player, exactPlayer, opponent, minRating, maxRating } = filter;
  const named = (text: string): Uint8Array => tables.containing('White', searchWords(text));
  if (player?.trim()) yield { on: 'name', of: 'player', accepted: named(player) };
  if (opponent?.trim()) yield { on: 'name', of: 'opponent', accepted: named(opponent) };
  if (exactPlayer !== undefined) {
    yield { on: 'name', of: 'player', accepted: tables.accepting('White', (name) => name === exactPlayer) };
  }
  if (minRating === undefined && maxRating === undefined) return;
  const accepted = tables.accepting('WhiteElo', (text) => {
    const rating = ratingOf(text);
    return rating !== null && rating >= (minRating ?? 0) && rating <= (maxRating ?? Infinity);
  });
  yield { on: 'rating', of: 'player', accepted };
  if (!player?.trim() && exactPlayer === undefined) yield { on: 'rating', of: 'opponent', accepted };
}

export function filterPlayers(
  reader: LibraryReader,
  tables: TextTables,
  ids: Uint32Array,
  filter: GameFilter,
): Uint32Array {
  const conditions = [...conditionsOf(tables, filter)];
  if (conditions.length === 0) return ids;
  const allowed = filter.color === undefined ? EITHER : filter.color === 'white' ? AS_WHITE : AS_BLACK;
  const readings = new Uint8Array(ids.length).fill(allowed);
  for (const { on, of, accepted } of conditions) {
    for (const side of ['White', 'Black'] as const) {
      const reading = (side === 'White') === (of === 'player') ? AS_WHITE : AS_BLACK;
      if ((allowed & reading) === 0) continue;
      const tag: TagColumn = on === 'name' ? side : `${side}Elo`;
      const survivors = accepted.map((passes) => (passes ? EITHER : EITHER & ~reading));
      ruleOut(readings, ids, reader.column(tag), survivors);
    }
  }
  return withAReading(ids, readings);
}

function ruleOut(readings: Uint8Array, ids: Uint32Array, values: WholeColumn, survivors: Uint8Array): void {
  for (let index = 0; index < ids.length; index++) readings[index] &= survivors[values[ids[index]]];
}

function withAReading(ids: Uint32Array, readings: Uint8Array): Uint32Array {
  const kept = new Uint32Array(ids.length);
  let count = 0;
  for (let index = 0; index < ids.length; index++) if (readings[index] !== 0) kept[count++] = ids[index];
  return trimIds(kept, count);
}
