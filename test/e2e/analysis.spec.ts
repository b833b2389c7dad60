import { expect, test } from './support/app.ts';
import { boardOf, currentMove, panelOf } from './support/board.ts';
import { LEGAL, SHORT_GAMES } from './support/short-games.ts';

test('the explorer counts moves in the library or the results, and plays them', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await expect(currentMove(page)).toHaveText('Nd5#');
  await page.keyboard.press('Home');
  await page.keyboard.press('x');
  const panel = panelOf(page);
  const rows = panel.locator('tbody tr');
  await panel.getByRole('button', { name: 'Library' }).click();
  await expect(panel.getByRole('status')).toHaveText('5 games');
  await expect(rows).toHaveCount(3);
  await expect(rows.first().locator('th, td')).toContainText(['e4', '3', '83%', '2200']);
  await expect(rows.first().getByRole('img')).toHaveAccessibleName('White won 2, 1 drawn, Black won 0');
  await app.expectAccessible();

  await panel.getByRole('button', { name: 'Results' }).click();
  await expect(rows).toHaveText([/^e4\D*2\s*100%/, /^f3\D*1\s*0%/]);
  await panel.getByRole('button', { name: 'e4' }).click();
  await expect(currentMove(page)).toHaveText('e4');
  await panel.getByRole('button', { name: 'c6' }).click();
  await expect(currentMove(page)).toHaveText('1…c6');
  await expect(rows).toHaveText([/d4/]);
});

test('Stockfish finds the mate, beside the explorer, follows the board and stops', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'bd1' });
  await expect(currentMove(page)).toHaveText('Bxd1');
  await page.keyboard.press('x');
  await page.getByRole('button', { name: 'Stockfish' }).click();
  const lines = page.getByRole('list', { name: 'Best lines' }).getByRole('listitem');
  await expect(panelOf(page).locator('tbody tr')).toHaveText([/Bxf7/]);
  await expect(lines.first()).toHaveText(/#2\s*6\.Bxf7\+\s*Ke7\s*7\.Nd5#/);
  await expect(lines).toHaveCount(3);
  await expect(boardOf(page).locator('.cg-shapes line')).toHaveCount(1);

  await lines.first().getByRole('button', { name: 'Bxf7+' }).click();
  await expect(lines).toHaveText([/#1\s*6…Ke7\s*7\.Nd5#/]);
  await app.expectAccessible();
  await page.keyboard.press('End');
  await expect(page.getByText('The game is over')).toBeVisible();
  await page.getByRole('button', { name: 'Stockfish' }).click();
  await expect.poll(() => page.workers().length).toBe(0);
});
