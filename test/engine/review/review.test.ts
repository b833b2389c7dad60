import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { readOnlyError } from '../../../engine/library/errors.ts';
import { evaluationOf } from '../../../engine/review/evaluations.ts';
import { reviewGames } from '../../../engine/review/review.ts';
import { survey } from '../../../engine/review/survey.ts';
import { parseVerdict } from '../../../engine/review/uci.ts';
import { gameOf, gameTexts, libraryOf, numberedPgn, openLibrary, pgnOf } from '../library/support.ts';

const QUICK = { nodes: 2000, threads: 1 };
const setUp = (FEN: string, moves: string) => pgnOf({ White: FEN, FEN }, moves);
const review = (library, options = {}) => reviewGames(library, library.select(), { ...QUICK, ...options });
const lacking = async (library) => [...(await survey(library.reader, library.select())).lacking];

function scores(library, id: number) {
  const found = [];
  for (let node = library.game(id).root; node; node = node.children[0]) found.push(evaluationOf(node));
  return found;
}

/** Answers one game with level scores, and then does `mishap`. */
const failing = (mishap: string) => () =>
  new Worker(
    `const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ id, input }) => {
      if (id > 0) { ${mishap} }
      parentPort.postMessage({ type: 'result', id, value: input.positions.map(() => ({ unit: 'cp', score: 0 })) });
    });`,
    { eval: true },
  );

test("scores are White's, a mate has none, and a stalemate is level", async () => {
  const library = await libraryOf(
    pgnOf({ White: 'A' }, '1. f3 e5 2. g4 Qh4#') +
      pgnOf({ White: 'B' }, '1. e4 e5 2. Nf3 Qg5 3. Nxg5') +
      setUp('7k/8/5K2/8/8/8/8/6Q1 w - - 0 1', '1. Qg6') +
      // Chess960, where castling takes the king nowhere near a rook's usual square.
      setUp('1rk4r/pppppppp/8/8/8/8/PPPPPPPP/1RK3QR w BHbh - 0 1', '1. O-O-O O-O 2. e4'),
  );
  expect(await review(library)).toMatchObject({ reviewed: 4, positions: 14, left: 0, cancelled: false });
  expect(gameTexts(library)[0]).toMatch(/2\. g4\s+\{\s?\[%eval\s+#-1\]\s?\}\s+2\.\.\.\s+Qh4# /);
  const [start, , , level, ...won] = scores(library, 2);
  expect([start, Math.abs(level) < 100, won.map((score) => score > 400)]).toEqual([undefined, true, [true, true]]);
  expect(scores(library, 3)).toEqual([99_999, 0]);
  expect(scores(library, 4).map((score) => score > 300)).toEqual([true, true, true, true]);
  expect(await lacking(library)).toEqual([]);
});

test('what the user wrote stays, a second review does nothing, and one undo takes all back', async () => {
  const moves = '1. e4 {[%clk 0:03:00] Best} e5 {[%eval 7.5]} (1... c5) 2. Nf3 {[%eval much]} Nc6 $1';
  const library = await libraryOf(pgnOf({ White: 'A' }, moves) + pgnOf({ White: 'B' }, '1. d4 {[%eval 0.1]}'));
  const before = gameTexts(library);
  const { edit, ...report } = await review(library);
  expect(report).toMatchObject({ reviewed: 1, positions: 3, complete: 1 });

  const e4 = library.game(1).root.children[0];
  const [e5, c5] = e4.children;
  expect([e4, e5, c5, e5.children[0]].map(({ comments }) => comments)).toEqual([
    [expect.stringMatching(/^\[%eval -?\d\.\d\d\] \[%clk 0:03:00\] Best$/)],
    ['[%eval 7.5]'],
    undefined,
    [expect.stringMatching(/^\[%eval -?\d\.\d\d\] \[%eval much\]$/)],
  ]);
  expect(await review(library)).toMatchObject({ reviewed: 0, complete: 2, edit: null });
  expect(await library.edits.undo(edit.id)).toEqual({ restored: 1, kept: 0 });
  expect(gameTexts(library)).toEqual(before);
  expect(await lacking(library)).toEqual([1]);
});

test('a game gets the same scores whatever came before it, and on any number of threads', async () => {
  const games = ['1. e4 e5 2. Nf3 Nc6', '1. e4 e5 2. Nf3 d6', '1. e4 e5 2. Bc4'].map((moves) => pgnOf({}, moves));
  const [one, other] = [await libraryOf(games.join('')), await libraryOf(games.toReversed().join(''))];
  await review(one);
  await review(other, { threads: 2 });
  expect(gameTexts(one)).toEqual(gameTexts(other).reverse());
});

test('games that Stockfish cannot take are counted, and never said to lack evaluations', async () => {
  const library = await libraryOf(
    [
      setUp('8/pp6/8/8/8/8/PP6/8 w - - 0 1', '1. a4 a5'),
      setUp('k7/8/8/8/8/8/8/K6P w - - 0 1', '1. Kb1 Kb8'),
      setUp('k7/8/8/8/8/P7/PPPPPPPP/K7 w - - 0 1', '1. a4 Kb8'),
      setUp('k7/8/8/8/8/8/8/R6K w - - 0 1', '1. Kh2 Kb8'),
      setUp('k7/8/8/8/8/8/8/2K3RR w GH - 0 1', '1. Kb1 Kb8'),
      pgnOf({}, '1. e4 -- 2. d4'),
    ].join(''),
  );
  expect(await review(library)).toMatchObject({ reviewed: 0, unfit: 6, left: 0, edit: null });
  expect(await lacking(library)).toEqual([]);
});

test('odd but possible set-ups are evaluated', async () => {
  const library = await libraryOf(
    setUp('k7/8/8/8/8/8/7P/KQ6 w - - 900000 900000', '1. Qc2 Kb8') +
      setUp('k7/pp6/8/8/8/1QQQQQQQ/8/KQQ5 w - - 0 1', '1. Ka2 a6'),
  );
  expect(await review(library)).toMatchObject({ reviewed: 2, positions: 6 });
  expect(scores(library, 1).every((score) => score > 300)).toBe(true);
});

test('a game that is edited or deleted meanwhile gets no stale scores, and keeps a new comment', async () => {
  const library = await libraryOf(numberedPgn(4));
  const commented = library.game(3);
  commented.root.children[0].comments = ['New'];
  const onProgress = ({ done }) => {
    if (done !== 3) return;
    library.updateGame(1, gameOf({}, '1. g4 d5'));
    library.updateGame(3, commented);
    library.deleteGames([2, 4]);
  };
  expect(await review(library, { onProgress })).toMatchObject({ reviewed: 1, changed: 3, left: 0 });
  expect(await lacking(library)).toEqual([1]);
  expect(library.game(3).root.children[0].comments).toEqual([expect.stringMatching(/^\[%eval .*\] New$/)]);
});

test('a stop keeps what is done, and the next review does the rest', async () => {
  const library = await libraryOf(numberedPgn(3));
  const stop = new AbortController();
  const onProgress = ({ done }) => done === 1 && stop.abort();
  expect(await review(library, { onProgress, signal: stop.signal })).toMatchObject({
    reviewed: 1,
    left: 2,
    cancelled: true,
  });
  expect(await reviewGames(library, [3, 1, 3, 2], QUICK)).toMatchObject({ reviewed: 2, complete: 1, left: 0 });
});

test.each([
  ['process.exit(3)', 'Game 2: Stockfish has crashed.'],
  ['for (;;);', 'Game 2: Stockfish has stopped answering.'],
])('after "%s" in the engine, the games so far are kept', async (mishap, failure) => {
  const library = await libraryOf(numberedPgn(3));
  const report = await review(library, { start: failing(mishap), patienceSeconds: 2 });
  expect(report).toMatchObject({ reviewed: 1, left: 2, cancelled: false, failure });
  expect(await lacking(library)).toEqual([2, 3]);
});

test('a read-only library is refused before any work', async () => {
  const { path } = await libraryOf(numberedPgn(1));
  const library = openLibrary(path);
  library.reader.connection.refusal = readOnlyError(path);
  const start = () => expect.unreachable();
  await expect(review(library, { start })).rejects.toThrow('read-only');
});

test('a mere bound is no score', () => {
  const info = (score: string) => parseVerdict(`info depth 9 multipv 1 score ${score} nodes 9 pv e2e4 e7e5`);
  expect(info('mate -3')).toEqual({ unit: 'mate', score: -3, line: ['e2e4', 'e7e5'] });
  expect(info('cp 31 lowerbound')).toBeUndefined();
});
