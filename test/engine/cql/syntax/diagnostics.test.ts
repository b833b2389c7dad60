import { describe, expect, it } from 'vitest';
import { formatDiagnostic } from '../../../../engine/cql/syntax/format-diagnostic.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { codesOf, mended } from './shape.ts';

describe('an error has a fix that mends it', () => {
  it.each([
    ['k atackedby Q', 'k attackedby Q'],
    ['Mate', 'mate'],
    ['checkmate', 'mate'],
    ['Lead = 1 Laed > 0', 'Lead = 1 Lead > 0'],
    ['hhdb cookd', 'hhdb cooked'],
    ['flipcolor {mate btm // end', 'flipcolor {mate btm} // end'],
    ['{between(K k}', '{between(K k)}'],
    ['mate}', 'mate'],
    ['mate /* note', 'mate /* note*/'],
    ['player "Tal', 'player "Tal"'],
    ['player “Tal”', 'player "Tal"'],
    ['player "Tal”', 'player "Tal"'],
    ["player 'Tal'", 'player "Tal"'],
    ['player Tal', 'player "Tal"'],
    ['mate\u00a0wtm', 'mate wtm'],
    ['x∈♖ x→♚', 'x∊♖ x→♚'],
    ['K–e2', 'K--e2'],
    ['!check', 'not check'],
    ['year 1950 1970', '1950 <= year <= 1970'],
    ['countsquares Q > 1', '# Q > 1'],
    ['P on a-h7', 'P & a-h7'],
    ['between(K, k)', 'between(K k)'],
    ['ply = 10', 'ply == 10'],
    ['ply => 10', 'ply >= 10'],
    ['ply <> 10', 'ply != 10'],
    ['check&&wtm', 'check and wtm'],
    ['check || mate', 'check or mate'],
    ['Q | check', 'Q or check'],
    ['(mate btm)', '{mate btm}'],
    ['ply<-5', 'ply< -5'],
    ['power a<-5', 'power a< -5'],
    ['ply > 1-0', 'ply > 1 - 0'],
    ['mate 1-0', 'mate result 1-0'],
    ['ply == {3}', 'ply == { 3 }'],
    ['A > a', '#A > a'],
    ['P + 1 > 3', '#P + 1 > 3'],
    ['comment("ply " + ply)', 'comment("ply " + str(ply))'],
    ['Kh-a1', 'Ka-h1'],
    ['K[g1, h1]', 'K[g1,h1]'],
    ['Pe', 'Pe1-8'],
    ['R7', 'Ra-h7'],
    ['RQ attacks k', '[RQ] attacks k'],
    ['e2-e4', 'e2--e4'],
    ['Bxh7', 'B[x]h7'],
    ['Bxh7+', 'B[x]h7(check)'],
    ['wtm {Qxf7#}', 'wtm {Q[x]f7(mate)}'],
    ['Nf6+', 'N--f6(check)'],
    ['Qh5#', 'Q--h5(mate)'],
    ['Nbd7', 'Nb1-8--d7'],
    ['R1xa3!', 'Ra-h1[x]a3'],
    ['e8=Q', 'P--e8=Q'],
    ['O-O-O', 'o-o-o'],
    ['Q-- (check)', 'Q--(check)'],
    ['line --> check{2 5} --> mate', 'line --> check{2,5} --> mate'],
    ['line check --> mate', 'line --> check --> mate'],
    ['line --> check* wtm', 'line --> check{*} wtm'],
    ['event "Open.*19"', 'event ~~ "Open.*19"'],
    ['tag "white" == "NN"', 'tag "White" == "NN"'],
    ['mate /// this is a note', 'mate // this is a note'],
    ['Total += 1', 'persistent Total += 1'],
    ['x in R x attacks k', 'square x in R x attacks k'],
    ['piece x A check', 'piece x in A check'],
    ['dictionary D D[a1] = 1', 'dictionary D D[ a1 ] = 1'],
    ['sort min ply', 'sort min "key" ply'],
  ])('%s', (text, expected) => {
    expect(parseQuery(text).query).toBeUndefined();
    expect(mended(text)).toBe(expected);
    expect(codesOf(expected)).toEqual([]);
  });
});

it.each([
  'next (check mate)',
  'attack(A k)',
  'relation wtm',
  '(match :pgn a.pgn)',
  'sort 5 20 ply',
  'powerdifference 3 9 (A a)',
])('knows %s for an older CQL', (text) => expect(codesOf(text)).toEqual(['old-syntax']));

describe('a trap gets a warning, and the query runs', () => {
  it.each([
    ['piece x in P find x in a-h8', 'piece x in P find x & a-h8'],
    ['piece x = Q child:{x in a1 | h8}', 'piece x = Q child:{x & (a1 | h8)}'],
    ['function Home(y) {y in a-h1} piece x in R find Home(x)', 'function Home(y) {y & a-h1} piece x in R find Home(x)'],
    ['[Pp] 3 5', '3 <= [Pp] <= 5'],
    ['P -- e4', 'P--e4'],
    ['Q d1', 'Qd1'],
    ['not #Q', 'not #Q > 0'],
    ['flip count Ra1 == 2', '(flip count Ra1) == 2'],
  ])('%s', (text, expected) => {
    expect(parseQuery(text)).toMatchObject({ query: {}, diagnostics: [{ severity: 'warning' }] });
    expect(mended(text)).toBe(expected);
    expect(codesOf(expected)).toEqual([]);
  });

  it.each([
    ['mate "checkmate"', ['pointless-test']],
    ['comment "left" or mate', ['pointless-test']],
    ['e4', ['always-matches']],
    ['shift {a1 not Pa1-8}', []],
    ['piece x in B x in light .', []],
    ['square x in P find x in _', []],
  ])('%s gives %j', (text, codes) => expect(codesOf(text)).toEqual(codes));
});

describe('recovery', () => {
  const places = (text) => parseQuery(text).diagnostics.map(({ line, column }) => `${line}:${column}`);

  it('reports an error on each line, in braces too', () => {
    expect(places('cql(yaer)\r\nchek\nflip {\n  Q == "a"\n  wtm\n  mat\n}\nply >')).toEqual([
      '1:5',
      '2:1',
      '4:5',
      '6:3',
      '8:5',
    ]);
  });

  it('skips the later lines of a broken filter', () => {
    expect(places('line\n  --> chek\n  --> mate\n  or wtm\nbtm')).toEqual(['2:7']);
  });

  it('does not blame the uses of a name for its broken definition', () => {
    expect(places('Lead = powr A\nLead > 3\nfunction F(x, y) {x}\nF(1 2)')).toEqual(['1:8', '3:13']);
  });
});

describe('the terminal form', () => {
  const formatted = (text, prepend) =>
    formatDiagnostic(parseQuery(text, { prepend }).diagnostics[0], text, 'q.cql', prepend);

  it('shows the place, the line and the fix', () => {
    expect(formatted('mate\n\tk atackedby Q').split('\n')).toEqual([
      'q.cql:2:4: error: `atackedby` is not known. Did you mean `attackedby`?',
      '   k atackedby Q',
      '     ^^^^^^^^^',
      '  fix: Write `attackedby`',
    ]);
  });

  it('shows only the nearby part of a long line', () => {
    const [, line, carets] = formatted(`${'wtm '.repeat(500)}nonsense ${'btm '.repeat(500)}`).split('\n');
    expect(line.length).toBeLessThan(130);
    expect(line.indexOf('nonsense')).toBe(carets.indexOf('^'));
  });

  it('quotes the command line for a fault in it', () => {
    expect(formatted('mate', ['wtm', 'K >'])).toMatch(/^command line:1:3: error: .*\n {2}K >\n/);
  });
});
