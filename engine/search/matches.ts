import { compareSortValues } from '../cql/evaluate/order.ts';
import type { SortValue } from '../cql/evaluate/types.ts';
import type { SortKey } from '../cql/syntax/tree.ts';
import type { Matches } from './types.ts';

export function joinMatches(parts: readonly Matches[], keys: number): Matches {
  const count = parts.reduce((sum, { ids }) => sum + ids.length, 0);
  const whole: Matches = { ids: new Uint32Array(count), plies: new Uint32Array(count), sortValues: [] };
  let at = 0;
  for (const { ids, plies } of parts) {
    whole.ids.set(ids, at);
    whole.plies.set(plies, at);
    at += ids.length;
  }
  for (let key = 0; key < keys; key++)
    whole.sortValues.push(new Array<SortValue>().concat(...parts.map(({ sortValues }) => sortValues[key])));
  return whole;
}

/** One key's values, as ranks among the distinct ones. There may be millions of matches, but seldom many values. */
function rankValues(
  parts: readonly Matches[],
  index: number,
  key: SortKey,
  count: number,
): { ranks: Uint32Array; distinct: SortValue[] } {
  const seen = new Map<SortValue, number>();
  const ranks = new Uint32Array(count);
  let at = 0;
  for (const { sortValues } of parts) {
    for (const value of sortValues[index]) ranks[at++] = seen.get(value) ?? seen.set(value, seen.size).size - 1;
  }
  const distinct = [...seen.keys()].sort((first, second) => compareSortValues(key, first, second));
  const rankBySight = new Uint32Array(distinct.length);
  distinct.forEach((value, rank) => (rankBySight[seen.get(value) ?? 0] = rank));
  for (at = 0; at < count; at++) ranks[at] = rankBySight[ranks[at]];
  return { ranks, distinct };
}

/** A stable counting sort. */
function sortedByRank(order: Uint32Array, ranks: Uint32Array, rankCount: number): Uint32Array {
  const next = new Uint32Array(rankCount + 1);
  for (let place = 0; place < ranks.length; place++) next[ranks[place] + 1]++;
  for (let rank = 1; rank < rankCount; rank++) next[rank] += next[rank - 1];
  const sorted = new Uint32Array(order.length);
  for (let place = 0; place < order.length; place++) sorted[next[ranks[order[place]]]++] = order[place];
  return sorted;
}

function permuted(values: Uint32Array, order: Uint32Array): Uint32Array {
  const moved = new Uint32Array(order.length);
  for (let place = 0; place < order.length; place++) moved[place] = values[order[place]];
  return moved;
}

/** Joins runs of matches that are in game order, and puts them in the order of their sort keys. */
export function orderMatches(parts: readonly Matches[], keys: readonly SortKey[]): Matches {
  const joined = joinMatches(parts, 0);
  if (keys.length === 0) return joined;
  const count = joined.ids.length;
  const columns = keys.map((key, index) => rankValues(parts, index, key, count));
  let order: Uint32Array = new Uint32Array(count);
  for (let place = 0; place < count; place++) order[place] = place;
  for (const { ranks, distinct } of columns.toReversed()) order = sortedByRank(order, ranks, distinct.length);
  const sortValues = columns.map(({ ranks, distinct }) => {
    const values = new Array<SortValue>(count);
    for (let place = 0; place < count; place++) values[place] = distinct[ranks[order[place]]];
    return values;
  });
  return { ids: permuted(joined.ids, order), plies: permuted(joined.plies, order), sortValues };
}
