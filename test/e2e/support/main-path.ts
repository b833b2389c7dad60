// The steps that prove a shipped Motif, under Electron or packed: import, search and replay.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { placementOnBoard } from './board.ts';
import { pgnOf } from './short-games.ts';

const FORK = pgnOf({ White: 'Cornered', SetUp: 1, FEN: '7k/8/8/8/1n6/8/8/R3K3 b - - 0 1' }, '1... Nc2+ 2. Kd2 Nxa1');

/** `pick` has to answer the file dialog that its `action` opens. */
export async function importSearchAndReplay(
  page: Page,
  folder: string,
  pick: (action: () => Promise<void>, file: string) => Promise<void>,
) {
  const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const file = path.join(folder, 'fork.pgn');
  writeFileSync(file, FORK);

  await click('Import');
  await pick(() => click('Choose files…'), file);
  await expect(page.getByRole('dialog', { name: 'Import report' }).getByRole('definition').nth(1)).toHaveText('1');
  await click('Done');

  await click('Show the CQL');
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText('player white "Cornered" A in {. attacked by a}');
  const rows = page.getByRole('region', { name: 'List pane' }).locator('[role=row][data-index]');
  await expect(rows).toHaveText([/Cornered.*Nc2\+/]);

  await rows.click();
  await expect.poll(() => placementOnBoard(page)).toBe('7k/8/8/8/8/8/2n5/R3K3');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => placementOnBoard(page)).toBe('7k/8/8/8/8/8/2nK4/R7');
}
