import { expect, it } from 'vitest';
import { sameMaterialQuery, samePawnsQuery, samePositionQuery } from '../../../renderer/board/similar.ts';
import { matchingPlies, treeFrom } from '../chess/games.ts';

const fenAfter = (moves) => treeFrom(moves).nodes.at(-1).fen;

it('finds a position by another order of moves, but not with the other side to move', () => {
  const query = samePositionQuery(fenAfter('1. e4 e5 2. Nf3 Nc6'));
  expect(matchingPlies(query, '1. Nf3 Nc6 2. e4 e5 3. Bb5')).toEqual([4]);
  expect(matchingPlies(query, '1. e3 e5 2. Nf3 Nc6 3. e4')).toEqual([]);
});

it('finds a pawn structure wherever the pieces stand, but not with a pawn more', () => {
  const query = samePawnsQuery(fenAfter('1. e4 e5'));
  expect(matchingPlies(query, '1. Nf3 e5 2. e4 Nc6 3. d4')).toEqual([3, 4]);
  const few = samePawnsQuery('4k3/8/8/8/8/8/4P3/4K3 w - - 0 1');
  expect(matchingPlies(few, '1. Kxd2', '4k3/8/8/8/8/8/3pP3/4K3 w - - 0 1')).toEqual([1]);
});

it('finds the same material on any squares', () => {
  const query = sameMaterialQuery(fenAfter('1. e4 d5 2. exd5'));
  expect(matchingPlies(query, '1. d4 c5 2. dxc5 e6 3. Nf3 Bxc5')).toEqual([3, 4, 5]);
});
