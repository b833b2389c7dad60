import { EventEmitter } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../../../electron/service/api.ts';
import { Library } from '../../../engine/library/library.ts';
import { SHORT_GAMES } from '../../e2e/support/short-games.ts';
import { builtFile } from '../../support/build-backend.ts';
import { scratchFolder } from '../../support/scratch.ts';

const PATIENCE = { timeout: 60_000 };

/** Runs the real main module and preload against a fresh stand-in for Electron, up to the moment before `ready`. */
async function launch({ files = [], hasLock = true, folder = scratchFolder() } = {}) {
  vi.resetModules();
  const electron = await import('./fake-electron.ts');
  vi.doMock('electron', () => electron);
  vi.doMock('../../../electron/desktop/load-backend.ts', async (original) => ({
    ...(await original()),
    loadBackend: () => import(builtFile('desktop-backend.mjs')),
  }));
  vi.stubEnv('MOTIF_DATA_DIR', folder);
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['motif-desktop', ...files]);
  electron.seen.hasLock = hasLock;
  await import('../../../electron/desktop/main.ts');
  onTestFinished(async () => {
    electron.app.quit();
    await electron.seen.exited;
  });

  async function showPage() {
    electron.becomeReady();
    await vi.waitFor(() => expect(electron.seen.windows).toHaveLength(1), PATIENCE);
    await import('../../../electron/desktop/preload.ts');
    return { window: electron.seen.windows[0], bridge: electron.seen.page.motifDesktop };
  }
  return { ...electron, folder, showPage };
}

test('shows the page from app://, sandboxed and isolated', async () => {
  const { seen, showPage } = await launch();
  expect(seen.schemes).toEqual([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  const { window } = await showPage();
  expect(window.url).toBe('app://motif/');
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(seen.spelling).toEqual({ languages: [], enabled: false });
  expect(path.isAbsolute(window.options.webPreferences.preload)).toBe(true);
});

test('allows no other page, no new window, and no permission but the clipboard', async () => {
  const { preventable, seen, showPage } = await launch();
  const { window, bridge } = await showPage();
  const contents = window.webContents;
  for (const url of ['https://example.invalid/', 'file:///games.pgn', 'app://motif/api/download']) {
    const navigation = preventable({ url });
    contents.emit('will-navigate', navigation);
    expect(navigation.prevented, url).toBe(true);
  }
  expect(contents.openWindow({ url: 'app://motif/' })).toEqual({ action: 'deny' });
  expect(['clipboard-read', 'media'].map((name) => contents.checkPermission(contents, name))).toEqual([true, false]);

  seen.senderUrl = 'app://motif.invalid/';
  await expect(bridge.chooseFolder({ title: 'Folder' })).rejects.toThrow("Only Motif's own page");
  expect(seen.dialogs).toEqual([]);
});

test('keeps files from all three sources, in order, until the page listens', async () => {
  const { app, preventable, seen, showPage } = await launch({ files: ['--some-switch', 'a.pgn'] });
  expect(seen.lockData).toEqual({ files: [path.resolve('a.pgn')] });
  const openFile = preventable();
  app.emit('open-file', openFile, '/b.cql');
  expect(openFile.prevented).toBe(true);
  const { window, bridge } = await showPage();
  window.minimized = true;
  app.emit('second-instance', {}, ['reordered'], '/', { files: ['/c.motif'] });
  expect(window.minimized).toBe(false);

  const opened = [];
  bridge.listen((event) => opened.push(...event.paths));
  await vi.waitFor(() => expect(opened).toEqual([path.resolve('a.pgn'), '/b.cql', '/c.motif']), PATIENCE);
  app.emit('open-file', preventable(), '/d.pgn');
  await vi.waitFor(() => expect(opened.slice(3)).toEqual(['/d.pgn']), PATIENCE);
  expect(seen.windows).toHaveLength(1);
});

test('the files of one selection reach the page together', async () => {
  const { app, preventable, showPage } = await launch();
  const { bridge } = await showPage();
  const events = [];
  bridge.listen((event) => events.push(event));
  for (const file of ['/a.pgn', '/b.pgn']) app.emit('open-file', preventable(), file);
  app.emit('second-instance', {}, [], '/', { files: ['/c.pgn'] });
  await vi.waitFor(() => expect(events).toEqual([{ type: 'open', paths: ['/a.pgn', '/b.pgn', '/c.pgn'] }]), PATIENCE);
});

test('a second instance hands over its files and quits without a window', async () => {
  const { becomeReady, seen } = await launch({ files: ['a.pgn'], hasLock: false });
  becomeReady();
  expect(await seen.exited).toBe(0);
  expect(seen.lockData).toEqual({ files: [path.resolve('a.pgn')] });
  expect(seen.windows).toEqual([]);
});

test("the menus show the page's commands and recent libraries, and send a choice back", async () => {
  const { seen, showPage } = await launch();
  const { bridge } = await showPage();
  const events = [];
  bridge.listen((event) => events.push(event));
  bridge.setMenu({
    commands: [{ id: 'library.open', title: 'Open library…', group: 'Library', enabled: true }],
    recentLibraries: ['/studies.motif'],
  });
  const [open, recent] = seen.menu.find(({ label }) => label === '&File').submenu;
  open.click();
  recent.submenu[0].click();
  await vi.waitFor(() =>
    expect(events).toEqual([
      { type: 'command', id: 'library.open' },
      { type: 'open', paths: ['/studies.motif'] },
    ]),
  );
  expect(seen.recentDocuments).toEqual(['/studies.motif']);
});

test('dialogs filter by kind, and give nothing when cancelled', async () => {
  const { seen, showPage } = await launch();
  const { bridge } = await showPage();
  seen.dialogReply = { canceled: false, filePaths: ['/a.pgn', '/b.zip'], filePath: '/new.motif' };
  expect(await bridge.chooseFiles({ kind: 'games', title: 'Import', multiple: true })).toEqual(['/a.pgn', '/b.zip']);
  expect(await bridge.chooseDestination({ kind: 'library', title: 'New', name: 'new.motif' })).toBe('/new.motif');
  expect(seen.dialogs[0].properties).toContain('multiSelections');
  expect(seen.dialogs[0].filters[0].extensions).toEqual(expect.arrayContaining(['pgn', 'zip', 'zst']));
  expect(seen.dialogs[1].filters[0].extensions).toEqual(['motif']);

  seen.dialogReply = { canceled: true, filePaths: [], filePath: '' };
  expect(await bridge.chooseFiles({ kind: 'query', title: 'Open' })).toEqual([]);
  expect(await bridge.chooseFolder({ title: 'Import' })).toBeNull();
  expect(await bridge.chooseDestination({ kind: 'games', title: 'Export', name: 'games.pgn' })).toBeNull();
});

test('a dialog opens where the last one of its kind ended, also after a restart', async () => {
  const games = scratchFolder();
  const first = await launch();
  first.seen.dialogReply = { canceled: false, filePaths: [path.join(games, 'a.pgn')] };
  await (await first.showPage()).bridge.chooseFiles({ kind: 'games', title: 'Import' });
  expect(first.seen.dialogs[0].defaultPath).toBe('/documents');

  const { seen, showPage } = await launch({ folder: first.folder });
  const { bridge } = await showPage();
  seen.dialogReply = { canceled: true };
  await bridge.chooseDestination({ kind: 'games', title: 'Export', name: 'b.pgn' });
  await bridge.chooseFiles({ kind: 'query', title: 'Open' });
  expect(seen.dialogs.map(({ defaultPath }) => defaultPath)).toEqual([path.join(games, 'b.pgn'), '/documents']);
});

test('a saved file gets its extension, and replaces nothing unasked', async () => {
  const folder = scratchFolder({ 'old.pgn': '*' });
  const { seen, showPage } = await launch();
  const { bridge } = await showPage();
  const save = async (typed, kind = 'games', name = 'games.pgn') => {
    seen.dialogReply = { canceled: false, filePath: path.join(folder, typed) };
    const file = await bridge.chooseDestination({ kind, title: 'Save', name });
    return file && path.basename(file);
  };
  expect([await save('a'), await save('Cup 2020.1'), await save('A.PGN')]).toEqual([
    'a.pgn',
    'Cup 2020.1.pgn',
    'A.PGN',
  ]);
  expect([await save('a', 'any', 'b.csv'), await save('a.txt', 'any', 'b.csv')]).toEqual(['a.csv', 'a.txt']);
  seen.button = 1;
  expect(await save('old')).toBeNull();
  expect(seen.dialogs.at(-1).message).toBe('old.pgn exists already.');
  seen.button = 0;
  expect(await save('old')).toBe('old.pgn');
});

test("the page's own downloads get a title and their extension", async () => {
  const saved = path.join(scratchFolder({ board: '' }), 'board');
  const { session, showPage } = await launch();
  await showPage();
  const item = Object.assign(new EventEmitter(), {
    getFilename: () => 'diagram.png',
    getSavePath: () => saved,
    setSaveDialogOptions: vi.fn(),
  });
  session.defaultSession.emit('will-download', {}, item);
  expect(item.setSaveDialogOptions.mock.lastCall[0].title).toBe('Save diagram.png');
  item.emit('done', {}, 'completed');
  await vi.waitFor(() => expect(existsSync(`${saved}.png`)).toBe(true));
});

test("a page's veto on closing becomes a question", async () => {
  const { preventable, seen, showPage } = await launch();
  const { window } = await showPage();
  const overridden = [0, 1].map((button) => {
    const veto = preventable();
    seen.button = button;
    window.webContents.emit('will-prevent-unload', veto);
    return veto.prevented;
  });
  expect(overridden).toEqual([true, false]);
});

test('the window comes back where it was closed', async () => {
  const first = await launch();
  const { window } = await first.showPage();
  window.maximize();
  window.close();
  first.app.quit();
  expect(await first.seen.exited).toBe(0);

  const second = await (await launch({ folder: first.folder })).showPage();
  expect(second.window.options).toMatchObject({ x: 40, y: 30, width: 1200, height: 800 });
  expect(second.window.maximized).toBe(true);
});

test('quitting in the middle of an import leaves a sound library', async () => {
  const { app, folder, seen, showPage } = await launch();
  const { window } = await showPage();
  const service = createClient(window.url, (url, init) => seen.handle(new Request(url, init)));
  const { library } = await service.call('library.create', { name: 'Interrupted' });
  await service.call('games.import', { sources: [{ text: SHORT_GAMES, name: 'Before' }] });
  const many = path.join(folder, 'many.pgn');
  writeFileSync(many, SHORT_GAMES.repeat(4000));

  const sources = Array.from({ length: 100 }, () => ({ path: many }));
  const outcome = await service
    .call('games.import', { sources, keepDuplicates: true }, { onProgress: () => app.quit() })
    .then(
      (report) => report.cancelled,
      (error) => error.failure.kind === 'cancelled',
    );
  expect([outcome, await seen.exited]).toEqual([true, 0]);

  const reopened = Library.open(library.path);
  onTestFinished(() => reopened.close());
  const { games, problems } = await reopened.check();
  expect(problems).toEqual([]);
  expect(games).toBeGreaterThanOrEqual(5);
});
