import { describe, expect, it } from 'vitest';
import { matchingIds, setUp, SHORT_MATE, valueOf } from './support.ts';

// The rook on e1 pins the knight on e5, and the bishop on a5 pins the knight on c3 to that rook.
const BOARD = setUp('4k3/p4pp1/6p1/b2Pn3/8/2N5/PP6/4R1K1 w - - 0 1');

describe('sets', () => {
  it.each([
    ['[Nn]', '[c3,e5]'],
    ['Pa-h2 | k', '[a2,b2,e8]'],
    ['[a_]a4-7', '[a4,a5,a6,a7]'],
    ['~[Aa_]', '[]'],
    ['light A & ~P', '[]'],
    ['dark p', '[a7,g7]'],
    ['[RN] in A', '<true>'],
    ['A in P', '<false>'],
    ['Q in []', '<true>'],
    ['power A - power a', '1'],
    ['str(file R rank n type b colortype b piecename e5 typename e5)', '553-3nN'],
    ['file P', '<false>'],
    ['pieceid N', '4'],
    ['makesquare(2 3) | makesquare "h8" | makesquare(9 1)', '[b3,h8]'],
  ])('%s is %s', (filter, value) => expect(valueOf(filter, BOARD)).toBe(value));
});

describe('lines of sight', () => {
  it.each([
    ['A attacks a', 'e1'],
    ['A attackedby [Aa]', '[g1,a2,c3,d5]'],
    ['. attackedby b', '[c3,b4,b6,c7,d8]'],
    ['between(R k)', '[e2,e3,e4,e5,e6,e7]'],
    ['up 2 3 K', '[g3,g4]'],
    ['diagonal 1 K', '[f2,h2]'],
    ['ray up (R n k)', 'e8'],
    ['ray (R _ n)', 'e5'],
    ['ray down (R n)', '[]'],
    ['xray(b N R)', 'e1'],
    ['b -> N -> R', 'a5'],
    ['N -> P -> .', '[]'],
    ['pin', 'e5'],
    ['pin to R', 'e1'],
    ['pin from b to .', 'a5'],
  ])('%s is %s', (filter, value) => expect(valueOf(filter, BOARD)).toBe(value));

  it('refuses a distance beyond the board', () => {
    expect(() => valueOf('up Far K', BOARD, { before: 'Far = 8' })).toThrow(/from -7 to 7/);
  });
});

describe('pawns', () => {
  it.each([
    ['passedpawns', '[d5,g6,f7,g7]'],
    ['isolatedpawns', '[d5,a7]'],
    ['doubledpawns', '[g6,g7]'],
    ['connectedpawns', '[a2,b2,g6,f7,g7]'],
  ])('%s is %s', (filter, value) => expect(valueOf(filter, BOARD)).toBe(value));
});

describe('mates', () => {
  const pictures = (fen, ending) => valueOf(`str(#pure${ending} #model${ending} #ideal${ending})`, setUp(fen));

  it.each([
    ['ideal', 'R3k3/8/4K3/8/8/8/8/8 b', '333'],
    ['model, with an idle pawn', 'R3k3/8/4K3/8/8/8/7P/8 b', '330'],
    ['pure, with an idle knight', 'R3k3/8/4K3/8/8/8/7N/8 b', '300'],
    ['impure, as f7 has two guards', 'R3k3/8/4K2N/8/8/8/8/8 b', '000'],
    ['ideal for Black', '8/8/8/8/8/4k3/8/r3K3 w', '333'],
  ])('knows a mate that is %s', (_, fen, sizes) => expect(pictures(fen, 'mate')).toBe(sizes));

  it('knows an ideal stalemate from an impure one', () => {
    expect(pictures('k7/2Q5/8/8/8/8/8/7K b', 'stalemate')).toBe('220');
    expect(pictures('k7/P7/1K6/8/8/8/8/8 b', 'stalemate')).toBe('333');
    expect(pictures('k7/2Q5/1K6/8/8/8/8/8 b', 'stalemate')).toBe('000');
  });

  it('finds check and mate', () => expect(matchingIds('check mate btm', SHORT_MATE)).toEqual([7]));

  it('sees a stalemate that a null move follows', () => {
    expect(matchingIds('stalemate', setUp('k7/P7/1K6/8/8/8/8/8 b', '1...--'))).toEqual([0]);
  });
});

describe('fen', () => {
  it('gives the en passant square after any double step', () => {
    expect(valueOf('fen', SHORT_MATE, { id: 1 })).toBe('rnbqkbnr/pppppppp/8/8/4P3/8/PPPP1PPP/RNBQKBNR b KQkq e3 0 1');
  });

  it('takes castling rights from the FEN tag', () => {
    expect(valueOf('fen', setUp('4k3/8/8/8/8/8/8/R3K2R w K - 4 9'))).toBe('4k3/8/8/8/8/8/8/R3K2R w K - 0 1');
  });

  it('matches a pattern', () => {
    const anything = '......../'.repeat(3);
    expect(matchingIds(`fen "${anything}....a..A/${anything}........"`, SHORT_MATE)).toEqual([5, 6]);
  });
});
