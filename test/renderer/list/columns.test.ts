import { expect, test } from 'vitest';
import { allColumns, describeMatch, fitColumns } from '../../../renderer/list/columns.ts';
import { formatTimeControl } from '../../../renderer/ui/format.ts';

const idsAt = (width: number, sortLabels?: string[]) =>
  fitColumns(allColumns(100, sortLabels), width).map(({ id }) => id);

test('the narrowest table keeps the players and the first sort value', () => {
  expect(idsAt(100)).toEqual(['white', 'black']);
  expect(idsAt(100, ['Length', 'Power'])).toEqual(['white', 'black', 'value-0']);
});

test('the two ratings come and go together, and a wide table has every column', () => {
  for (let width = 200; width < 1000; width += 10) {
    expect(idsAt(width).includes('whiteElo')).toBe(idsAt(width).includes('blackElo'));
  }
  expect(idsAt(1300)).toHaveLength(14);
});

test.each([
  [{ fen: '8/8 b - - 0 17', ply: 33, count: 1 }, '17. Nf3'],
  [{ fen: '8/8 w - - 0 41', ply: 1, count: 3 }, '40… Nf3 +2'],
  [{ fen: '8/8 w - - 0 1', ply: 0, count: 1, san: '' }, 'Start'],
  [{ fen: '8/8 w - - 0 1', ply: 0, count: 0 }, ''],
])('the match %o reads "%s"', (match, text) => {
  expect(describeMatch({ node: 0, san: 'Nf3', from: '', to: '', sortValues: [], ...match })).toBe(text);
});

test.each([
  ['180+2', '3+2'],
  ['30', '0.5+0'],
  ['1/259200', '3 days'],
  ['40/7200:3600', '40/7200:3600'],
  ['-', ''],
])('the time control %s reads "%s"', (tag, text) => {
  expect(formatTimeControl(tag)).toBe(text);
});
