import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import asar from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { importSearchAndReplay } from '../e2e/support/main-path.ts';
import { serve } from '../e2e/support/server.ts';
import { SHORT_GAMES } from '../e2e/support/short-games.ts';
import { expectEveryJob } from './jobs.ts';
import { checkout, run, test } from './outside.ts';
import { packOffline } from './pack-offline.ts';

const manifest = JSON.parse(readFileSync(path.join(checkout, 'package.json'), 'utf8'));

const FUSES = {
  RunAsNode: true,
  EnableNodeOptionsEnvironmentVariable: false,
  EnableEmbeddedAsarIntegrityValidation: true,
  OnlyLoadAppFromAsar: true,
  GrantFileProtocolExtraPrivileges: false,
};

async function expectWholeApp(program: string, resources: string, sqlite: string) {
  const archive = path.join(resources, 'app.asar');
  expect(JSON.parse(asar.extractFile(archive, 'package.json').toString()).main).toBe(manifest.main);
  const packages = asar.listPackage(archive).filter((name) => /^.node_modules.[^/\\]+$/.test(name));
  expect(packages.map((name) => path.basename(name))).toEqual(['better-sqlite3']);

  const unpacked = `${archive}.unpacked`;
  const filesIn = (root: string) => readdirSync(path.join(root, 'dist'), { recursive: true }).sort();
  expect(filesIn(unpacked)).toEqual(filesIn(checkout));
  expect(filesIn(unpacked).filter((name) => /stockfish.*\.wasm$/.test(name))).toHaveLength(1);
  expect(readdirSync(path.join(unpacked, 'node_modules/better-sqlite3/prebuilds'))).toContain(`${sqlite}.node`);

  const wire = await getCurrentFuseWire(program);
  const isOn = (fuse: string | number) => String.fromCharCode(wire[fuse]) === '1';
  expect(Object.fromEntries(Object.keys(FUSES).map((name) => [name, isOn(FuseV1Options[name])]))).toEqual(FUSES);
  const wasmTrapHandlers = 8;
  expect(isOn(wasmTrapHandlers)).toBe(true);
}

test('Windows', async ({ outside }) => {
  const app = path.join(packOffline('win', 'x64', outside), 'win-unpacked');
  await expectWholeApp(path.join(app, 'Motif.exe'), path.join(app, 'resources'), 'win32-x64');
});

for (const [processor, folder] of [
  ['x64', 'mac'],
  ['arm64', 'mac-arm64'],
] as const) {
  test(`macOS on ${processor}`, async ({ outside }) => {
    const app = path.join(packOffline('mac', processor, outside), folder, 'Motif.app');
    await expectWholeApp(app, path.join(app, 'Contents/Resources'), `darwin-${processor}`);
    expect(readFileSync(path.join(app, 'Contents/Resources/icon.icns'))).toEqual(
      readFileSync(path.join(checkout, 'resources/icons/icon.icns')),
    );
    const plist = readFileSync(path.join(app, 'Contents/Info.plist'), 'utf8');
    for (const extension of ['pgn', 'cql', 'motif']) expect(plist).toContain(`<string>${extension}</string>`);
  });
}

test('Linux, whose packed shell, service and page then run', async ({ outside, page }) => {
  const app = path.join(packOffline('linux', 'x64', outside), 'linux-unpacked');
  await expectWholeApp(path.join(app, 'motif-desktop'), path.join(app, 'resources'), 'linux-x64');
  const archive = path.join(app, 'resources/app.asar');
  const motif = path.join(`${archive}.unpacked`, 'dist/backend/cli.mjs');

  await test.step('the shell imports, searches and reviews through the service, workers, WebAssembly and SQLite', () => {
    // Node cannot read the archive, so a folder takes its place: one without SQLite, which must come from the unpacked side.
    asar.extractAll(archive, `${archive}.folder`);
    rmSync(archive);
    renameSync(`${archive}.folder`, archive);
    rmSync(path.join(archive, 'node_modules'), { recursive: true });

    writeFileSync(path.join(outside, 'games.pgn'), SHORT_GAMES);
    const driver = [path.join(import.meta.dirname, 'drive-shell.ts'), path.join(archive, manifest.main)];
    const env = { ...process.env, MOTIF_DATA_DIR: path.join(outside, 'shell') };
    const report = JSON.parse(run(process.execPath, [...driver, path.join(outside, 'games.pgn'), 'mate'], { env }));
    expect(report).toMatchObject({ page: expect.stringContaining('<title>Motif'), imported: 5, matches: 3 });
    expect(report).toMatchObject({ reviewed: 1, exercises: [{ kind: 'best', instead: 'g4' }] });
    expect(report.opening).toMatch(/\w/);
    expect(report.firstMoves).toBeGreaterThan(0);
    expect(report.themes).toBeGreaterThanOrEqual(50);
    expect(report.files.filter((file) => !existsSync(file))).toEqual([]);
  });

  await test.step('the command inside the app does all its jobs', () =>
    expectEveryJob((...args) => run(process.execPath, [motif, ...args], { cwd: outside }), outside));

  await test.step('the page works in Chromium', async () => {
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    const server = await serve(path.join(outside, 'served'), undefined, { command: [process.execPath, motif] });
    try {
      await page.goto(server.url);
      await importSearchAndReplay(page, outside, async (action, file) => {
        const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
        await chooser.setFiles(file);
      });
      expect(faults).toEqual([]);
    } finally {
      await page.close();
      await server.stop();
    }
  });
});
