import { beforeAll, expect, test } from 'vitest';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { failureOf, pasted, serviceForFile } from './harness.ts';

const { call, download } = serviceForFile();

const pgn = (White: string, moves: string, more = '') => `[White "${White}"]\n${more}\n${moves}\n\n`;
const GAMES = [
  pgn('Gift', '1. e4 e6 2. d4 d5 3. Nc3 Nf6 4. e5 Nfd7 5. Nf3 Bb4 6. Bd3 O-O 7. Bxh7+ Kxh7 8. Ng5+ Kg8 9. Qh5 1-0'),
  pgn('Missed', '1. h3 h6 *', '[FEN "6k1/5ppp/8/8/8/8/5PPP/2RR2K1 w - - 0 1"]\n'),
  pgn('Hung', '1. e4 e5 2. Nf3 Nc6 3. Ng5 Qxg5 4. d3 Qg6 0-1'),
  pgn('Mate', '1. e4 e5 2. Bc4 Nc6 3. Qh5 Nf6 (3... g6) 4. Qxf7# 1-0'),
].join('');

beforeAll(() => call('games.import', pasted(GAMES)));

async function matchesOf(text: string) {
  const { result } = await call('search', { query: { text }, scope: {} });
  return { view: { result } };
}
const inWords = async (text: string) => matchesOf((await call('words.understand', { text })).query);
const inCollection = (id: number) => ({ view: { filter: { collection: id } } });
const exercisesOf = async (selection, more = {}) =>
  (await call('exercises.list', { selection, offset: 0, limit: 10, ...more })).exercises;

test('an exercise stands before the idea, and its solution goes on while it is forcing', async () => {
  const expected = {
    game: 1,
    node: 12,
    white: 'Gift',
    turn: 'white',
    fen: 'rnbq1rk1/pppn1ppp/4p3/3pP3/1b1P4/2NB1N2/PPP2PPP/R1BQK2R w KQ - 5 7',
    lastMove: { san: 'O-O', from: 'e8', to: 'g8' },
    kind: 'played',
    solutions: [['Bxh7+', 'Kxh7', 'Ng5+']],
  };
  expect(await exercisesOf(await inWords('greek gift'))).toMatchObject([expected]);
  for (const text of ['Bh7', 'B[x]h7(check)', 'move from B to h7', 'move previous from B to h7']) {
    expect(await exercisesOf(await matchesOf(text)), text).toMatchObject([expected]);
  }
});

test('every move that a speculative move found is a solution', async () => {
  const missed = { game: 2, node: 0, kind: 'missed', solutions: [['Rc8#'], ['Rd8#']], instead: 'h3' };
  expect(await exercisesOf(await inWords('missed mate'))).toMatchObject([missed]);
  const played = { game: 4, kind: 'played', solutions: [['Qxf7#']] };
  expect(await exercisesOf(await matchesOf('move legal : mate'))).toMatchObject([missed, played]);
});

test('nested speculative moves give a line', async () => {
  const FEN = '[FEN "r5k1/5ppp/8/8/8/8/3R1PPP/3R2K1 w - - 0 1"]\n';
  const { firstId } = await call('games.import', pasted(pgn('Two', '1. h3 *', FEN)));
  const selection = await matchesOf('Rd2 move legal : {check  move legal all : move legal : mate}');
  expect(await exercisesOf(selection)).toMatchObject([{ game: firstId, solutions: [['Rd8+', 'Rxd8', 'Rxd8#']] }]);
});

test('a mistake is never the solution', async () => {
  const [hung] = await exercisesOf(await inWords('hung piece'));
  expect(hung).toMatchObject({ game: 3, node: 4, kind: 'best', instead: 'Ng5' });
  expect(hung.solutions[0][0]).toMatch(/^(Bb5|Bc4|d4|Nc3)$/);
});

test('a collection remembers positions, opens its games there, and brings the failed back first', async () => {
  const selection = await matchesOf('move legal : mate');
  const { id } = await call('collections.create', { name: 'Mates', selection });
  const { result } = (await inWords('greek gift')).view;
  expect(await call('collections.add', { id, selection: { ids: [1] }, result })).toMatchObject({ positions: 3 });
  expect(await call('collections.addPosition', { id, game: 4, path: [0, 0] })).toMatchObject({ positions: 4 });
  const { rows } = await call('games.page', { ...inCollection(id), offset: 0, limit: 9 });
  expect(rows.map(({ position }) => `${position.node} ${position.count}`)).toEqual(['12 1', '0 1', '6 2']);

  const [gift, missed, mate, byHand] = await exercisesOf(inCollection(id));
  expect(byHand.solutions).toEqual([['Bc4']]);
  await call('exercises.record', { collection: id, position: gift, solved: true });
  const practice = await call('exercises.record', { collection: id, position: mate, solved: false });
  expect(practice).toMatchObject({ solved: 0, failed: 1, lastFailed: true });
  await call('collections.add', { id, selection });
  const again = await exercisesOf(inCollection(id), { failedFirst: true });
  expect(again.map(({ fen }) => fen)).toEqual([mate, missed, byHand, gift].map(({ fen }) => fen));

  expect(await call('collections.removePositions', { id, positions: [mate] })).toMatchObject({
    games: 3,
    positions: 3,
  });
  const late = await failureOf(call('exercises.record', { collection: id, position: mate, solved: true }));
  expect(late.message).toBe('That position is no longer in the collection.');
  expect(await call('collections.create', { name: 'Plain', selection, result: null })).not.toHaveProperty('positions');
});

test('a position follows a variation that is promoted, and makes no exercise once it or its move is gone', async () => {
  const draftOf = async (moves: string) => {
    const { firstId } = await call('games.import', pasted(pgn('Edited', moves), true));
    const draft = await call('game.get', { id: firstId });
    return { id: firstId, draft };
  };
  const { id: game } = await draftOf('1. a4 a5 (1... b5 2. axb5) 2. b4 *');
  const { id } = await call('collections.create', {
    name: 'Edited',
    selection: await matchesOf('cql(variations) Pb5'),
  });
  async function after(moves: string) {
    await call('game.save', { id: game, draft: (await draftOf(moves)).draft });
    return exercisesOf(inCollection(id));
  }
  expect(await after('1. a4 b5 (1... a5 2. b4) 2. d4 (2. axb5) *')).toMatchObject([
    { path: [0, 0], node: 2, solutions: [['axb5']] },
  ]);
  expect(await after('1. a4 b5 2. d4 *')).toEqual([]);
  expect(await after('1. a4 a5 (1... c5 2. d4) *')).toEqual([]);
});

test('a position that cannot be added is refused', async () => {
  const { id } = await call('collections.create', { name: 'Empty' });
  const refusal = async (path: number[]) =>
    (await failureOf(call('collections.addPosition', { id, game: 4, path }))).message;
  expect(await refusal([3])).toBe('The game no longer has that position.');
  expect(await refusal(Array(7).fill(0))).toBe('There is no move to find in that position.');
  const empty = await failureOf(call('exercises.export', { selection: inCollection(id), format: 'fen', to: {} }));
  expect(empty.message).toBe('These games have no positions to export.');
});

test('positions are exported as games with their solutions, or as FENs', async () => {
  const selection = await matchesOf('move legal : mate');
  const textOf = async (format) =>
    (await download(await call('exercises.export', { selection, format, to: {} }))).text();
  const fens = (await exercisesOf(selection)).map(({ fen }) => fen);
  expect(await textOf('fen')).toBe(`${fens.join('\n')}\n`);
  const text = await textOf('pgn');
  const { games, warnings } = parsePgn(text);
  expect([games.map(({ tags }) => tags.get('FEN')), warnings]).toEqual([fens, []]);
  expect(games.map(({ tags }) => tags.get('Result'))).toEqual(['1-0', '1-0']);
  expect(text.replace(/\s+/g, ' ')).toMatch(/1\. Rc8# \{ ?The game went h3\. ?\} \( ?1\. Rd8# ?\)/);
});

test('a review lets other calls in, and makes the themes of mistakes work', async () => {
  const view = { filter: { player: 'Hung' } };
  expect(await call('games.unreviewed', { view })).toEqual({ games: 1, lacking: 1 });
  const started = Promise.withResolvers();
  const reviewing = call('games.review', { selection: { view } }, { onProgress: started.resolve });
  expect(await started.promise).toEqual({ done: 0, total: 1 });
  expect((await failureOf(call('games.review', { selection: { view } }))).message).toMatch('reviewing games already');
  const { reviewed, edit } = await reviewing;
  expect([reviewed, await call('games.unreviewed', { view })]).toEqual([1, { games: 1, lacking: 0 }]);
  expect(await exercisesOf(await inWords('blunder'))).toMatchObject([{ game: 3, kind: 'best', instead: 'Ng5' }]);
  await call('edits.undo', { edit: edit.id });
  expect(await call('games.unreviewed', { view })).toEqual({ games: 1, lacking: 1 });
});

test("a theme's example is a game that is not stored", async () => {
  const { nodes } = await call('themes.example', { id: 'greek-gift' });
  expect(nodes.map(({ san }) => san)).toContain('Bxh7+');
  expect((await failureOf(call('themes.example', { id: '../x' }))).message).toBe('There is no theme "../x".');
});
