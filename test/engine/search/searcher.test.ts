import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BLOCK_GAMES } from '../../../engine/library/blocks.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { gameOf, libraryOf, numberedPgn, pgnOf } from '../library/support.ts';
import { searcherOf } from './support.ts';

const FOOLS_MATE = '1. f3 e5 2. g4 Qh4#';
const SCHOLARS_MATE = '1. e4 e5 2. Qh5 Nc6 3. Bc4 Nf6 (3... g6 4. Qf3) 4. Qxf7# {The end.}';
const FEW = pgnOf({ White: 'Short' }, FOOLS_MATE) + pgnOf({ White: 'None' }) + pgnOf({ White: 'Long' }, SCHOLARS_MATE);
const MANY = BLOCK_GAMES * 2 + 100;

const idsOf = async (searcher, text, options) => [...(await searcher.search({ text }, options)).ids];

describe('a search', () => {
  test('gives games in the order of its sort keys, with their first match and values', async () => {
    const result = await searcherOf(await libraryOf(FEW)).search({ text: 'mate sort "length" ply' });
    expect([[...result.ids], [...result.plies]]).toEqual([
      [3, 1],
      [7, 4],
    ]);
    expect(result).toMatchObject({ sortLabels: ['length'], sortValues: [[7, 4]], searched: 3 });
  });

  test('looks into variations only when asked to', async () => {
    const searcher = searcherOf(await libraryOf(FEW));
    expect(await idsOf(searcher, 'Qf3')).toEqual([]);
    expect(await idsOf(searcher, 'cql(variations) Qf3')).toEqual([3]);
  });

  test('keeps to its scope, and numbers games as the library does', async () => {
    const library = await libraryOf(FEW);
    const searcher = searcherOf(library);
    expect(await idsOf(searcher, 'mate', { within: Uint32Array.of(3, 2) })).toEqual([3]);
    library.deleteGames([1]);
    expect(await idsOf(searcher, 'gamenumber == 2')).toEqual([3]);
    expect(await idsOf(searcher, 'cql(gamenumber 1) .')).toEqual([2]);
  });

  test('of an empty library finds nothing', async () => {
    const searcher = searcherOf(await libraryOf(''));
    await searcher.prepare();
    expect(await idsOf(searcher, '.')).toEqual([]);
  });

  test('takes a game too long for the scan', async () => {
    const shuffling = 'Nf3 Nf6 Ng1 Ng8 '.repeat(600);
    const { plies } = await searcherOf(await libraryOf(pgnOf({}, `${shuffling} f3 e5 g4 Qh4#`))).search({
      text: 'mate',
    });
    expect([...plies]).toEqual([2404]);
  });

  test('gives a notice that the header names files', async () => {
    const { diagnostics } = await searcherOf(await libraryOf(FEW)).search({ text: 'cql(input other.pgn) mate' });
    expect(diagnostics).toMatchObject([{ severity: 'notice' }]);
  });

  test('writes only the files that it is allowed to', async () => {
    const searcher = searcherOf(await libraryOf(FEW));
    const text = 'mate writefile("log.cqo" player white)';
    await expect(searcher.search({ text })).rejects.toThrow('has not been allowed');
    const log = path.join(scratchFolder(), 'log.cqo');
    await searcher.search({ text, files: { allowed: { 'log.cqo': { path: log, access: 'write' } } } });
    expect(readFileSync(log, 'utf8')).toBe('ShortLong');
  });
});

describe('over several blocks', () => {
  test.each([
    ['kept in memory', undefined],
    ['read anew each time', 0],
  ])('%s, every game is found once and an edit is seen', async (_, cacheBytes) => {
    const library = await libraryOf(numberedPgn(MANY));
    const searcher = searcherOf(library, { threads: 2, cacheBytes });
    expect(await idsOf(searcher, '.')).toEqual([...library.select()]);
    expect(await idsOf(searcher, 'player "Player 5000"')).toEqual([5000]);
    library.updateGame(5000, gameOf({}, `${'Nf3 Nf6 Ng1 Ng8 '.repeat(200)} f3 e5 g4 Qh4#`));
    expect(await idsOf(searcher, 'mate')).toEqual([5000]);
    expect(await idsOf(searcher, 'player "Player 5000"')).toEqual([]);
  });

  test('persistent variables see the games in order, and messages come in order', async () => {
    const searcher = searcherOf(await libraryOf(numberedPgn(MANY)));
    const counted = await searcher.search({ text: 'initial persistent Seen += 1 Seen % 4000 == 0' });
    expect([[...counted.ids], counted.messages]).toEqual([[4000, 8000], [`Seen: ${MANY}`]]);
    const summed = await searcher.search({
      text: 'initial persistent Sum += gamenumber gamenumber == 5000 assert true',
    });
    expect([[...summed.ids], summed.messages]).toEqual([[5000], [`Sum: ${(MANY * (MANY + 1)) / 2}`]]);
    const talkative = 'initial Text = "x" while (#Text < 50000) Text += Text message Text';
    await expect(searcher.search({ text: talkative })).rejects.toThrow(
      'The search printed more than 100,000,000 characters',
    );
    const { messages } = await searcher.search({
      text: 'initial gamenumber % 2000 == 0 message quiet gamenumber false',
    });
    expect(messages).toEqual(['2000', '4000', '6000', '8000']);
  });

  test('the error of the earliest game is the one reported', async () => {
    const searcher = searcherOf(await libraryOf(numberedPgn(MANY)));
    await expect(searcher.search({ text: 'assert gamenumber < 4090' })).rejects.toThrow('game 4090');
  });

  test('matches are reported while the search goes on', async () => {
    const searcher = searcherOf(await libraryOf(numberedPgn(MANY)), { threads: 1 });
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({ matches, fraction }) => {
      seen.push([matches.ids.length, fraction]);
      controller.abort();
    };
    // The second block never ends.
    const text = `gamenumber <= ${BLOCK_GAMES} or loop true`;
    await expect(searcher.search({ text }, { signal: controller.signal, onProgress })).rejects.toThrow('Cancelled');
    expect(seen).toEqual([[BLOCK_GAMES, 1 / 3]]);
  });
});

test.each([
  ['an endless loop in the scan', 'loop true'],
  ['an endless loop in the evaluator', 'message ply loop true'],
  ['a regular expression that takes ages', `"${'a'.repeat(60)}!" ~~ "^(a+)+$"`],
])('%s is cancelled, and the next query is not affected', async (_, text) => {
  const searcher = searcherOf(await libraryOf(FEW));
  await searcher.prepare();
  await expect(searcher.search({ text }, { signal: AbortSignal.timeout(100) })).rejects.toThrow('Cancelled');
  expect(await idsOf(searcher, 'mate')).toEqual([1, 3]);
});

test('a wrong query gets its line and column', async () => {
  await expect(searcherOf(await libraryOf(FEW)).search({ text: 'mate\n  K atackedby a' })).rejects.toThrow(
    'Line 2, column 5',
  );
});

describe('showing a match', () => {
  test('gives its positions, in a variation too', async () => {
    const [inspection] = await searcherOf(await libraryOf(FEW)).inspect({ text: 'cql(variations) Qf3' }, [3]);
    expect(inspection).toEqual({ positions: [{ id: 9, ply: 7 }] });
  });

  test("gives the query's comments without the game's own, for a game that is not saved too", async () => {
    const searcher = searcherOf(await libraryOf(FEW));
    const { comments } = await searcher.annotate({ text: 'mate comment("by " Q)' }, gameOf({}, SCHOLARS_MATE));
    expect(comments).toEqual([
      { position: 0, texts: ['Game number 4'] },
      { position: 7, texts: ['by f7', 'CQL'] },
    ]);
  });

  test('annotated PGN counts the games between those written', async () => {
    const searcher = searcherOf(await libraryOf(FEW));
    const pieces = searcher.annotatedPgn(
      { text: 'terminal persistent Seen += 1 mate comment("seen=" Seen)' },
      Uint32Array.of(3, 1),
    );
    expect((await Array.fromAsync(pieces)).join('').match(/seen=\d/g)).toEqual(['seen=3', 'seen=1']);
  });
});
