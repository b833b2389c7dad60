import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GIBAUD, LEGAL, numberedGames, pgnOf, RETI, SHORT_GAMES } from '../../e2e/support/short-games.ts';
import { whitePlayers, workplace } from './run-motif.ts';

const jsonLines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('import accounts for every game, and export gives them back in order', async () => {
  const broken = pgnOf({ White: 'Broken', FEN: 'no position' }, '1. e4');
  const { motif, read } = workplace({ 'a.pgn': broken + LEGAL + RETI, 'b.pgn': LEGAL + GIBAUD });
  const first = await motif('import', 'my.motif', 'a.pgn', 'b.pgn', '--json');
  expect(first).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(first.stdout)).toEqual({
    imported: 3,
    duplicates: 1,
    skipped: 1,
    warnings: [{ file: 'a.pgn', line: expect.any(Number), message: expect.stringContaining('FEN') }],
  });
  const second = await motif('import', 'my.motif', 'a.pgn', '--keep-duplicates');
  expect(second.stdout).toBe('2 games imported, 0 duplicates left out, 1 game skipped\n');
  expect(second.stderr).toMatch(/^a\.pgn:\d+: .*FEN/);

  const { stdout } = await motif('export', 'my.motif');
  expect(whitePlayers(stdout)).toEqual(['Légal', 'Réti', 'Gibaud', 'Légal', 'Réti']);
  await motif('export', 'my.motif', '--output', 'all.pgn');
  expect(read('all.pgn')).toBe(stdout);
});

test('a missing file makes no library, and a file that is not PGN fails the import of it alone', async () => {
  const { motif, folder } = workplace({
    'a.pgn': LEGAL,
    'picture.pgn': Buffer.from('\x89PNG\r\n\x1a\n\0\0', 'latin1'),
  });
  const missing = await motif('import', 'my.motif', 'a.pgn', 'b.pgn');
  expect([missing.status, missing.stderr]).toEqual([1, expect.stringContaining('no file b.pgn')]);
  expect(existsSync(path.join(folder, 'my.motif'))).toBe(false);
  const { status, stdout, stderr } = await motif('import', 'my.motif', 'picture.pgn', 'a.pgn', '--json');
  expect([status, JSON.parse(stdout).imported]).toEqual([1, 1]);
  expect(stderr).toContain('picture.pgn');
});

test('search prints a line of JSON for each query, also after a wrong one', async () => {
  const { motif } = workplace({
    'games.pgn': SHORT_GAMES,
    'mates.cql': 'mate sort min "Length" ply',
    'wrong.cql': 'mate\n  stalemat',
    'noisy.cql': 'cql(input other.pgn) gamenumber == 3 terminal message("the end")',
  });
  await motif('import', 'my.motif', 'games.pgn');
  const { status, stdout, stderr } = await motif('search', 'my.motif', 'mates.cql', 'wrong.cql', 'noisy.cql', '--json');
  expect(status).toBe(1);
  const milliseconds = expect.any(Number);
  const games = [
    { number: 4, ply: 4 },
    { number: 1, ply: 13 },
    { number: 2, ply: 21 },
  ];
  expect(jsonLines(stdout)).toEqual([
    { query: 'mates.cql', milliseconds, games },
    { query: 'noisy.cql', milliseconds, games: [{ number: 3, ply: 8 }] },
  ]);
  expect(stderr).toMatch(/^wrong\.cql:2:3: error: [^]*^noisy\.cql:1:\d+: notice: [^]*the end/m);
});

test('search lists its games, or writes them as `motif cql` does', async () => {
  const { motif, read } = workplace({ 'games.pgn': SHORT_GAMES, 'q.cql': 'cql() mate btm sort "Length" ply' });
  await motif('import', 'my.motif', 'games.pgn');
  const { stdout } = await motif('search', 'my.motif', 'q.cql', '--threads', '1');
  expect(stdout).toMatch(
    /^ +2 +ply 21 +Réti - Tartakower +1-0 +Casual 1910\n +1 .*\nq\.cql: 2 of 5 games in \d+ ms\n$/,
  );
  await motif('search', 'my.motif', 'q.cql', '--output', 'found.pgn');
  await motif('cql', '-input', 'games.pgn', 'q.cql');
  expect(read('found.pgn')).toBe(read('q-out.pgn'));
  expect(whitePlayers(read('found.pgn'))).toEqual(['Réti', 'Légal']);
});

test('a backup restores the library, which then passes its check', async () => {
  const { motif } = workplace({ 'a.pgn': LEGAL, 'b.pgn': RETI });
  await motif('import', 'my.motif', 'a.pgn');
  await motif('backup', 'my.motif', 'copy.motif');
  await motif('import', 'my.motif', 'b.pgn');
  expect((await motif('reindex', 'my.motif')).stdout).toBe('Rebuilt the index of 2 games\n');
  expect((await motif('restore', 'my.motif', 'copy.motif')).stdout).toContain('is kept as');
  expect(await motif('check', 'my.motif')).toEqual({ status: 0, stdout: 'my.motif is sound: 1 game\n', stderr: '' });
});

test('no output takes the place of its own library', async () => {
  const { motif } = workplace({ 'a.pgn': LEGAL });
  await motif('import', 'my.motif', 'a.pgn');
  const { status, stderr } = await motif('export', 'my.motif', '-o', './my.motif');
  expect([status, stderr]).toEqual([1, expect.stringContaining('would replace')]);
  expect((await motif('check', 'my.motif')).status).toBe(0);
});

test('export ends quietly when its reader goes away', async () => {
  const { motif, start } = workplace({ 'many.pgn': numberedGames(20_000) });
  await motif('import', 'my.motif', 'many.pgn');
  const { child, status, stderr } = start('export', 'my.motif');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([await status, await stderr]).toEqual([0, '']);
});
