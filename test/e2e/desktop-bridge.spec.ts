// The page's side of the desktop bridge, with the native dialogs and menus played by the test.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { BRIDGE_NAME, type DesktopBridge, type DesktopEvent } from '../../electron/service/api.ts';
import { expect, test } from './support/app.ts';
import { LEGAL, RETI } from './support/short-games.ts';

interface Shell {
  menu?: Parameters<DesktopBridge['setMenu']>[0];
  send?: (event: DesktopEvent) => void;
}

declare const shell: Shell;

async function installBridge(page: Page, answers: { files: string[]; destination: string }) {
  await page.addInitScript(
    ({ name, files, destination }) => {
      const shell: Shell = {};
      const bridge: DesktopBridge = {
        chooseFiles: async () => files,
        chooseFolder: async () => null,
        chooseDestination: async () => destination,
        pathOf: () => '',
        setMenu: (menu) => (shell.menu = menu),
        listen(listener) {
          shell.send = listener;
          return () => (shell.send = undefined);
        },
      };
      Object.assign(window, { shell, [name]: bridge });
    },
    { name: BRIDGE_NAME, ...answers },
  );
}

test('menu commands, native dialogs and opened files work by path', async ({ app, page }) => {
  const destination = path.join(app.folder, 'out.pgn');
  await installBridge(page, { files: [app.file('chosen.pgn', LEGAL)], destination });
  await app.start({ pgn: '', query: '' });
  const send = (event: DesktopEvent) => page.evaluate((sent) => shell.send?.(sent), event);
  const exportItem = () => page.evaluate(() => shell.menu?.commands.find(({ id }) => id === 'games.export'));
  await expect.poll(exportItem).toMatchObject({ shortcut: 'Mod+E', enabled: false });

  await send({ type: 'command', id: 'games.importFiles' });
  await page.getByRole('button', { name: 'Done' }).click();
  await send({ type: 'open', paths: [app.file('opened.pgn', RETI), app.file('query.cql', 'Bd8')] });
  const question = page.getByRole('dialog', { name: 'Import the games?' });
  await expect(question).toContainText('opened.pgn will be added to the library Test');
  await question.getByRole('button', { name: 'Import' }).click();
  const report = page.getByRole('dialog', { name: 'Import report' });
  await expect(report.getByRole('definition').first()).toHaveText('1');

  await send({ type: 'open', paths: [path.join(app.folder, 'gone.pgn')] });
  await expect(question).toContainText('gone.pgn');
  await send({ type: 'open', paths: [app.file('again.pgn', RETI)] });
  await expect(question).toContainText('2 files');
  await question.getByRole('button', { name: 'Import' }).click();
  await expect(report.getByRole('definition')).toHaveText(['2', '1', '1', '0']);
  await expect(report.getByRole('alert')).toContainText('gone.pgn');
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(app.searchStatus).toContainText('1 of 2 games');

  await expect.poll(exportItem).toMatchObject({ enabled: true });
  await expect(app.rows).toHaveText([/Réti/]);
  await send({ type: 'command', id: 'games.export' });
  await expect(page.getByText('Exported 1 game to out.pgn.')).toBeVisible();
  expect(readFileSync(destination, 'utf8')).toContain('[White "Réti"]');
});
