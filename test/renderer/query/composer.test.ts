import { describe, expect, it } from 'vitest';
import { toUnicode } from '../../../engine/cql/syntax/notation.ts';
import {
  clearSquare,
  EMPTY_PATTERN,
  moveContent,
  setCount,
  toggleArrow,
  toggleSquare,
} from '../../../renderer/chess/pattern/pattern.ts';
import { parsePlacement, START_FEN } from '../../../renderer/chess/placement.ts';
import { writeCql } from '../../../renderer/query/composer/write-cql.ts';
import { matchingPlies } from '../chess/games.ts';

const cql = (drawn) => writeCql({ ...EMPTY_PATTERN, ...drawn });
const arrow = (kind) => (squares) => ({ kind, from: squares.slice(0, 2), to: squares.slice(2) });
const [attack, move] = [arrow('attack'), arrow('move')];

describe('the query of a pattern', () => {
  it('is readable', () => {
    const drawn = {
      squares: { d3: 'B', f3: 'N', g8: 'k', h7: 'p', f6: '_' },
      arrows: [attack('d3h7'), move('d3h7'), move('f3g5')],
      material: { Q: { count: 1, orMore: true }, n: { count: 0, orMore: false } },
      eitherColour: true,
    };
    expect(cql(drawn)).toBe(`flipcolor {          // for either colour
  Bd3 Nf3            // White
  kg8 ph7            // Black
  _f6                // empty
  Q >= 1             // white material
  n == 0             // black material
  Bd3 attacks ph7
  line               // played next, in this order
    --> move from Bd3 to h7
    --> move from .  // any reply
    --> move from Nf3 to g5
}
`);
  });

  it('is empty until something is asked for', () => {
    expect(cql({ eitherColour: true, mirror: true })).toBe('');
  });

  it.each([
    ['pieces', { squares: { f3: 'N', b7: 'b' } }, '1. Nf3 b6 2. g3 Bb7', [4], '1. Nf3 b6 2. Ng1 Bb7'],
    ['any white and any black', { squares: { c3: 'A', a6: 'a' } }, '1. c3 Na6', [2], '1. c3 h6 2. e3 h5 3. Ba6'],
    ['an empty square', { squares: { e4: 'P', g1: '_' } }, '1. e4 e5 2. Nf3', [3], '1. e4 e5 2. Nc3'],
    ['an attack', { squares: { c4: 'B' }, arrows: [attack('c4f7')] }, '1. e4 e5 2. Bc4', [3], '1. e4 e6 2. Bc4'],
    ['an attack by anything', { arrows: [attack('h5e5')] }, '1. e4 e5 2. Qh5', [3], '1. e4 g5 2. Qh5'],
    ['a move', { squares: { g1: 'N' }, arrows: [move('g1f3')] }, '1. e4 e5 2. Nf3', [2], '1. e4 e5 2. Ne2'],
    [
      'castling',
      { squares: { e1: 'K' }, arrows: [move('e1g1')] },
      '1. g3 a6 2. Bg2 a5 3. Nf3 a4 4. O-O',
      [6],
      '1. g3 a6 2. Bg2 a5 3. Kf1',
    ],
    ['a move and its reply', { arrows: [move('e2e4'), move('c7c5')] }, '1. e4 c5', [0], '1. e4 e6 2. d4 c5'],
    [
      'two moves of one piece',
      { squares: { g1: 'N' }, arrows: [move('g1f3'), move('f3g5')] },
      '1. Nf3 a6 2. Ng5',
      [0],
      '1. Nf3 a6 2. a3 a5 3. Ng5',
    ],
    [
      'exact material',
      { material: { p: { count: 7, orMore: false }, P: { count: 8, orMore: false } } },
      '1. e4 d5 2. exd5 Qxd5',
      [3],
      '1. e4 d5 2. a3 dxe4',
    ],
    [
      'least material',
      { material: { Q: { count: 2, orMore: true } } },
      '1. a4 b5 2. axb5 a6 3. bxa6 Bb7 4. axb7 h6 5. bxa8=Q',
      [9],
      '1. a4 b5 2. axb5',
    ],
    ['the side to move', { squares: { e4: 'P' }, turn: 'white' }, '1. e4 e5', [2], '1. e4'],
    ['mate', { king: 'mate' }, '1. f3 e5 2. g4 Qh4#', [4], '1. f3 e5 2. a3 Qh4+'],
    ['either colour', { squares: { f3: 'N' }, turn: 'black', eitherColour: true }, '1. e4 Nf6 2. d3', [2], '1. e4 Nc6'],
    ['a mirror image', { squares: { g2: 'B', g3: 'P' }, mirror: true }, '1. b3 e5 2. Bb2', [3], '1. g3 b6 2. a3 Bb7'],
    ['a shift sideways', { squares: { a4: 'P', a5: 'p' }, shiftFiles: true }, '1. d4 d5', [2], '1. d4 d6 2. d5'],
    ['a shift upward', { squares: { d4: 'P', d5: 'p' }, shiftRanks: true }, '1. d4 d6 2. d5', [3], '1. e4 e5'],
    [
      'all freedoms at once',
      {
        squares: { a1: 'N' },
        arrows: [attack('a1b3')],
        material: {},
        eitherColour: true,
        mirror: true,
        shiftFiles: true,
        shiftRanks: true,
        king: 'check',
      },
      '1. e4 f5 2. Qh5+',
      [3],
      '1. e4 e5',
    ],
    [
      'a full board',
      { squares: Object.fromEntries(parsePlacement(START_FEN)), turn: 'black' },
      '1. Nf3 -- 2. Ng1',
      [3],
      '1. Nf3 Nf6 2. Ng1',
    ],
  ])('finds %s, and not a near miss', (_, drawn, hit, plies, miss) => {
    for (const query of [cql(drawn), toUnicode(cql(drawn))]) {
      expect(matchingPlies(query, hit)).toEqual(plies);
      expect(matchingPlies(query, miss)).toEqual([]);
    }
  });

  it('follows a pawn through its promotion', () => {
    const query = cql({ squares: { a7: 'P' }, arrows: [move('a7a8'), move('a8a1')] });
    expect(matchingPlies(query, '1. a8=R Kg6 2. Ra1', '8/P6k/8/8/8/8/8/4K3 w - - 0 1')).toEqual([0]);
  });
});

describe('drawing', () => {
  const knight = toggleSquare(EMPTY_PATTERN, 'f5', 'N');

  it('takes away what is drawn a second time', () => {
    expect(toggleSquare(knight, 'f5', 'N')).toEqual(EMPTY_PATTERN);
    expect(toggleSquare(knight, 'f5', 'a').squares).toEqual({ f5: 'a' });
    expect(toggleArrow(toggleArrow(knight, move('f5g7')), move('f5g7'))).toEqual(knight);
    expect(setCount(setCount(knight, 'Q', { count: 0, orMore: false }), 'Q', undefined)).toEqual(knight);
  });

  it('erases a square with its arrows', () => {
    const drawn = { ...knight, arrows: [attack('f5g7'), move('d4f5'), move('a1a2')] };
    expect(clearSquare(drawn, 'f5')).toEqual({ ...EMPTY_PATTERN, arrows: [move('a1a2')] });
  });

  it('moves what stands on a square', () => {
    expect(moveContent(knight, 'f5', 'd5').squares).toEqual({ d5: 'N' });
    expect(moveContent(knight, 'a1', 'f5')).toBe(knight);
  });
});
