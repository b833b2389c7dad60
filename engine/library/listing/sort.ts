import type { TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { markedIds, markIds } from '../storage/id-lists.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { dateNumber, foldText, isUnknown, ratingOf } from '../tag-values.ts';
import type { GameSort, SortKey } from '../types.ts';
import { RankedOrder, type Order } from './order.ts';
import type { Ranking, SortValue, TextTables } from './text-tables.ts';

const byName: SortValue = (text) => (isUnknown(text) ? null : foldText(text));

/** Padded numbers put round 2 before round 10. */
const byRound: SortValue = (text) =>
  isUnknown(text) ? null : text.replace(/\d+/g, (digits) => digits.padStart(9, '0'));

const RESULT_ORDER = ['1-0', '1/2-1/2', '0-1'];
const byResult: SortValue = (text) => (RESULT_ORDER.includes(text) ? RESULT_ORDER.indexOf(text) : null);

const TAG_SORTS: Record<Exclude<SortKey, 'number' | 'plies'>, [TagColumn, SortValue]> = {
  white: ['White', byName],
  black: ['Black', byName],
  whiteElo: ['WhiteElo', ratingOf],
  blackElo: ['BlackElo', ratingOf],
  result: ['Result', byResult],
  event: ['Event', byName],
  site: ['Site', byName],
  date: ['Date', dateNumber],
  round: ['Round', byRound],
  eco: ['ECO', byName],
};

/** With more names than this, ranking them unasked would hold up other work for too long. */
const MOST_NAMES_AHEAD = 100_000;

export function rankPlayersAhead(reader: LibraryReader, tables: TextTables): void {
  if (reader.tagTextCount('White') <= MOST_NAMES_AHEAD) tables.ranking(...TAG_SORTS.white);
}

export function sortIds(reader: LibraryReader, tables: TextTables, ids: Uint32Array, sort: GameSort): Order {
  const { key, descending = false } = sort;
  if (key === 'number') {
    const ascending = markedIds(markIds(ids, reader.connection.games));
    return descending ? ascending.reverse() : ascending;
  }
  if (key === 'plies') {
    const plies = reader.column('plies');
    return new RankedOrder(ids, plies, naturalRanking(plies), descending);
  }
  const [tag, sortValue] = TAG_SORTS[key];
  return new RankedOrder(ids, reader.column(tag), tables.ranking(tag, sortValue), descending);
}

/** Ranks each number as itself. */
function naturalRanking(values: WholeColumn): Ranking {
  let most = 0;
  for (let id = 0; id < values.length; id++) if (values[id] > most) most = values[id];
  return { ranks: Uint32Array.from({ length: most + 1 }, (_, value) => value), unknown: most + 1 };
}
