import { describe, expect, it } from 'vitest';
import { matchingIds, setUp, valueOf } from './support.ts';

const TIMED =
  '1.e4 {[%eval 0.2] [%clk 1:02:03.9]} c5 {Sharp.} {[%eval -1.35,20]} 2.Nf3 {[%eval #3]} d6 {[%eval #-2] [%clk 0:00:00]} 3.d4 {[%clk soon]} *';
const valuesOf = (filter, pgn, count) =>
  Array.from({ length: count }, (_, id) => valueOf(filter, pgn, { id })).join(' ');

describe('the filters that CQL 6.2 lacks', () => {
  it('eval is in centipawns for White', () => {
    expect(valuesOf('eval', TIMED, 6)).toBe('<false> 20 -135 99997 -99998 <false>');
  });

  it('clock is in whole seconds', () => {
    expect(valuesOf('clock', TIMED, 6)).toBe('<false> 3723 <false> <false> 0 <false>');
  });

  it("halfmoveclock counts on from a FEN tag's", () => {
    const pgn = setUp('4k2r/p7/8/8/8/8/8/4K2R w Kk - 7 30', '30.O-O Rf8 31.Rxf8+ Kxf8 32.Kf2 a6');
    expect(valuesOf('halfmoveclock', pgn, 7)).toBe('7 8 9 0 0 1 0');
  });

  it('opening names the whole game, at every position', () => {
    expect(valueOf('opening', '1.e4 c5 (1...e5) *')).toBe('Sicilian Defense');
    expect(matchingIds('opening "Sicilian"', '1.e4 c5 *')).toEqual([0, 1, 2]);
    expect(valueOf('opening', setUp('4k3/8/8/8/8/8/8/4K2R w - - 0 1'))).toBe('<false>');
  });

  it.each([
    ['clock = ply clock == 2', [2]],
    ['function eval() {ply == 3} eval()', [3]],
    ['function Late(opening) {opening > 4} Late(ply)', [5]],
    ['square halfmoveclock in Pd4 halfmoveclock', [5]],
    ['function Low(x) {x < 1} Low(clock)', [4]],
  ])('leave their names to a query: %s', (text, ids) => {
    expect(matchingIds(text, TIMED)).toEqual(ids);
  });
});
