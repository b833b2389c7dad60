import { describe, expect, it } from 'vitest';
import { BRANCHED, matchingIds, setUp, SHORT_MATE, valueOf } from './support.ts';

/** 1.O-O is id 1, the capture en passant id 3, and the promotions ids 7 and 8. */
const SPECIAL = setUp('4k3/1p6/8/P7/8/8/8/4K2R w K', '1.O-O b5 2.axb6 Kd7 3.b7 Kc6 4.b8=Q (4.b8=N+)');

describe('the tree', () => {
  it.each([
    ['variation', [5, 6, 7, 8, 9]],
    ['terminal', [4, 6, 7, 9]],
    ['depth == 2', [7]],
    ['secondary', [5, 7, 8]],
    ['virtualmainline', [0, 1, 2, 3, 4, 5, 6]],
    ['try', [7, 8, 9]],
    ['child(1)', [0, 1, 5]],
    ['movenumber == 2 btm', [3, 6, 7]],
    ['ancestor(position 1 currentposition)', [2, 3, 4, 5, 6, 7]],
    ['currentposition [>=] position 5', [5, 6, 7]],
    ['currentposition != position 0 ply < 2', [1, 8]],
    ['distance(currentposition position 6) == 2', [1, 7]],
    ['lca(currentposition position 4) == initialposition', [0, 8, 9]],
  ])('%s', (filter, ids) => expect(matchingIds(`cql(variations) ${filter}`, BRANCHED)).toEqual(ids));

  it('hides variations unless the header asks for them', () => {
    expect(matchingIds('terminal or child(1)', BRANCHED)).toEqual([4]);
  });

  it('compares boards', () => expect(valueOf('~(position 3 & position 6)', BRANCHED)).toBe('[c5,e5,c7,e7]'));

  it('prints positions', () => {
    expect(valueOf('str(child " " position 7)', BRANCHED)).toBe('move 1(btm) move 2(btm)[7]');
  });
});

describe('move', () => {
  it.each([
    ['move to .', 0, 'g1'],
    ['move from R', 0, '[]'],
    ['move o-o', 0, '<true>'],
    ['move capture p', 2, 'b5'],
    ['move enpassantsquare b5', 2, '<true>'],
    ['move from P previous', 3, 'a5'],
    ['move promote n secondary', 6, '<true>'],
    ['move promote N primary', 6, '<false>'],
    ['move to . legal from K', 0, '[d1,f1,g1,d2,e2,f2]'],
    ['move legal from P count', 6, '1'],
    ['move pseudolegal count - move legal count', 1, '2'],
  ])('%s at %i is %s', (filter, id, value) => expect(valueOf(filter, SPECIAL, { id })).toBe(value));

  it('takes castling and en passant rights from the FEN', () => {
    const game = setUp('4k3/8/8/pP6/8/8/8/R3K2R w Q a6');
    expect(valueOf('move to . legal castle | move to . legal enpassant', game)).toBe('[c1,a6]');
  });
});

describe('dashes', () => {
  it.each([
    ['R--f1', 0, '<true>'],
    ['K--f1', 0, '<false>'],
    ['--(to)', 0, '[f1,g1]'],
    ['R--(from)', 0, 'h1'],
    ['R--(currentposition:from)', 0, '[e1,h1]'],
    ['str(P[x]b5 P[x]b6 P--b6)', 2, '<true><false><true>'],
    ['str(enpassant enpassantsquare castle)', 3, '<true>b5<false>'],
    ['--=N(positionid)', 6, '8'],
    ['--="nr"(check)', 6, '<true>'],
    ['countmoves P--=A', 6, '2'],
    ['currentmove --=Q', 8, '<false>'],
    ['legal P--', 2, '[a6,b6]'],
  ])('%s at %i is %s', (filter, id, value) => expect(valueOf(filter, SPECIAL, { id })).toBe(value));

  it('takes a null move for a king move that captures nothing', () => {
    expect(matchingIds('k--k(nullmove) not [x]', '1.e4 -- 2.d4 *')).toEqual([1]);
  });
});

describe('searches', () => {
  it.each([
    ['find mate', 0, 'move 4(btm)'],
    ['find <-- wtm', 7, 'move 4(wtm)'],
    ['find all wtm', 2, '3'],
    ['find 1 2 wtm', 0, '<false>'],
    ['find count stalemate', 0, '0'],
    ['echo(Here There) {btm distance(Here There)}', 2, '5'],
    ['echo(Here There) mate', 7, '<false>'],
    ['echo(Here There) in all mate', 7, '<true>'],
  ])('%s at %i is %s', (filter, id, value) => expect(valueOf(filter, SHORT_MATE, { id })).toBe(value));

  it('keeps find within the subtree', () => expect(valueOf('find all true', BRANCHED, { id: 5 })).toBe('3'));

  it('measures the longest run of moves that two lines share', () => {
    const game = '1.a3 (1.h3 h6 2.e4 e5 3.Nf3 d6) a6 2.e4 e5 3.Nf3 Nc6 *';
    expect(valueOf('One = position 6 Two = position 12 consecutivemoves(One Two)', game)).toBe('3');
  });
});
