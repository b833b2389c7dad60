// The one test under Electron itself. MOTIF_APP names a packed app; otherwise the checkout's build is run.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { installedElectron, sandboxIsBlocked } from '../../scripts/electron-binary.ts';
import { importSearchAndReplay } from './support/main-path.ts';

const packed = process.env.MOTIF_APP && path.resolve(process.env.MOTIF_APP);
const program = packed || installedElectron();

test.skip(!program, "Electron's binary is not here. `npx install-electron` downloads it.");

test('the desktop app imports, searches, replays and quits', async () => {
  const folder = test.info().outputPath('data');
  mkdirSync(folder, { recursive: true });
  const app = await _electron.launch({
    executablePath: program,
    args: packed ? [] : [path.join(import.meta.dirname, '../..')],
    chromiumSandbox: Boolean(packed) || !sandboxIsBlocked(),
    env: { ...process.env, MOTIF_DATA_DIR: folder },
  });
  try {
    const page = await app.firstWindow();
    await expect(page).toHaveURL('app://motif/');
    expect(await page.evaluate(() => ['require', 'process'].filter((name) => name in window))).toEqual([]);

    await importSearchAndReplay(page, folder, async (action, file) => {
      await app.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      }, file);
      await action();
    });

    const menus = await app.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));
    expect(menus).toEqual(expect.arrayContaining(['Query', 'Board']));
  } finally {
    await app.close();
  }
});
