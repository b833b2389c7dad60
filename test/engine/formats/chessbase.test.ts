import { expect, test } from 'vitest';
import { bigEndian, join, littleEndian } from '../../support/databases/bytes.ts';
import { chessBaseFiles, type Annotation } from '../../support/databases/chessbase.ts';
import { comparable, gamesOf, inCodePage, movetext, readFiles, THREE_GAMES, variedGames, whites } from './support.ts';

test.each([0, 1, 2, 3, 4, 5, 6, 7])('games come back whole from move encoding %i', async (moveEncoding) => {
  const games = variedGames(moveEncoding, 25);
  const read = await readFiles(chessBaseFiles('db', games, { moveEncoding, isOld: moveEncoding % 3 === 1 }), {
    chunkSize: 4000,
  });

  expect(read.messages).toEqual([]);
  expect(read.games.map(comparable)).toEqual(games.map(comparable));
  expect(read.progress).toEqual(read.progress.toSorted((left, right) => left - right));
  expect(read.progress.length).toBeGreaterThan(3);
});

test.each([0, 2])('Chess960 castles with an inner rook, and by swapping places (%i)', async (moveEncoding) => {
  const games = gamesOf(
    '[Variant "Chess960"]\n[FEN "rr1k4/8/8/8/8/8/8/5KRR w Gb - 0 9"]\n\n9. O-O O-O-O 10. Rf2 Rd3 11. Kg2 Ra2 *',
  );
  const [game] = (await readFiles(chessBaseFiles('db', games, { moveEncoding }))).games;

  expect(movetext(game)).toBe(movetext(games[0]));
  expect(game.tags.get('FEN')).toBe('rr1k4/8/8/8/8/8/8/5KRR w Gb - 0 9');
});

test('deleted games and guiding texts are counted, and teams stay with their games', async () => {
  const games = gamesOf('[White "A"]\n\n*\n\n[White "B"]\n[BlackTeam "Rooks"]\n[EventDate "2001.02.??"]\n\n*');
  const read = await readFiles(chessBaseFiles('db', games, { deleted: [0], guidingTexts: 2 }));

  expect(read).toMatchObject({ deleted: 1, guidingTexts: 2, skipped: 0, messages: [] });
  expect(read.games.map(({ tags }) => Object.fromEntries(tags))).toMatchObject([
    { White: 'B', BlackTeam: 'Rooks', EventDate: '2001.02.??' },
  ]);
});

async function annotated(annotations: Annotation[], options = {}) {
  const games = gamesOf('1. e4 e5 (1... c5) 2. Nf3 Nc6 *');
  const read = await readFiles(chessBaseFiles('db', games, { annotations: [annotations] }), options);
  expect(read.messages).toEqual([]);
  return read.games[0];
}

const text = (raw: string) => Buffer.from(`\0\0${raw}`, 'latin1');

test('squares, arrows, clocks and evaluations become the commands of PGN', async () => {
  const score = (...numbers: number[]) => join(...numbers.map((number) => littleEndian(number, 2)));
  const game = await annotated([
    [0, 0x02, text('Text')],
    [0, 0x04, [2, 36, 4, 1, 3, 65]],
    [0, 0x05, [3, 49, 43, 7, 1, 64]],
    [1, 0x21, score(-21, 0, 16)],
    [1, 0x07, [0, 2, 5, 96]],
    [1, 0x17, bigEndian(370_599, 4)],
    [2, 0x21, score(-3, 1, 0)],
    [3, 0x21, score(1, 3, 0)],
    [3, 0x18, [1]],
  ]);

  expect(movetext(game)).toBe(
    '1. e4 {[%csl Ge4,Ra1][%cal Yg1f3,Ba1h8] Text} 1... e5 {[%eval -0.21,16] [%clk 1:01:45] [%emt 0:02:05]} ' +
      '(1... c5) 2. Nf3 {[%eval #-3]} 2... Nc6 *',
  );
});

test("the game's own annotations give its clocks, its time control and the main line's evaluations", async () => {
  const stage = (seconds: number, moves: number) =>
    join(bigEndian(seconds * 100, 4), bigEndian(3000, 4), bigEndian(moves, 2), [1]);
  const game = await annotated([
    [-1, 0x16, bigEndian(1500, 4)],
    [-1, 0x24, join(stage(5400, 40), stage(1800, 1000), Buffer.alloc(11))],
    [-1, 0x26, [0, 6, 255, 0, 0, 0, 0, 20, 0, 30, 255, 0, 0, 0, 1, 0, 0, 5, 0, 0, 255, 156, 0, 0, 0, 9]],
  ]);

  expect(Object.fromEntries(game.tags)).toMatchObject({ WhiteClock: '0:00:15', TimeControl: '40/5400+30:1800+30' });
  expect(movetext(game)).toBe(
    '1. e4 {[%eval 0.30,20]} 1... e5 (1... c5) 2. Nf3 {[%eval #3]} 2... Nc6 {[%eval -1.00]} *',
  );
});

test('text before a move, past the end and in two languages stands where PGN has it', async () => {
  const game = await annotated([
    [0, 0x82, text('First')],
    [1, 0x82, text('Second')],
    [2, 0x82, text('Third')],
    [2, 0x03, [1, 14, 142]],
    [3, 0x02, text('Good\r\nmove')],
    [3, 0x02, text('Gut\0rubbish')],
    [4, 0x82, text('Or')],
    [9, 0x02, text('Stray')],
  ]);

  expect(movetext(game)).toBe(
    '{First} 1. e4 {Second} 1... e5 ({Or} 1... c5) {Third} 2. Nf3 $1 $14 $142 Nc6 {Good move Gut} {Stray} *',
  );
});

test('a quoted game and a link become text', async () => {
  const name = (value: string) => join([value.length], Buffer.from(`${value}\0`));
  const players = join([0, 0, 0, 1, 0, 0], name('Tal,M'), name('Keres,P'), Buffer.alloc(6));
  const game = await annotated([
    [0, 0x13, join(players, name('URS-ch'), name('Tbilisi'), bigEndian(1959 << 9, 4), Buffer.alloc(10), [2, 0, 0])],
    [3, 0x1c, join([0, 0, 11], Buffer.from('example.org'), [4], Buffer.from('More'))],
  ]);

  expect(movetext(game)).toMatch(/\{1-0 Tal,M - Keres,P, URS-ch Tbilisi 1959\}.*\{More example.org\}/);
});

test.each([
  ['Besser w\xe4re \xa4f3 \xa3xd5\xb1, \xa51c2 \x9e', undefined, 'Besser wäre ♘f3 ♕xd5±, ♗1c2 [#]'],
  ['Bo\x9eidar won \xa3100 with \xa6+\xa7', undefined, 'Božidar won £100 with ♖+♙'],
  [`${inCodePage('Лучше было', 'windows-1251')} \xa2g1 \xa5e2 \x9e`, undefined, 'Лучше было ♔g1 ♗e2 [#]'],
  [`${inCodePage('Łódź', 'windows-1250')} \xa3d1`, 'cp1250', 'Łódź ♕d1'],
  [Buffer.from('Größer \ue028f3 \ue005 £5').toString('latin1'), 'cp1250', 'Größer ♘f3 [#] £5'],
  ['\xd7\xa4a8', undefined, '×♘a8'],
  [Buffer.from('מסע טוב').toString('latin1'), undefined, 'מסע טוב'],
  ['M\xc3\xbcller und H\xfcbner', undefined, 'Müller und Hübner'],
])('the comment %j is read with its figurines', async (raw, encoding, expected) => {
  const game = await annotated([[0, 0x02, text(raw)]], { encoding });

  expect(game.root.children[0].comments).toEqual([expected]);
});

test('each name is read in the code page that fits it, or in the one chosen', async () => {
  const cut = Buffer.from('Непомнящий-Иванов').toString('latin1');
  const names = [inCodePage('Таль, Михаил', 'windows-1251'), 'R\xe9ti, R', '\xc8ech, P', cut];
  const games = names.map((name) => ({ ...THREE_GAMES[0], tags: new Map([['White', name]]) }));
  const files = chessBaseFiles('db', games, { text: 'latin1' });

  expect(whites(await readFiles(files))).toEqual(['Таль, Михаил', 'Réti, R', 'Èech, P', 'Непомнящий-Иван']);
  expect(whites(await readFiles(files, { encoding: '1250' })).slice(1, 3)).toEqual(['Réti, R', 'Čech, P']);
});
