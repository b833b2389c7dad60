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

/** A stable counting sort: there are millions of matches at most, but seldom many distinct values. */
function sortedByKey(order: Uint32Array, values: SortValue[], key: SortKey): Uint32Array {
  const groups = new Map<SortValue, { next: number }>();
  for (const value of values) {
    const group = groups.get(value);
    if (group) group.next++;
    else groups.set(value, { next: 1 });
  }
  let start = 0;
  for (const [, group] of [...groups].sort(([first], [second]) => compareSortValues(key, first, second))) {
    [start, group.next] = [start + group.next, start];
  }
  const sorted = new Uint32Array(order.length);
  for (let place = 0; place < order.length; place++) {
    const group = groups.get(values[order[place]]);
    if (group) sorted[group.next++] = order[place];
  }
  return sorted;
}

/** Puts matches that are in game order into the order of their sort keys. */
export function sortMatches(matches: Matches, keys: readonly SortKey[]): Matches {
  if (keys.length === 0) return matches;
  const { ids, plies, sortValues } = matches;
  const order = keys.reduceRight<Uint32Array>(
    (sofar, key, index) => sortedByKey(sofar, sortValues[index], key),
    ids.map((_, index) => index),
  );
  return {
    ids: order.map((index) => ids[index]),
    plies: order.map((index) => plies[index]),
    sortValues: sortValues.map((values) => values.map((_, place) => values[order[place]])),
  };
}
