import { allOpenings } from '../../openings/openings.ts';
import type { TagColumn } from '../columns.ts';
import { markedIds, markIds } from '../storage/id-lists.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { dateNumber, isUnknown, ratingOf } from '../tag-values.ts';
import { RankedOrder, type Order, type Ranking } from './order.ts';
import { TextOrder } from './text-order.ts';
import type { TextTables } from './text-tables.ts';
import { timeControlSortValue } from './time-controls.ts';
import type { GameSort, SortKey } from './types.ts';

/** What a text sorts by; null for an unknown value. */
type SortValue = string | number | null;

type Sorter = (tables: TextTables, ids: Uint32Array, descending: boolean) => Order;

const byName =
  (tag: TagColumn): Sorter =>
  (tables, ids, descending) =>
    new TextOrder(ids, tables.reader.column(tag), tables.folded(tag), descending);

/** For a tag with few distinct texts, each of which is ranked. */
const byValue =
  (tag: TagColumn, valueOf: (text: string) => SortValue): Sorter =>
  (tables, ids, descending) => {
    const ranking = tables.remember(`ranks of ${tag}`, () => rank(tables.map(tag, valueOf)));
    return new RankedOrder(ids, tag === 'Date' ? tables.dates() : tables.reader.column(tag), ranking, descending);
  };

const RESULT_ORDER = ['1-0', '1/2-1/2', '0-1'];

const SORTERS: Record<SortKey, Sorter> = {
  number({ reader }, ids, descending) {
    const ascending = markedIds(markIds(ids, reader.connection.games));
    return descending ? ascending.reverse() : ascending;
  },
  white: byName('White'),
  black: byName('Black'),
  event: byName('Event'),
  site: byName('Site'),
  eco: byName('ECO'),
  whiteElo: byValue('WhiteElo', ratingOf),
  blackElo: byValue('BlackElo', ratingOf),
  result: byValue('Result', (text) => (RESULT_ORDER.includes(text) ? RESULT_ORDER.indexOf(text) : null)),
  date: byValue('Date', dateNumber),
  // Padded numbers put round 2 before round 10.
  round: byValue('Round', (text) =>
    isUnknown(text) ? null : text.replace(/\d+/g, (digits) => digits.padStart(9, '0')),
  ),
  timeControl: byValue('TimeControl', timeControlSortValue),
  plies({ reader }, ids, descending) {
    const plies = reader.column('plies');
    return new RankedOrder(ids, plies, naturalRanking(plies), descending);
  },
  opening({ reader }, ids, descending) {
    // Openings are numbered in the order of their names.
    const ranking = rank([null, ...allOpenings().keys()]);
    return new RankedOrder(ids, reader.column('opening'), ranking, descending);
  },
};

export function sortIds(tables: TextTables, ids: Uint32Array, { key, descending = false }: GameSort): Order {
  return SORTERS[key](tables, ids, descending);
}

function rank(values: SortValue[]): Ranking {
  const rankOf = new Map<SortValue, number>();
  for (let id = 0; id < values.length; id++) if (values[id] !== null) rankOf.set(values[id], 0);
  const known = [...rankOf.keys()];
  // Strings sort several times as fast without a comparator.
  known.sort(typeof known[0] === 'number' ? (a, b) => Number(a) - Number(b) : undefined);
  for (let place = 0; place < known.length; place++) rankOf.set(known[place], place);
  const ranks = new Uint32Array(values.length);
  for (let id = 0; id < values.length; id++) ranks[id] = rankOf.get(values[id]) ?? known.length;
  return { ranks, unknown: known.length };
}

/** Ranks each number as itself. */
function naturalRanking(values: WholeColumn): Ranking {
  let most = 0;
  for (let id = 0; id < values.length; id++) if (values[id] > most) most = values[id];
  return { ranks: Uint32Array.from({ length: most + 1 }, (_, value) => value), unknown: most + 1 };
}
