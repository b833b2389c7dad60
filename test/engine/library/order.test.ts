import { expect, test } from 'vitest';
import { RankedOrder } from '../../../engine/library/listing/order.ts';
import { seededRandom } from '../../support/random.ts';

test.each([false, true])('any page of a long order is that of a stable sort (descending: %s)', (descending) => {
  const random = seededRandom(4);
  const ids = Uint32Array.from({ length: 100_000 }, (_, index) => index + 1);
  const values = Uint16Array.from({ length: ids.length + 1 }, () => random.below(50));
  const ranking = { ranks: Uint32Array.from({ length: 50 }, () => random.below(21)), unknown: 20 };
  const keyOf = (id: number) => {
    const rank = ranking.ranks[values[id]];
    return descending && rank !== ranking.unknown ? -rank : rank;
  };
  const expected = Uint32Array.from([...ids].sort((a, b) => keyOf(a) - keyOf(b)));
  const order = new RankedOrder(ids, values, ranking, descending);

  for (const start of [0, 99_950, 100_500, ...Array.from({ length: 20 }, () => random.below(100_000))]) {
    expect(order.subarray(start, start + 100)).toEqual(expected.subarray(start, start + 100));
    if (start < ids.length) expect(order.indexOf(expected[start])).toBe(start);
  }
});
