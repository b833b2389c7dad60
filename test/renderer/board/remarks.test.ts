import { expect, it } from 'vitest';
import { remarkOf } from '../../../renderer/board/remarks.ts';
import { asksOnlyAboutTags } from '../../../renderer/state/tags-only.ts';
import { searchGames } from '../../support/search-games.ts';
import { gameFrom, queryFrom } from '../chess/games.ts';

it.each([
  ['white', gameFrom('1. e4 e5 (1... c5 2. Nf3) 2. d4 d5')],
  ['black', gameFrom('40... Kd7 41. e4 (41. e3 Kd6) Ke6 42. e5', '4k3/8/8/8/8/8/4P3/4K3 b - - 0 40')],
])('every position that CQL prints becomes its id, when %s starts', (starter, game) => {
  const [{ addedComments }] = searchGames(queryFrom('cql(variations) comment(currentposition)'), [game], {
    detail: 'annotated',
  });
  const ids = addedComments.map((texts) => remarkOf(texts, starter));
  expect(ids).toEqual([[0], [1], [2], [3], [4], [5], [6]]);
});

it('puts automatic comments into words', () => {
  expect(remarkOf(['CQL', 'source', '<--move 15(wtm)[113]', 'id:7'], 'white')).toEqual(['source · echoed after ', 113]);
  expect(remarkOf(['Start line that ends at move 2(btm)'], 'white')).toEqual(['line up to ', 3]);
});

it.each([
  ['player "Tal"', true],
  ['flipcolor { player white "Tal" result 1-0 } year > 1960 sort elo white', true],
  ['tag "TimeControl" == "60+0" or not eco "B9"', true],
  ['player "Tal" check', false],
  ['year > 1960 terminal', false],
  ['originalcomment "trap"', false],
  ['player "Tal" comment("here")', false],
])('%s asks only about tags: %s', (text, expected) => {
  expect(asksOnlyAboutTags(text)).toBe(expected);
});
