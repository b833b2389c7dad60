import { expect, test } from 'vitest';
import { scidFiles } from '../../support/databases/scid.ts';
import { comparable, gamesOf, inCodePage, movetext, readFiles, variedGames, whites } from './support.ts';

test.each([{ version: 3 }, { version: 4, isReversed: true }, { version: 5 }, { version: 5, hasMarks: false }] as const)(
  'games come back whole from %j',
  async (options) => {
    const games = variedGames(options.version, 40);
    const read = await readFiles(scidFiles('db', games, { ...options, deleted: [1] }), { chunkSize: 4000 });

    expect(read).toMatchObject({ messages: [], deleted: 1 });
    expect(read.games.map(comparable)).toEqual(games.toSpliced(1, 1).map(comparable));
  },
);

test.each([4, 5] as const)('version %i keeps a game of over 64 KB, an event date and other tags', async (version) => {
  const tags = { Date: '2000.01.02', EventDate: '1999.12.31', Opening: 'Réti', Stipulation: 'Win' };
  const head = Object.entries(tags).map(([name, value]) => `[${name} "${value}"]\n`);
  const games = gamesOf(`${head.join('')}\n1. Nf3 {${'long '.repeat(14_000)}} d5 {short} *`);
  const [game] = (await readFiles(scidFiles('db', games, { version }))).games;

  expect(Object.fromEntries(game.tags)).toMatchObject(tags);
  expect(movetext(game)).toBe(movetext(games[0]));
});

test('a game of another variant is skipped, as it is in PGN', async () => {
  const games = gamesOf('[White "A"]\n\n1. e4 *\n\n[White "B"]\n\n1. d4 *');
  games[0].tags.set('Variant', 'Atomic');
  const read = await readFiles(scidFiles('db', games));

  expect(whites(read)).toEqual(['B']);
  expect(read).toMatchObject({
    skipped: 1,
    messages: [expect.stringMatching(/^Game 1 \(A – \?\) was skipped.*Atomic/)],
  });
});

test('text that is not UTF-8 is guessed, unless its encoding is given', async () => {
  const [game] = gamesOf('1. e4 {x} *');
  game.tags.set('White', 'M\xc3\xbcller-H\xfcbner');
  game.root.children[0].comments = [inCodePage('Хороший ход', 'windows-1251')];
  const files = scidFiles('db', [game], { text: 'latin1' });
  const guessed = await readFiles(files);

  expect([...whites(guessed), movetext(guessed.games[0])]).toEqual(['Müller-Hübner', '1. e4 {Хороший ход} *']);
  expect(movetext((await readFiles(files, { encoding: 'latin1' })).games[0])).toBe('1. e4 {Õîðîøèé õîä} *');
});

test('an illegal move in a variation costs only the rest of that variation', async () => {
  const files = scidFiles('db', gamesOf('1. e4 (1. d4 d5 {lost} (1... f5) 2. c4) 1... e5 {kept} *'));
  const moves = files['db.sg4'];
  moves[moves.indexOf(13) + 2] = 0x17;
  const read = await readFiles(files);

  expect(movetext(read.games[0])).toBe('1. e4 (1. d4) 1... e5 {kept} *');
  expect(read.messages).toEqual([expect.stringMatching(/^Game 1 is damaged in .*db.sg4: half-move 2/)]);
});
