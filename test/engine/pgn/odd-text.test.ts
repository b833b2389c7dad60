import { describe, expect, it } from 'vitest';
import { writeGame } from '../../../engine/pgn/write.ts';
import { movetext, read, smallGame, tagValues } from './support.ts';

const fen = (text: string) => `[FEN "${text}"]`;
const PROMOTING = fen('8/1P6/8/6k1/8/8/8/6K1 w - - 0 1');

/** Reads a game that stands between two others, which it must not harm. */
async function readBetween(game: string) {
  const { games, warnings } = await read(`${smallGame('before')}[Event "a"]\n${game}\n\n${smallGame('after')}`);
  expect(games.map((game) => game.tags.get('Event'))).toEqual(['before', 'a', 'after']);
  expect([games[0], games[2]].map(movetext)).toEqual(['1. e4 e5 *', '1. e4 e5 *']);
  return { game: games[1], said: warnings.map(({ message }) => message).join('\n') };
}

async function expectRead(written: string, standard: string, warning = /^$/) {
  const { game, said } = await readBetween(written);
  expect(movetext(game)).toBe(standard);
  expect(said).toMatch(warning);
}

type Case = [written: string, standard: string, warning?: RegExp];

describe('comments stay whole and in their place', () => {
  it.each<Case>([
    ['1. e4 {a {b {c}} d5 {e}} e5 *', '1. e4 {a (b (c)) d5 (e)} 1... e5 *'],
    ['1. e4 {a \\{b\\} d5 \\} c} e5 *', '1. e4 {a (b) d5 ) c} 1... e5 *'],
    ['1. e4 {a :-{ b} e5 {c} *', '1. e4 {a :-( b} 1... e5 {c} *'],
    ['1. e4 {a e5 2. d4 {b} d5 *', '1. e4 {a e5 2. d4 (b} 1... d5 *', /brace may be missing/],
    ['1. e4 {C:\\games\\} e5 {c} *', '1. e4 {C:\\games\\ } 1... e5 {c} *'],
    ['1. e4 (1. d4) {a} (1. c4) {b} e5 *', '1. e4 (1. d4) ({a} 1. c4) {b} 1... e5 *'],
    ['1. e4 {a} (1. d4 d5 (1... f5) {b}) {c} 1-0', '1. e4 {a} (1. d4 d5 (1... f5) {b}) {c} 1-0'],
    ['1. e4 1-0\n\n{a}\n\n\n{b}', '1. e4 {a} {b} 1-0'],
    ['1. e4 e5 1-0 (1... c5 {a} 2. c3 (2. d4)) {b}', '1. e4 e5 (1... c5 {a} 2. c3 (2. d4)) {b} 1-0'],
    ['1. e4 e5 1-0\n\n(1... c5)', '1. e4 e5 (1... c5) 1-0'],
    ['1. e4 1-0 (time)', '1. e4 {(time)} 1-0'],
    ['1. e4 1-0 Black resigned\nat once', '1. e4 {Black resigned at once} 1-0'],
    ['1. e4 1-0\n; a', '1. e4 {a} 1-0'],
    ['1. e4 1-0\n\nA short game.', '1. e4 {A short game.} 1-0'],
    ['1. e4 1-0\n\nWhite won on time', '1. e4 {White won on time} 1-0'],
    ['1. e4\n\nA short game.', '1. e4 {A short game.} *'],
    ['1. e4 1-0 1-0\n-----', '1. e4 1-0'],
    ['1. e4 e5 1-0 2. d4', '1. e4 e5 {2. d4} 1-0', /follow the result/],
    ['1. e4 1-0 {a', '1. e4 {a} 1-0', /no closing brace/],
    ['1. e4 e6 2. e6 1-0 (1... c5)', '1. e4 e6 {2. e6} {(1... c5)} 1-0', /illegal/],
    ['1. e4 1-0 [%clk 0:01:00]', '1. e4 {[%clk 0:01:00]} 1-0'],
    ['1. e4 =-=', '1. e4 1/2-1/2'],
    ['1. e4 1-0\n\nBlack resigns', '1. e4 {Black resigns} 1-0'],
    ['1. e4 1-0\n\nWhite to play and win', '1. e4 1-0'],
    ['; a\n[Site "x"] {b}\n[Round "1"]\n\n{c} 1. e4 *', '{a} {b} {c} 1. e4 *'],
    ['1. e4 +0.35/20 e5 12 2. d4 *', '1. e4 {+0.35/20} 1... e5 {12} 2. d4 *', /"\+0.35\/20" is not a move/],
  ])('%j', expectRead);

  it('gives a game the comment that leads up to its tags', async () => {
    const { games } = await read(`{First}\n\n${smallGame('a')}{Second}\n${smallGame('b')}`);
    expect(games.map(movetext)).toEqual(['{First} 1. e4 e5 *', '{Second} 1. e4 e5 *']);
  });
});

describe('text between games', () => {
  const [first, second] = [smallGame('a'), smallGame('b')];

  it.each([
    ['Round 2\n\n', 'Round 2'],
    ['Round 2\n=======\nBoard 1\n', 'Round 2 Board 1'],
    ['*** Finale à Liège ***\n\n', 'Finale à Liège'],
    ['Smith - Jones 1-0\n', 'Smith - Jones 1-0'],
    ['Round 2 (Monday)\n\n', 'Round 2 (Monday)'],
    ['; Round 2\n', 'Round 2'],
    ['<h2>Round 2</h2>\n', 'Round 2'],
    ['-----\n', undefined],
  ])('%j is kept as a heading', async (heading, kept) => {
    const parsed = await read(heading + first + heading + second);
    expect(tagValues(parsed, 'Heading')).toEqual([kept, kept]);
    expect(parsed.games.map(movetext)).toEqual(['1. e4 e5 *', '1. e4 e5 *']);
    expect(parsed.warnings).toEqual([]);
  });

  it('tells a title from a remark where there are no blank lines', async () => {
    const parsed = await read(`${first.trim()}\nRound 2\n${second.trim()}\nOn time\n${first}`);
    expect(tagValues(parsed, 'Heading')).toEqual([undefined, 'Round 2', undefined]);
    expect(movetext(parsed.games[1])).toBe('1. e4 e5 {On time} *');
  });

  it('gives a game the comments among its headings, and the last game what follows it', async () => {
    const parsed = await read(`${first}Round 2\n{c}\n\nTable 1\n\n${second}--- The end ---\n`);
    expect(parsed.games.map(movetext)).toEqual(['1. e4 e5 *', '{c} 1. e4 e5 *']);
    expect([tagValues(parsed, 'Heading'), tagValues(parsed, 'Footer')]).toEqual([
      [undefined, 'Round 2 Table 1'],
      [undefined, 'The end'],
    ]);
    expect(parsed.warnings).toEqual([]);
  });

  it.each([
    [`${'Round 2 '.repeat(300)}\n${second}`, [6]],
    [`Round 2\n\n1)  d4  d5\n${second}`, [6, 8]],
    [`Li - Wu 1-0\n${second}`, [6]],
    [`Round 2\n\n12. Nf3 Nc6\n${second}`, [6, 8]],
    ['Round 2\n{c}', [6]],
  ])('warns of text that is left out, case %#', async (rest, lines) => {
    const parsed = await read(first + rest);
    expect(parsed.games.map(writeGame).join('')).not.toMatch(/Heading|Footer|\{/);
    expect(parsed.warnings).toMatchObject(
      lines.map((line) => ({ line, message: expect.stringContaining('left out') })),
    );
  });
});

describe('moves', () => {
  it.each<Case>([
    ['1. e4 --- 2. d4 *', '1. e4 -- 2. d4 *'],
    ['1. e4 e5\n---', '1. e4 e5 *'],
    ['1. e4 – e5 2. -Nf3 *', '1. e4 e5 2. Nf3 *', /dash is not a move/],
    ['1. e4 - 2. d4 *', '1. e4 -- 2. d4 *', /null move/],
    ['1. Sf3 Nf6 2. e3 e6 3. Bd3 Qe7 *', '1. Nf3 Nf6 2. e3 e6 3. Bd3 Qe7 *'],
    ['1. Ktf3 *', '1. Nf3 *'],
    ['1. е4 d5 2. е:d5 Фхd5 3. Kc3 Kpd8 4. Cс4 *', '1. e4 d5 2. exd5 Qxd5 3. Nc3 Kd8 4. Bc4 *'],
    [`${fen('4k3/1P6/8/8/8/8/8/4K1NR w K')} 1. Кe2 Крe7 2. О-О Крe6 3. b8Л *`, '1. Ne2 Ke7 2. O-O Ke6 3. b8=R *'],
    [`${fen('4k3/1P6/8/8/8/8/8/4K2R w K')} 1.5171 58-57 2. 27284 *`, '1. O-O Ke7 2. b8=N *'],
    [`${PROMOTING} 1. b8 *`, '1. b8=Q *', /made a queen/],
    [`${PROMOTING} 1. b8 Kg4 2. Nc6 *`, '1. b8=N Kg4 2. Nc6 *', /made a knight/],
    [`${fen('8/8/8/3p4/4P3/8/8/7k w')} 1. exd5 Kg1 2. -- Kf1 *`, '1. exd5 Kg1 2. -- Kf1 *'],
  ])('%j', expectRead);

  it('takes Russian letters in Windows-1251', async () => {
    const { games } = await read(Buffer.from('1. \xcaf3 e5 2. \xcbg1 \xca\xf0e7 *', 'latin1'));
    expect(games.map(movetext)).toEqual(['1. Nf3 e5 2. Rg1 Ke7 *']);
  });

  it.each([
    ['r3k2r/8/8/8/8/8/8/R3K2R w - - 0 1', '1. O-O O-O-O', 'w Kq - 0 1'],
    ['r3k2r/8/8/8/8/8/8/R3K2R w k - 0 1', '1. Ra2 (1. O-O-O)', 'w Qk - 0 1'],
    ['4k3/8/8/3pP3/8/8/8/4K3 w - - 0 1', '1. exd6', 'w - d6 0 1'],
    ['4k3/8/8/8/8/8/8/4K3 w - - 0 1', '1... Kd7', 'b - - 0 1'],
  ])('mends %s for %s', async (start, moves, fields) => {
    const { game, said } = await readBetween(`${fen(start)}\n${moves} *`);
    expect([movetext(game), game.tags.get('FEN')]).toEqual([`${moves} *`, `${start.split(' ')[0]} ${fields}`]);
    expect(said).toMatch(/^The moves need .* the FEN was changed\.$/);
  });

  it('does not castle with a rook that has moved', () =>
    expectRead(`${fen('4k3/8/8/8/8/8/8/4K2R w')} Rh2 Kd8 Rh1 Ke8 O-O *`, '1. Rh2 Kd8 2. Rh1 Ke8 {O-O} *', /illegal/));
});

describe('forfeits', () => {
  it.each<Case>([
    ['[Result "+--"]\n\n+--', '1-0'],
    ['[Result "--+"]\n\n--+ {Absent}', '{Absent} 0-1'],
    ['[Result "+/-"]\n\n1. e4 +/-', '1. e4 1-0'],
    ['[Result "1-0"]\n\n+/-', '1-0'],
    ['[Result "*"]\n\n-:+', '0-1'],
    ['[Result "1-0 ff"]\n\n1-0', '1-0'],
    ['[Result "0F-1F"]\n\n*', '0-1'],
    ['[Result "-:-"]\n\n-:-', '*', /both players lost/],
    ['0-0', '*', /both players lost/],
    [`[Result "0-0"] ${fen('4k2r/8/8/8/8/8/8/4K2R w Kk')} 1. 0-0 0-0`, '1. O-O *', /both players lost/],
  ])('%j', async (written, standard, warning) => {
    await expectRead(written, standard, warning);
    expect((await readBetween(written)).game.tags.get('Termination')).toBe('forfeit');
  });

  it('leaves the same signs alone after other results', async () => {
    await expectRead('[Result "1-0"]\n\n1. e4 +-', '1. e4 $18 1-0');
    await expectRead(`${fen('4k3/8/8/8/8/8/8/4K2R w K')} 0-0`, '1. O-O *');
  });
});

it.each<[string, Record<string, string>, RegExp?]>([
  ['[Note "One."]\n[Note "Two."]\n[Note ""]', { Note: 'One. Two.' }],
  ['[White "Amy"]\n[White "?"]', { White: 'Amy' }],
  ['[White "Amy"]\n[White "Ann"]', { White: 'Ann', OtherWhite: 'Amy' }, /stands twice/],
  ['[Site "x"]\n[Event "a"]\n[Round "1"]', { Site: 'x', Round: '1' }],
  ['[Black.Club "x"]\n[Équipe "y"]', { 'Black.Club': 'x', Équipe: 'y' }],
  ['[Result "adjourned"]', { Result: '*', OtherResult: 'adjourned' }, /is none of/],
])('keeps all of the tags %j', async (written, tags, warning = /^$/) => {
  const { game, said } = await readBetween(`${written}\n\n1. e4 *`);
  expect(Object.fromEntries(game.tags)).toMatchObject(tags);
  expect(said).toMatch(warning);
});

it.each([
  '[pgn]1. e4 e5[/pgn] and then: [PGN height=400]\n1. d4 d5 *[/PGN] Thanks!',
  '[pgn][Event "a"]\n[Site "b"]\n1. e4 e5 *\n[/pgn]\n[pgn]\n[Event "c"]\n\n1. d4 d5\n[/pgn]',
  '```pgn\n1. e4 e5\n```\nor\n```\nd4 d5\n```',
  `<html><body><pre>\n${smallGame('a')}${smallGame('b', '1. d4 d5').trim()}\n</pre></body></html>`,
  '[quote="Ann"]\n1. e4 e5 *\n[/quote]\n[pgn]1. d4 d5[/pgn]',
  'e4 e5\n\nd4 d5',
  'e2e4, e7e5 *\nd2d4, d7d5',
])('finds two games in %j', async (text) => {
  const { games, warnings } = await read(text);
  expect(games.map(movetext)).toEqual(['1. e4 e5 *', '1. d4 d5 *']);
  expect(warnings).toEqual([]);
});

it.each([
  ['e4 e5 Nf3\nd4 d5 c4', ['1. e4 e5 2. Nf3 *', '1. d4 d5 2. c4 *']],
  ['e4 e5\nd4 d5\nNf3', ['1. e4 e5 2. d4 d5 3. Nf3 *']],
  ['e4 {Best by test} e5', ['1. e4 {Best by test} 1... e5 *']],
])('tells the games in %j apart without tags or numbers', async (text, games) => {
  expect((await read(text)).games.map(movetext)).toEqual(games);
});

it('reads a list of FEN or EPD lines as positions', async () => {
  const board = 'r3k3/8/8/8/8/8/8/4K2R';
  const parsed = await read(
    [
      '# Endings',
      `${board} b Kq - 3 40`,
      `${board} w - - bm Rh8+; id "Test 2"; hmvc 7; fmvn 12;`,
      `3. ${board}`,
      `${board} w K - 0 1 1. O-O`,
      `FEN: ${board} w K - 0 1 ; Skewer\n1. Rh8+ Kd7`,
      'rrr/8/8/8/8/8/8/8 w - -',
    ].join('\r\n'),
  );
  const fields = ['b Kq - 3 40', 'w - - 7 12', 'w - - 0 1', 'w K - 0 1', 'w K - 0 1'];
  expect(tagValues(parsed, 'FEN')).toEqual(fields.map((rest) => `${board} ${rest}`));
  expect(writeGame(parsed.games[1])).toContain('[Event "Test 2"]');
  const operations = '{bm Rh8+; id "Test 2"; hmvc 7; fmvn 12;} *';
  expect(parsed.games.map(movetext)).toEqual(['*', operations, '*', '1. O-O *', '{Skewer} 1. Rh8+ Kd7 *']);
  expect(parsed).toMatchObject({ skipped: 1, warnings: [{ line: 8, message: expect.stringContaining('3 squares') }] });
});
