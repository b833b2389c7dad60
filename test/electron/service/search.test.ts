import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { FileGrant, View } from '../../../electron/service/api.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { failureOf, GAMES, pasted, serviceForFile } from './harness.ts';

const { call, upload, download } = serviceForFile();
const search = (text: string, scope: View = {}, files?: FileGrant[]) =>
  call('search', { query: { text, files }, scope });
const rowsOf = async (view: View) => (await call('games.page', { view, offset: 0, limit: 100 })).rows;
const idsOf = async (view: View) => (await rowsOf(view)).map((row) => row.id);

beforeAll(() => call('games.import', pasted(GAMES)));

describe('results', () => {
  test('a row has the position of its first match, inside a variation too', async () => {
    const { result, games, searched } = await search('cql(variations) mate');
    expect({ games, searched }).toEqual({ games: 3, searched: 3 });
    const { match } = (await rowsOf({ result }))[2];
    expect(match).toMatchObject({ node: 7, ply: 5, count: 1, san: 'Qh5#', from: 'd1', to: 'h5' });
    expect(match?.fen).toBe((await call('game.get', { id: 3 })).nodes[7].fen);
  });

  test("they come in the query's order with its values, unless the view sorts or narrows them", async () => {
    const { result, sortLabels } = await search('terminal sort "length" ply');
    expect(sortLabels).toEqual(['length']);
    expect((await rowsOf({ result })).map((row) => [row.id, row.match?.sortValues])).toEqual([
      [2, [7]],
      [1, [4]],
      [3, [3]],
    ]);
    expect(await rowsOf({ result, filter: { event: 'club' }, sort: { key: 'date' } })).toMatchObject([
      { id: 1, match: { sortValues: [4] } },
      { id: 2, match: { sortValues: [7] } },
    ]);
  });

  test('they can be searched again, charted and collected', async () => {
    const mates = await search('mate');
    const again = await search('Pe4', { result: mates.result });
    expect(again).toMatchObject({ games: 1, searched: 2 });
    expect((await call('games.statistics', { view: { result: mates.result } })).total.games).toBe(2);
    const { id } = await call('collections.create', { name: 'Mates', selection: { view: { result: mates.result } } });
    expect(await idsOf({ result: (await search('Pg4', { filter: { collection: id } })).result })).toEqual([1]);
  });

  test('a query that depends on earlier games still gets its position', async () => {
    const { result, messages } = await search('terminal persistent seen += 1 seen == 2');
    expect(await rowsOf({ result })).toMatchObject([{ id: 2, match: { node: 7, san: 'Qxf7#' } }]);
    expect(messages).toEqual(['seen: 3']);
  });

  test("an export carries the query's comments only when asked", async () => {
    const { result } = await search('mate comment("the end")');
    const exported = async (comments?: string) =>
      (await download(await call('games.export', { selection: { view: { result } }, comments, to: {} }))).text();
    expect((await exported(result)).match(/the\send/g)).toHaveLength(2);
    expect(await exported()).not.toContain('{');
  });

  test("the header's files are ignored with a notice", async () => {
    expect((await search('cql(input other.pgn) mate')).notices).toEqual([expect.stringContaining('input')]);
  });
});

describe('failures', () => {
  test.each([
    ['mate\n  A atackedby a', { line: 2, column: 5 }],
    ['mate\nassert Pa5', { line: 2, code: 'run-time' }],
  ])('%j is placed in the text', async (text, place) => {
    expect(await failureOf(search(text))).toMatchObject({
      kind: 'query',
      diagnostics: expect.arrayContaining([expect.objectContaining(place)]),
    });
  });

  test.each(['loop true', `"${'a'.repeat(60)}!" ~~ "^(a+)+$"`])('a newer query cancels %s', async (text) => {
    const endless = failureOf(search(text));
    await call('games.deletions', {});
    expect((await search('mate')).games).toBe(2);
    expect((await endless).kind).toBe('cancelled');
  });

  test('an endless explanation can be stopped', async () => {
    const stop = AbortSignal.abort();
    const request = { game: { id: 1 }, query: { text: 'loop true' }, node: 0 };
    expect((await failureOf(call('game.explain', request, { stop }))).kind).toBe('cancelled');
    expect((await call('game.explain', { ...request, query: { text: 'Ke1' } })).matched).toBe(true);
  });
});

describe('one game', () => {
  const query = { text: 'cql(variations) mate comment("ouch")' };

  test('has its matches and comments by node, and stays as it was', async () => {
    const before = await call('game.get', { id: 3 });
    const { nodes, comments } = await call('game.matches', { game: { id: 3 }, query });
    expect(nodes).toEqual([7]);
    expect(comments).toContainEqual({ node: 7, texts: ['ouch', 'CQL'] });
    expect(await call('game.pgn', { game: { id: 3 }, query })).toMatch(/Qh5#\s\{ouch/);
    expect(await call('game.get', { id: 3 })).toEqual(before);
  });

  test('is explained at any position, saved or not', async () => {
    const draft = await call('game.get', { id: 3 });
    const explain = (node: number) =>
      call('game.explain', { game: { draft }, query: { text: 'cql(variations) p in a-h7' }, node });
    expect((await explain(1)).matched).toBe(true);
    expect(await explain(6)).toMatchObject({ matched: false, root: { children: [{ outside: ['g5', 'f6'] }] } });
  });
});

describe('files', () => {
  const reading = 'initial text = readfile "note.cqo"  "Bob" in text  player white "Bob"';
  const writing = 'mate writefile("out.cqo" str(ply " "))';

  test('a query is told which file it may not use', async () => {
    expect(await failureOf(search(reading))).toMatchObject({
      kind: 'file',
      file: { name: 'note.cqo', access: 'read' },
    });
    expect(await failureOf(search(writing))).toMatchObject({
      kind: 'file',
      file: { name: 'out.cqo', access: 'write' },
    });
    expect(existsSync('out.cqo')).toBe(false);
  });

  test('leave to read is no leave to write', async () => {
    const file = path.join(scratchFolder({ 'out.cqo': 'mine' }), 'out.cqo');
    expect(
      (await failureOf(search(writing, {}, [{ name: 'out.cqo', access: 'read', file: { path: file } }]))).kind,
    ).toBe('file');
    expect(readFileSync(file, 'utf8')).toBe('mine');
  });

  test('an allowed upload is read', async () => {
    const file = await upload(new File(['Bob'], 'anything.txt'));
    expect((await search(reading, {}, [{ name: 'note.cqo', access: 'read', file }])).games).toBe(1);
  });

  test('an allowed file is written once, however often its results are looked at', async () => {
    const { result, written } = await search(writing, {}, [{ name: 'out.cqo', access: 'write' }]);
    expect(await idsOf({ result })).toEqual([1, 2]);
    expect(await (await download(written[0])).text()).toBe('4 7 ');
  });
});
