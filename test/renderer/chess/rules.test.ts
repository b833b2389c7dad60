import { expect, it } from 'vitest';
import { completeFen, faultOf, legalMoves, playLine, playMove, playTyped } from '../../../renderer/chess/game/rules.ts';
import { START_FEN } from '../../../renderer/chess/placement.ts';

const OPEN = 'r3k3/1P6/8/8/8/2n5/1P1B4/R3K1NR w Qq - 0 1';

it.each([
  ['nf3', 'Nf3'],
  ['g1f3', 'Nf3'],
  ['0-0-0', undefined],
  ['bxc3', 'bxc3'],
  ['Bc3', 'Bxc3'],
  ['ba8q', 'bxa8=Q+'],
  ['b8=N', 'b8=N'],
  ['Ke3', undefined],
  ['what', undefined],
])('reads the typed move %s as %s', (typed, san) => {
  expect(playTyped(OPEN, typed)?.san).toBe(san);
});

it('castles when it is typed with zeros', () => {
  expect(playTyped('4k3/8/8/8/8/8/8/4K2R w K - 0 1', '0-0')).toMatchObject({ san: 'O-O', from: 'e1', to: 'g1' });
});

it('plays a null move on no squares', () => {
  expect(playMove(START_FEN, '--')).toMatchObject({ san: '--', from: '', to: '' });
});

it('plays a line up to its first illegal move', () => {
  expect(playLine(START_FEN, ['e2e4', 'e7e5', 'e4e5', 'g1f3']).map(({ san }) => san)).toEqual(['e4', 'e5']);
});

it('castles in Chess960 when the king is put on its rook, and keeps the other side’s right', () => {
  const fen = '1k5r/7p/8/8/8/8/7P/1K5R w Kk - 0 1';
  const castled = { san: 'O-O', from: 'b1', to: 'g1', fen: '1k5r/7p/8/8/8/8/7P/5RK1 b k - 1 1' };
  expect(playMove(fen, { from: 'b1', to: 'h1' })).toEqual(castled);
  expect(playTyped(fen, '0-0')).toEqual(castled);
  expect(playMove(fen, 'h3')?.fen).toContain(' b Kk ');
  expect(legalMoves(fen).filter(({ san }) => san === 'O-O')).toMatchObject([{ target: 'h1' }]);
});

it('says why a FEN cannot start a game', () => {
  expect(faultOf(completeFen(' 4k3/8/8/8/8/8/8/4K3 b '))).toBeUndefined();
  expect(faultOf(completeFen('8/8/8/8/8/8/8/4K3'))).toBe('missing black king');
  expect(faultOf(completeFen('4k3/8/8/8/8/8/4R3/4K3 w'))).toBe('the side that is not to move is in check');
});
