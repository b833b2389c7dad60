import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countRows, hasRow, toggleRow, withRows, type RowRanges } from '../../../renderer/list/row-ranges.ts';

const ROWS = Array.from({ length: 30 }, (_, row) => row);
const row = fc.nat(ROWS.length - 1);

test('ranges hold the same rows as a plain set, in order and apart', () => {
  const property = fc.property(fc.array(fc.tuple(row, fc.option(row, { freq: 2 }))), (steps) => {
    let ranges: RowRanges = [];
    const set = new Set<number>();
    for (const [one, other] of steps) {
      ranges = other === null ? toggleRow(ranges, one) : withRows(ranges, one, other);
      if (other !== null) for (let at = Math.min(one, other); at <= Math.max(one, other); at++) set.add(at);
      else if (!set.delete(one)) set.add(one);
    }
    expect(ROWS.filter((at) => hasRow(ranges, at))).toEqual(ROWS.filter((at) => set.has(at)));
    expect(countRows(ranges)).toBe(set.size);
    expect(ranges.flat().every((bound, at, bounds) => at === 0 || bound > bounds[at - 1])).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});
