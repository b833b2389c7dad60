import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { currentMove } from './support/board.ts';
import { SHORT_GAMES } from './support/short-games.ts';

const square = (page: Page, name: string) => page.getByRole('gridcell', { name: new RegExp(`^${name}(,|$)`) });
const written = (page: Page) => page.getByRole('group', { name: 'The query that this writes' });

test('a query is drawn with the pointer', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  await page.getByRole('button', { name: 'Draw', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Draw a query' });
  await expect(dialog.getByRole('button', { name: 'Search' })).toBeDisabled();
  for (const [content, name] of [
    ['white knight', 'g4'],
    ['any black', 'd8'],
    ['empty', 'e6'],
  ]) {
    await dialog.getByRole('radio', { name: content }).check();
    await square(page, name).click();
  }
  await square(page, 'g4').dragTo(square(page, 'g5'));
  await dialog.getByRole('button', { name: 'Attack arrow' }).click();
  await square(page, 'g5').dragTo(square(page, 'f7'));
  await dialog.getByRole('button', { name: 'Move arrow' }).click();
  await square(page, 'g5').click();
  await square(page, 'e6').click();
  await dialog.getByLabel('Number of black queens').selectOption('1+');
  await dialog.getByLabel('Either colour').check();
  await expect(written(page)).toHaveText(/flipcolor.*Ng5.*ad8.*_e6.*q >= 1.*Ng5 attacks f7.*move from Ng5 to e6/s);
  await app.expectAccessible();

  await dialog.getByRole('button', { name: 'Search' }).click();
  await expect(app.rows).toHaveText([/Gibaud/]);
  await expect(currentMove(page)).toHaveText('h3');
});

test('a query is drawn with the keyboard alone', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  await expect(app.editor).toBeVisible();
  const press = async (keys: string) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await press('ControlOrMeta+D');
  await expect(square(page, 'e4')).toBeFocused();
  await press('Q Delete ArrowUp N ArrowUp ArrowUp ArrowRight p');
  await press('Tab Enter Shift+Tab ArrowLeft ArrowDown ArrowDown Enter ArrowUp ArrowUp ArrowRight Enter');
  await expect(square(page, 'e5')).toHaveAccessibleName('e5, white knight, attacks f7');
  await expect(written(page)).toHaveText(/^\s*Ne5.*pf7.*Ne5 attacks pf7\s*$/s);
  await press('ControlOrMeta+Enter');
  await expect(app.rows).toHaveText([/Légal/]);
});

test('a drawing starts from the position on the board, and is kept', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'qh4' });
  await expect(currentMove(page)).toHaveText('Qh4#');
  await page.getByRole('button', { name: 'Draw', exact: true }).click();
  await page.getByRole('button', { name: 'Take the board’s position' }).click();
  await square(page, 'g4').click();
  await square(page, 'f3').click({ button: 'right' });
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Draw', exact: true }).click();
  await expect(written(page)).toContainText('qh4');
  await expect(written(page)).not.toContainText(/Pg4|Pf3/);
  await page.getByRole('button', { name: 'Clear', exact: true }).click();
  await expect(written(page)).toContainText('The query appears here');
});
