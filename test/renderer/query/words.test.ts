import { expect, it } from 'vitest';
import { containsWords } from '../../../renderer/query/contains-words.ts';
import { describeDesignator } from '../../../renderer/query/editor/designator-help.ts';

it.each([
  ['Nf5', 'Any white knight on f5'],
  ['b7', 'The square b7'],
  ['bb7', 'Any black bishop on b7'],
  ['b', 'Any black bishop'],
  ['aa-h6', 'Any black piece or pawn on rank 6'],
  ['[RQ]d-e1-8', 'Any white rook or white queen on files d to e'],
  ['♚[g8,a-b7-8]', 'Any black king on g8 or a7 to b8'],
  ['[a1,h8]', 'The squares: a1, h8'],
])('reads the designator %s aloud', (designator, words) => {
  expect(describeDesignator(designator)).toBe(words);
});

it('finds words in any order, case and accent', () => {
  expect(containsWords('Légal’s mate', "MATE legal's")).toBe(true);
  expect(containsWords('Légal’s mate', 'legal trap')).toBe(false);
});
