import { expect, it } from 'vitest';
import { squareName } from '../../../../engine/chess/square.ts';
import { childrenOf } from '../../../../engine/cql/syntax/children.ts';
import { letterMask } from '../../../../engine/cql/syntax/piece-mask.ts';
import { lastFilter } from './shape.ts';

const squaresOf = ({ squares }) => squares.toArray().map(squareName).join();
const allNodes = (node) => [node, ...childrenOf(node).flatMap(allNodes)];

it.each([
  ['flip a1', 4],
  ['flip b1', 8],
  ['flip K', 1],
  ['flipcolor [Kk]', 1],
  ['flipcolor K | k', 2],
  ['flipcolor --=Q', 2],
  ['flipcolor notransform K', 1],
  ['flip fen "8/8/8/8/8/8/8/8"', 8],
  ['shift fen "8/8/8/8/8/8/8/8"', 1],
  ['flip diagonal K', 1],
  ['rotate45 vertical K', 4],
  ['shift {a1 g7}', 4],
  ['shift a1-8', 8],
  ['shiftvertical a2-8', 14],
  ['shifthorizontal {a1 not h1}', 1],
  ['shifthorizontal {a1 flipvertical h1}', 8],
  ['flipcolor flip shift {Ka1 kb3}', 672],
])('%s has %i copies', (text, count) => expect(lastFilter(text).copies).toHaveLength(count));

it('orders the copies by their squares, and names each after the first mapping that gives it', () => {
  const { copies, mappings } = lastFilter('flip h8');
  expect(copies.map(squaresOf)).toEqual(['a1', 'h1', 'a8', 'h8']);
  expect(mappings).toEqual(['rotate180', 'reflect_h', 'counterclockwise90', '']);
});

it.each([
  ['flipcolor a1 attacks a8', ''],
  ['flipcolor a1 attackedby a8', 'invertcolor reflect_h'],
  ['flipcolor square x in a1 a8', 'invertcolor reflect_h'],
  ['flipcolor path focus a1 a8--', 'invertcolor reflect_h'],
  ['flipcolor A', 'invertcolor reflect_h'],
  ['flipcolor K', ''],
  ['flipcolor btm', 'invertcolor reflect_h'],
  ['flipcolor player black', ''],
])('runs first of %s the copy %j', (text, first) => expect(lastFilter(text).mappings[0]).toBe(first));

it('exchanges everything that has a colour', () => {
  const [copy] = lastFilter('reversecolor {Pe2 wtm result 1-0 elo white light . up K tag "White"}').copies;
  expect(squaresOf(copy.filters[0])).toBe('e7');
  expect(copy.filters).toMatchObject([
    { pieces: letterMask('p') },
    { side: 'black' },
    { result: '0-1' },
    { side: 'black' },
    { shade: 'dark' },
    { steps: [{ file: 0, rank: -1 }] },
    { side: 'black' },
  ]);
});

it('merges with an inner transform and keeps its count, unless it has a count of its own', () => {
  expect(lastFilter('flipcolor {flipvertical count Ra1}')).toMatchObject({
    type: 'number',
    range: {},
    copies: { length: 4 },
  });
  expect(lastFilter('flipcolor count flipvertical Ra1').copies.map(({ kind }) => kind)).toEqual([
    'transform',
    'transform',
  ]);
});

it('tells `currenttransform` the mappings, outermost first', () => {
  const { copies } = lastFilter('reversecolor shifthorizontal {a1 g1 comment currenttransform}');
  expect(copies.map((copy) => copy.filters[2].parts[0].mapping)).toEqual([
    'invertcolor reflect_h',
    'invertcolor reflect_h right^1',
  ]);
});

it('shares no node between copies', () => {
  const nodes = allNodes(lastFilter('flipcolor {K notransform {line nestban --> check+} path (-- wtm)+}'));
  expect(new Set(nodes).size).toBe(nodes.length);
});
