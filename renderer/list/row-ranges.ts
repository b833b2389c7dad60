/** Rows from `start` up to, but without, `end`. */
type Range = [start: number, end: number];

/** A set of rows as ordered ranges that do not touch, so that a million rows cost no more than one. */
export type RowRanges = Range[];

export function hasRow(ranges: RowRanges, row: number): boolean {
  return ranges.some(([start, end]) => start <= row && row < end);
}

export function countRows(ranges: RowRanges): number {
  return ranges.reduce((sum, [start, end]) => sum + end - start, 0);
}

/** Adds the rows from one to the other, both included, whichever comes first. */
export function withRows(ranges: RowRanges, one: number, other: number): RowRanges {
  const added: Range = [Math.min(one, other), Math.max(one, other) + 1];
  const before = ranges.filter(([, end]) => end < added[0]);
  const after = ranges.filter(([start]) => start > added[1]);
  const bounds = [added, ...ranges.slice(before.length, ranges.length - after.length)].flat();
  return [...before, [Math.min(...bounds), Math.max(...bounds)], ...after];
}

export function toggleRow(ranges: RowRanges, row: number): RowRanges {
  if (!hasRow(ranges, row)) return withRows(ranges, row, row);
  return ranges
    .flatMap(([start, end]): RowRanges => [
      [start, Math.min(end, row)],
      [Math.max(start, row + 1), end],
    ])
    .filter(([start, end]) => start < end);
}
