import type { Query, SortKey } from '../syntax/tree.ts';
import type { GameMatch, SortValue } from './types.ts';
import { compareData } from './values.ts';

/** Negative if `left` is the better value of a key. Any value is better than none. */
export function compareSortValues(key: SortKey, left: SortValue, right: SortValue): number {
  if (left === null || right === null) return Number(left === null) - Number(right === null);
  return key.best === 'min' ? compareData(left, right) : compareData(right, left);
}

type Ranked = Pick<GameMatch, 'gameNumber' | 'sortValues'>;

/** The order of output: by the sort keys, then by game number. */
export function compareMatches({ sortKeys }: Query): (left: Ranked, right: Ranked) => number {
  return (left, right) => {
    for (let index = 0; index < sortKeys.length; index++) {
      const order = compareSortValues(sortKeys[index], left.sortValues[index], right.sortValues[index]);
      if (order !== 0) return order;
    }
    return left.gameNumber - right.gameNumber;
  };
}
