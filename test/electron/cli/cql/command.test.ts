import { linkSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { SHORT_GAMES } from '../../../e2e/support/short-games.ts';
import { whitePlayers, workplace } from '../run-motif.ts';

const withGames = (query: string | Uint8Array, files = {}) =>
  workplace({ 'games.pgn': SHORT_GAMES, 'q.cql': query, ...files });

test('writes QUERY-out.pgn, with messages, the count and persistent values on standard output', async () => {
  const { motif, read } = withGames('cql(input games.pgn) mate wtm persistent Mates += 1 message("found")');
  const { status, stdout } = await motif('cql', '-showmatches', 'q');
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(1)).toEqual([
    'Game: 4 move 3(wtm): found',
    '<4>',
    '',
    expect.stringMatching(/^1 matches of 5 games in [\d.]+ seconds using 1 thread to q-out\.pgn$/),
    'Mates: 1',
    '',
  ]);
  expect(read('q-out.pgn')).toContain('Qh4# {CQL} 0-1');
});

test('without a query file, the flags alone choose the games', async () => {
  const { motif, read } = withGames('');
  await motif('cql', '-i', 'games.pgn', '-white', '^(Gib|Nov)', '-silent');
  expect(whitePlayers(read('cqldefault-out.pgn'))).toEqual(['Gibaud', 'Novice']);
});

test('reads a query saved by Notepad, and empties the output when nothing matches', async () => {
  const query = Buffer.from('\ufeffcql(input games.pgn output old.pgn)\r\nstalemate\r\n', 'utf16le');
  const { motif, read } = withGames(query, { 'old.pgn': 'older' });
  expect((await motif('cql', 'q.cql')).status).toBe(0);
  expect(read('old.pgn')).toBe('');
});

test.each([
  ['a wrong query', 'cql(input games.pgn)\nmate and', /^q\.cql:2:\d+: error: /],
  ['an error while running', 'cql(input games.pgn)\n\nassert ply < 3', /^q\.cql:3:\d+: error: /],
  ['no input', 'cql() mate', /^motif: No games are named/],
])('%s gives status 1, and leaves the older output', async (_name, query, message) => {
  const { motif, read } = withGames(query, { 'q-out.pgn': 'older' });
  const { status, stderr } = await motif('cql', 'q');
  expect([status, read('q-out.pgn')]).toEqual([1, 'older']);
  expect(stderr).toMatch(message);
});

test('Ctrl+C stops an endless query, and leaves no file behind', async () => {
  const { start, folder } = withGames('cql(input games.pgn) loop true');
  const { child, status } = start('cql', 'q');
  await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(3), { timeout: 60_000 });
  child.kill('SIGINT');
  expect(await status).toBe(130);
  expect(readdirSync(folder)).toEqual(['games.pgn', 'q.cql']);
});

test('-u and -a rewrite the file in place, and keep its comments and line ends', async () => {
  const query = 'cql()\r\n// K stays\r\nK attacks q\r\n';
  const { motif, read } = withGames(query);
  await motif('cql', '-u', 'q.cql');
  expect(read('q.cql')).toMatch(/^cql\(\)\r\n\/\/ K stays\r\n♔ \S+ ♛\r\n$/);
  await motif('cql', '-a', 'q.cql');
  expect(read('q.cql')).toBe(query);
});

test('-html keeps the text of a query as text', async () => {
  const { motif, read } = withGames('cql() comment("<b>") // <i>');
  await motif('cql', '-html', 'q.cql');
  expect(read('q-cql.html')).toContain('<span class="keyword">comment</span>');
  expect(read('q-cql.html')).not.toMatch(/<[bi]>/);
});

test('a front end can pipe games through, and is told where an error lies', async () => {
  const { feed, motif } = withGames('cql() mate btm', { 'wrong.cql': 'cql()\n  nonsense' });
  const { stdout } = await feed(SHORT_GAMES, 'cql', '-gui', '-guipgnstdin', '-guipgnstdout', 'q');
  const [, bytes, pgn] = stdout.match(/<CqlGuiPgn numbergames=2 numberbytes=(\d+)>\n([^]*)<\/CqlGuiPgn>/);
  expect([Number(bytes), whitePlayers(pgn)]).toEqual([Buffer.byteLength(pgn), ['Légal', 'Réti']]);
  expect(stdout).toMatch(/<CqlGuiVariable> numbermatches 2\n[^]*<CqlGuiNormalExit>\n$/);

  const wrong = await motif('cql', '-gui', '-i', 'games.pgn', 'wrong');
  expect(wrong.stdout).toContain('linenumbererror 2\n<CqlGuiVariable> columnnumbererror 3\n<CqlGuiError>');
  expect(wrong.status).toBe(1);
});

test.each(['games.pgn', 'link.pgn'])('refuses %s as an output, being the input or the query', async (output) => {
  const { motif, read, folder } = withGames('cql() mate');
  linkSync(path.join(folder, 'q.cql'), path.join(folder, 'link.pgn'));
  const { status, stderr } = await motif('cql', '-i', 'games.pgn', '-o', output, 'q');
  expect([status, read('games.pgn'), read('link.pgn')]).toEqual([1, SHORT_GAMES, 'cql() mate']);
  expect(stderr).toMatch(/would replace \S+ itself/);
});
