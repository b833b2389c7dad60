import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import type { InputWarning } from '../../../../engine/packed/game-batch.ts';
import { searchFile, type FileSearch } from '../../../../engine/search/file/run.ts';
import { CancelledError } from '../../../../engine/threads/cancel.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const COUNT = 3000;
const SKIPPED = 1500;
const numbers = Array.from({ length: COUNT }, (_, index) => index + 1);
/** Every seventh game is a mate. The padding spreads the games over several chunks. */
const GAMES = numbers
  .map((number) => {
    const variant = number === SKIPPED ? '[Variant "Atomic"]\n' : '';
    const moves = number % 7 === 0 ? '1. f3 e5 2. g4 Qh4#' : '1. e4 e5';
    return `[Event "${number}"]\n[Site "${'x'.repeat(300)}"]\n[Result "*"]\n${variant}\n${moves} *\n\n`;
  })
  .join('');
const mates = numbers.filter((number) => number % 7 === 0);

/** Short enough to start on the calling thread, and long enough for several chunks. */
const FEW_GAMES = GAMES.slice(0, GAMES.indexOf('[Event "701"'));

function prepare(text: string, options: Partial<FileSearch> = {}, games: string | Uint8Array = GAMES) {
  const folder = scratchFolder({ 'in.pgn': games, 'out.pgn': 'old' });
  const [input, output] = ['in.pgn', 'out.pgn'].map((name) => path.join(folder, name));
  const messages: string[] = [];
  const warnings: InputWarning[] = [];
  const listeners = {
    onMessage: (line: string) => messages.push(line),
    onWarning: (each: InputWarning) => warnings.push(each),
  };
  const written = () => fs.readFileSync(output, 'utf8');
  return {
    folder,
    messages,
    warnings,
    written,
    events: () => [...written().matchAll(/\[Event "(\d+)"/g)].map(([, number]) => Number(number)),
    run: () => searchFile({ text, input, output, threads: 2, ...listeners, ...options }),
  };
}

it('writes matches and messages in game order, and lets a skipped game keep its number', async () => {
  const search = prepare('cql() mate message quiet (gamenumber "/" lastgamenumber)');
  expect(await search.run()).toEqual({ matches: mates.length, games: COUNT, threads: 2, persistentLines: [] });
  expect(search.events()).toEqual(mates);
  expect(search.messages).toEqual(mates.map((number) => `${number}/${COUNT}`));
  expect(search.warnings).toMatchObject([{ message: expect.stringContaining('Atomic') }]);
  expect(search.written()).toContain('{Game number 2996} 1. f3 e5 2. g4 Qh4# {CQL} *');
});

it('lets a slow printer hold the search back', async () => {
  const LINE = 20_000;
  let [given, printed, mostWaiting] = [0, 0, 0];
  let printer = Promise.resolve();
  const onMessage = () => {
    mostWaiting = Math.max(mostWaiting, ++given - printed);
    return (printer = printer.then(() => setTimeout(1)).then(() => void printed++));
  };
  await prepare(`cql(gamenumber 1 1000) initial message quiet "${'x'.repeat(LINE)}"`, { onMessage }).run();
  expect(printed).toBe(1000);
  expect(mostWaiting).toBeLessThan(700);
});

it('sorts, within a range of games', async () => {
  const search = prepare('cql(gamenumber 100 2000) mate sort "n" gamenumber');
  expect(await search.run()).toMatchObject({ games: 1901 });
  expect(search.events()).toEqual(mates.filter((number) => number >= 100 && number <= 2000).reverse());
});

it('keeps to one thread for a persistent variable', async () => {
  const search = prepare('cql() mate persistent total += 1 total == 400');
  expect(await search.run()).toMatchObject({ threads: 1, persistentLines: [`total: ${mates.length}`] });
  expect(search.events()).toEqual([mates[399]]);
});

it.each([
  ['', {}, COUNT - 1, mates.length],
  ['gamenumber 8 2000', {}, 1992, 284],
  ['', { year: { min: 1990, max: 1999 } }, 0, 0],
])('sums on all threads, counting each game that it searches once: %s %j', async (header, runOptions, games, found) => {
  const text = `cql(${header}) if initial persistent Games += 1 mate persistent Mates += 1 persistent Squares |= K`;
  const { threads, persistentLines } = await prepare(text, { runOptions }).run();
  expect(threads).toBe(2);
  expect(persistentLines).toEqual([`Games: ${games}`, `Mates: ${found}`, `Squares: ${found ? 'e1' : '[]'}`]);
});

it('prints more messages than it may hold, in order', async () => {
  const search = prepare('cql() mate Text = "x" while (#Text < 200000) Text += Text message quiet (gamenumber Text)');
  await search.run();
  expect(search.messages.map((line) => parseInt(line))).toEqual(mates);
});

it('stops at the first error in game order, and leaves the old output', async () => {
  const search = prepare('cql() mate message quiet (gamenumber) assert gamenumber < 1000');
  await expect(search.run()).rejects.toMatchObject({ name: 'QueryRunError', gameNumber: 1001 });
  expect(search.messages.at(-1)).toBe('1001');
  expect(search.written()).toBe('old');
  expect(fs.readdirSync(search.folder).sort()).toEqual(['in.pgn', 'out.pgn']);
});

it('can be cancelled in an endless loop', async () => {
  const controller = new AbortController();
  const search = prepare('cql() message "start" loop true', {
    signal: controller.signal,
    onMessage: () => controller.abort(),
  });
  await expect(search.run()).rejects.toBeInstanceOf(CancelledError);
  expect(search.written()).toBe('old');
});

describe('a small file', () => {
  it('gives what the threads give', async () => {
    const filters = 'mate message quiet (gamenumber) sort "n" gamenumber % 5';
    const small = prepare(`cql(gamenumber 100 600) ${filters}`, {}, FEW_GAMES);
    const large = prepare(`cql(gamenumber 100 600) ${filters}`);
    expect({ ...(await small.run()), threads: 0 }).toEqual({ ...(await large.run()), threads: 0 });
    expect([small.written(), small.messages]).toEqual([large.written(), large.messages]);
    expect(small.messages).toHaveLength(71);
  });

  it.each(['', 'persistent total += 1'])('says everything once when a thread takes over: %s', async (filter) => {
    const search = prepare(`cql() mate ${filter} message quiet (gamenumber) assert gamenumber < 500`, {}, FEW_GAMES);
    await expect(search.run()).rejects.toMatchObject({ name: 'QueryRunError', gameNumber: 504 });
    expect(search.messages).toEqual(mates.filter((number) => number <= 504).map(String));
  });

  it('is read in the encoding that is named', async () => {
    const text = Buffer.from('[White "\xa3ukasz"]\n[Result "*"]\n\n1. e4 *\n', 'latin1');
    const search = prepare('cql() initial', { encoding: 'windows-1250' }, text);
    await search.run();
    expect(search.written()).toContain('[White "Łukasz"]');
  });
});
