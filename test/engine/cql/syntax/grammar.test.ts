import { describe, expect, it } from 'vitest';
import { codesOf, lastFilter, parsed, shape } from './shape.ts';

describe('grouping', () => {
  it.each([
    ['mate or wtm and Q', 'or(mate and(wtm Q))'],
    ['not A > 5 and q', 'and(not(>(count(A) 5)) q)'],
    ['1 < ply <= 5', '<(1 <=(ply 5))'],
    ['ply != 1', 'not(==(ply 1))'],
    ['10 - 2 - 3 * 4', '-(-(10 2) *(3 4))'],
    ['A attacks k | q', 'union(attacks(A k) q)'],
    ['A -> k | q', 'attacks(A union(k q))'],
    ['k <- n <- B', 'ray(B n k)'],
    ['~A attacks a & K', 'intersection(complement(attacks(A a)) K)'],
    ['up 1 K | k', 'union(direction(1 1 K) k)'],
    ['K | R in a1 | a2', 'subset(union(K R) union(a1 a2))'],
    ['parent:A & _', 'intersection(at(parent A) _)'],
    ['abs (ply) + 1', 'abs(+((ply) 1))'],
    ['1 + if wtm 2 else 3 + 4', '+(1 if(wtm 2 +(3 4)))'],
    ['max(1 -2 0)', 'max(-(1 2) 0)'],
    ['x = ply and check', 'and(=(ply) check)'],
  ])('%s', (text, expected) => expect(shape(text)).toBe(expected));
});

describe('an operator that a type does not take goes to the filter outside', () => {
  it.each([
    ['file K + 1', '+(file(K) 1)'],
    ['#"ab" + 1', '+(length("ab") 1)'],
    ['#"ab" + "c"', 'length(concatenate("ab" "c"))'],
    ['comment(K -1 ply -1)', 'comment(K -1 -(ply 1))'],
    ['square x in R {x and K} >= 2', '>=(count(squareLoop(R and(x K))) 2)'],
  ])('%s', (text, expected) => expect(shape(text)).toBe(expected));

  it('reads the right side of a `+` once, although two filters consider it', () => {
    expect(parsed('#"ab" + sort ply').sortKeys).toHaveLength(1);
  });
});

describe('searches in tags', () => {
  it.each([
    ['player white "Tal"', 'substring("Tal" player white)'],
    ['comment(event " at " site)', 'comment(event " at " site)'],
    ['comment((event "Open") eco "B" or mate)', 'comment(substring("Open" event) or(substring("B" eco) mate))'],
  ])('%s', (text, expected) => expect(shape(text)).toBe(expected));

  it('tells a glyph from a text', () => {
    expect(lastFilter('hascomment "?!"')).toMatchObject({ kind: 'hasNag', nag: 6 });
    expect(lastFilter('hascomment "good"').kind).toBe('substring');
  });
});

describe('moves', () => {
  it.each([
    ['R|B--a8|h8', 'dash(union(R B) union(a8 h8))'],
    ['N[x]q(check to)', 'dash(N q check to)'],
    ['countmoves [x]>2', '>(countMoves([x]) 2)'],
    ['child:p--e5', 'dash(at(child(child) p) e5)'],
    ['move from P | N', 'union(move(P) N)'],
    ['move to e4 comment "x"', 'move(e4 comment("x"))'],
  ])('%s', (text, expected) => expect(shape(text)).toBe(expected));

  it('takes `=` after a variable for a promotion', () => {
    expect(lastFilter('Goal = a8 --Goal=R')).toMatchObject({ kind: 'dash', to: { kind: 'variable' } });
  });

  it('gives `move` the value of its first parameter', () => {
    const results = [
      'move to . from P',
      'move primary to .',
      'move from P legal count',
      'legal K--',
      'countmoves legal --',
    ];
    expect(results.map((text) => lastFilter(text).result)).toEqual(['to', 'test', 'count', 'to', 'count']);
  });
});

describe('patterns', () => {
  it.each([
    ['line --> check* --> (wtm --> btm){2,}', 'line(check{0,} (wtm btm){2,})'],
    ['line --> ply * 2 > 3 +', 'line(>(*(ply 2) 3){1,})'],
    ['path wtm Q-- check + mate', 'path(wtm >dash(Q check){1,} mate)'],
    ['path (--)(k-- Q--){,3}', 'path((>--) (>dash(k) >dash(Q)){0,3})'],
    ['path -- p--(K) & e1', 'path(>-- >dash(p intersection(K e1)))'],
    ['path -- p--(P--)', 'path(>-- >dash(p) >dash(P))'],
    ['path -- p-- or check', 'path(>dash(or(dash(p) check)))'],
    ['path P-- or check', 'or(path(>dash(P)) check)'],
    ['path -- {p--}', 'path(>dash(dash(p)))'],
    ['path --+ > 2', '>(path(>--{1,}) 2)'],
    ['if path -- then wtm', 'if(path(>--) wtm)'],
    ['path -- path --\n\nmate', 'mate'],
    ['path -- {wtm\n\nQ}\n// note\nmate', 'path(>dash(sequence(wtm Q) mate))'],
  ])('%j', (text, expected) => expect(shape(text)).toBe(expected));
});

describe('what CQL 6.2 refuses by mistake', () => {
  it.each([
    ['up 1 .', 'direction(1 1 .)'],
    ['up -3 -1 K', 'direction(-3 -1 K)'],
    ['find 2 ~A', 'find(2 2 complement(A))'],
    ['event[file K]', 'characterAt(event file(K))'],
    ['x = K x | x', 'union(x x)'],
    ['parent != child', 'not(==(parent child(child)))'],
  ])('%s', (text, expected) => expect(shape(text)).toBe(expected));
});

it.each([
  ['check == true', 'type-mismatch'],
  ['1 < ply != 3', 'type-mismatch'],
  ['K in A in A', 'type-mismatch'],
  ['R -> n <- B', 'mixed-arrows'],
  ['line --> check <-- mate', 'mixed-arrows'],
  ['line --> (check?)*', 'bad-repetition'],
  ['path (check)+ --', 'bad-repetition'],
  ['path -- ply - 1', 'bare-number'],
  ['path -- legal K--', 'needs-braces'],
  ['move legal capture q', 'bad-parameter'],
  ['pin from B from R', 'repeated-parameter'],
  ['--=Qa8', 'bad-promotion'],
  ['if check mate else', 'expected'],
  ['ply [<] 3', 'type-mismatch'],
  ['ply > 2147483648', 'number-too-large'],
  ['tag "WhiteElo"', 'bad-tag'],
  ['fen "8/8/8/8/8/8/8/7"', 'bad-fen'],
  ['event ~~ "(?<=a)b"', 'bad-regex'],
  ['event ~~ "a{,2}"', 'bad-regex'],
  ['event ~~ "(a)\\2"', 'bad-regex'],
  ['hhdb mainline', 'needs-variations'],
  ['rotate45 Ka1', 'bad-transform'],
])('refuses %s', (text, code) => expect(codesOf(text)).toEqual([code]));

it('spells out what JavaScript lacks of the regular expressions', () => {
  expect(lastFilter('event ~~ "[[:upper:]_]\\d++[(?<]"').pattern).toBe('[A-Z_]\\d+[(?<]');
});
