import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import type { View } from '../../../electron/service/api.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { failureOf, GAMES, pasted, serviceForFile } from './harness.ts';

const { call, upload, download, folder } = serviceForFile();
const rowsOf = async (view: View = {}) => (await call('games.page', { view, offset: 0, limit: 100 })).rows;
const whites = async (view?: View) => (await rowsOf(view)).map((row) => row.white);

let ids: number[];

beforeEach(async () => {
  if ((await rowsOf()).length > 0) await call('games.delete', { selection: { view: {} } });
  await call('games.import', pasted(GAMES, true));
  ids = (await rowsOf()).map((row) => row.id);
});

describe('import', () => {
  test('accounts for every game of an upload, names it as the user does, and leaves no copy', async () => {
    const text = `${GAMES}\n[White "Dee"]\n\n1. d4 *\n`;
    const sources = [await upload(new File([text], 'mine.pgn')), await upload(new File(['\0\0\0\x01'], 'odd.cbh'))];
    const report = await call('games.import', { sources });
    expect(report).toMatchObject({ imported: 1, duplicates: 3, skipped: 0, failures: [{ file: 'odd.cbh' }] });
    expect(JSON.stringify(report)).not.toContain(folder);
    expect(readdirSync(path.join(folder, 'transfers'), { recursive: true })).toHaveLength(1);
  });

  test('reads an upload in the encoding named, under its name with folders', async () => {
    const file = new File([Buffer.from('[White "\xc8ech"]\n\n1. a3 Ke2 *', 'latin1')], 'a.pgn');
    const sources = [await upload(file, undefined, '../Club/a.pgn')];
    const { warnings } = await call('games.import', { sources, encoding: 'cp1250' });
    expect([(await whites())[3], warnings[0].file]).toEqual(['Čech', expect.stringMatching(/^.{1,3}Club.a\.pgn$/)]);
    expect((await failureOf(call('games.import', { sources: [], encoding: 'x' }))).message).toContain('windows-1250');
  });

  test('takes a folder', async () => {
    const games = scratchFolder({ 'a.pgn': '[White "Eve"]\n\n1. c4 *', 'b.pgn': '[White "Fay"]\n\n1. b3 *' });
    await call('games.import', { sources: [{ path: games }] });
    expect((await whites()).slice(3)).toEqual(['Eve', 'Fay']);
  });
});

describe('the list', () => {
  test('filters, sorts, pages and locates', async () => {
    const view: View = { filter: { player: 'amy' }, sort: { key: 'date', descending: true } };
    expect(await whites(view)).toEqual(['Cy', 'Ámy']);
    expect(await call('games.page', { view, offset: 1, limit: 5 })).toMatchObject({ total: 2, rows: [{ id: ids[0] }] });
    expect(await call('games.locate', { view, id: ids[0] })).toBe(1);
    expect(await call('games.locate', { view, id: ids[1] })).toBeNull();
  });

  test('suggests names, counts results and explores moves', async () => {
    expect(await call('games.suggest', { kind: 'player', text: 'am' })).toEqual([{ name: 'Ámy', games: 2 }]);
    const { total } = await call('games.statistics', { view: { filter: { event: 'club' } } });
    expect(total).toEqual({ games: 2, whiteWins: 1, draws: 0, blackWins: 1 });
    const [{ fen }] = (await call('game.get', { id: ids[0] })).nodes;
    expect((await call('games.explore', { view: {}, fen })).moves).toMatchObject([
      { san: 'e4', games: 2 },
      { san: 'f3' },
    ]);
  });

  test('deletes rows by overlapping ranges less exceptions, and brings them back', async () => {
    const view: View = { sort: { key: 'date', descending: true } };
    const deletion = await call('games.delete', {
      selection: {
        view,
        ranges: [
          [0, 2],
          [1, 2],
        ],
        except: [ids[1]],
      },
    });
    expect(await whites()).toEqual(['Ámy', 'Bob']);
    expect((await call('games.deletions', {}))[0]).toEqual(deletion);
    expect(await call('games.undoDelete', { deletion: deletion.id })).toEqual({ games: 1 });
    expect(await whites()).toEqual(['Ámy', 'Bob', 'Cy']);
  });
});

test('a collection is filled, changed and deleted without harm to its games', async () => {
  const { id } = await call('collections.create', { name: 'Club', selection: { view: { filter: { event: 'club' } } } });
  await call('collections.add', { id, selection: { ids: [ids[2]] } });
  await call('collections.remove', { id, selection: { ids: [ids[0]] } });
  await call('collections.rename', { id, name: "Cy's'); DROP TABLE games" });
  expect(await call('collections.list', {})).toEqual([{ id, name: "Cy's'); DROP TABLE games", games: 2 }]);
  expect(await whites({ filter: { collection: id } })).toEqual(['Bob', 'Cy']);
  await call('collections.delete', { id });
  expect(await call('collections.list', {})).toEqual([]);
  expect(await whites()).toHaveLength(3);
});

describe('duplicates', () => {
  beforeEach(async () => {
    await call('games.import', pasted(GAMES, true));
    expect(await call('duplicates.find', {})).toEqual({ total: 3, redundant: 3 });
  });

  test('the last copy stays when the user has deleted the first', async () => {
    await call('games.delete', { selection: { ids: [ids[0]] } });
    expect(await call('duplicates.page', { offset: 0, limit: 1 })).toMatchObject({
      total: 2,
      groups: [{ rows: [{ white: 'Bob' }, { white: 'Bob' }] }],
    });
    await call('duplicates.deleteRedundant', {});
    expect(await whites()).toEqual(['Bob', 'Cy', 'Ámy']);
  });

  test('a copy that was annotated after the search stays', async () => {
    const id = (await rowsOf())[3].id;
    const draft = await call('game.get', { id });
    draft.nodes[1].comments = ['Oh dear'];
    await call('game.save', { id, draft });
    expect(await call('duplicates.deleteRedundant', {})).toMatchObject({ games: 2 });
    expect((await rowsOf()).map((row) => row.id)).toEqual([...ids, id]);
  });
});

describe('one game', () => {
  test('an edit is saved, and an illegal one changes nothing', async () => {
    const draft = await call('game.get', { id: ids[2] });
    draft.nodes.push({ ...draft.nodes[0], parent: 3, san: 'Nc6', comments: ['<b>best</b>'] });
    await call('game.save', { id: ids[2], draft });
    draft.nodes.push({ ...draft.nodes[0], parent: 0, san: 'e5' });
    expect(await failureOf(call('game.save', { id: ids[2], draft }))).toEqual({
      kind: 'user',
      message: '1. e5 is not a legal move.',
    });
    expect(await call('game.pgn', { game: { id: ids[2] } })).toMatch(/Nc6\s\{<b>best<\/b>\}\s1\/2-1\/2/);
  });

  test('a new game is added last', async () => {
    const nodes = [
      { parent: -1, san: '' },
      { parent: 0, san: 'a3' },
    ];
    const { id } = await call('game.save', { draft: { tags: [['White', 'Gus']], nodes } });
    expect((await rowsOf())[3]).toMatchObject({ id, white: 'Gus', result: '*', plies: 1 });
  });
});

describe('export', () => {
  test('writes a file in the order of the view', async () => {
    const file = path.join(scratchFolder(), 'out.pgn');
    const selection = { view: { sort: { key: 'date', descending: true } } } as const;
    expect(await call('games.export', { selection, to: { path: file } })).toEqual({ name: 'out.pgn', games: 3 });
    expect(readFileSync(file, 'utf8').match(/(?<=\[White ")[^"]+/g)).toEqual(['Cy', 'Bob', 'Ámy']);
  });

  test('offers a download that works once', async () => {
    const saved = await call('games.export', { selection: { ids: [ids[0]] }, to: { name: '../Ámy.pgn' } });
    const response = await download(saved);
    expect(response.headers.get('Content-Disposition')).toBe("attachment; filename*=UTF-8''_%C3%81my.pgn");
    expect(await response.text()).toContain('2. g4 Qh4# 0-1');
    expect((await download(saved)).status).toBe(404);
  });

  test('never writes over a library', async () => {
    const to = { path: path.join(folder, 'Test.motif') };
    expect((await failureOf(call('games.export', { selection: { ids }, to }))).message).toContain(
      'the name of a library',
    );
  });
});
