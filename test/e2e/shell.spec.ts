import { expect, test } from './support/app.ts';
import { placementOnBoard } from './support/board.ts';
import { SHORT_GAMES } from './support/short-games.ts';

test('the first start shows an example in words with hits, and fits the smallest window', async ({ app, page }) => {
  await page.setViewportSize({ width: 1100, height: 700 });
  await app.start();
  await expect(app.chips).toHaveText([/Queen sacrifice/]);
  await expect(app.editor).toBeHidden();
  await expect(app.rows.first()).toHaveAttribute('aria-current', 'true');
  await expect(page.getByTestId('board')).toBeInViewport({ ratio: 1 });
  const size = await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]);
  expect(size).toEqual([1100, 700]);
  await app.expectAccessible();
});

test('at 1366x768 the board is large, also with Stockfish on, and the query takes only its own room', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.start({ pgn: SHORT_GAMES, query: 'check' });
  const queryPane = page.getByRole('region', { name: 'Query pane' });
  await expect(app.rows).toHaveCount(3);
  await page.keyboard.press('l');
  await expect(page.getByRole('list', { name: 'Best lines' }).getByRole('listitem').last()).toBeInViewport({
    ratio: 1,
  });
  expect((await page.getByTestId('board').boundingBox()).width).toBeGreaterThanOrEqual(480);
  expect((await queryPane.boundingBox()).height).toBeLessThan(140);
  await app.typeQuery('check\n'.repeat(60));
  await expect.poll(async () => (await queryPane.boundingBox()).height).toBeGreaterThan(300);
  await expect(app.rows.last()).toBeInViewport({ ratio: 1 });
});

test('a restart brings back the query, the list, the panes, the theme and the position', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES });
  await app.typeQuery('player "Gibaud"');
  await expect(app.rows).toHaveCount(1);
  await app.rows.first().click();
  await expect(page.getByRole('region', { name: 'Board pane' })).toContainText('Lazard');
  await page.keyboard.press('ArrowRight');
  const afterD4 = 'rnbqkbnr/pppppppp/8/8/3P4/8/PPP1PPPP/RNBQKBNR';
  await expect.poll(() => placementOnBoard(page)).toBe(afterD4);
  const handle = page.getByRole('separator', { name: 'Width of the lists' });
  await handle.press('ArrowRight');
  await expect(handle).toHaveAttribute('aria-valuenow', '41');
  await app.choose('Appearance', /^\s*Dark/);
  await expect.poll(() => app.service.call('settings.get', {})).toMatchObject({ 'view.appearance': 'dark' });

  await app.restart();
  await expect(app.editor).toHaveText('player "Gibaud"');
  await expect(app.rows).toHaveText([/Gibaud/]);
  await expect(handle).toHaveAttribute('aria-valuenow', '41');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect.poll(() => placementOnBoard(page)).toBe(afterD4);
});

test('a pane is resized with the pointer, down to its least size', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES });
  const width = async () =>
    Math.round((await page.getByRole('region', { name: 'List pane' }).boundingBox())?.width ?? 0);
  await page.getByRole('separator', { name: 'Width of the lists' }).hover();
  await page.mouse.down();
  await page.mouse.move(760, 400);
  await expect.poll(width).toBeGreaterThan(700);
  await page.mouse.move(50, 400);
  await expect.poll(width).toBe(430);
});

test('the keyboard reaches commands, panes, tabs, games and menus', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  await page.keyboard.press('?');
  await expect(page.getByRole('option', { name: /^Import games/ })).toContainText(/\+O/);
  await app.expectAccessible();
  await page.keyboard.type('show the games');
  await page.keyboard.press('Enter');
  await expect(app.rows).toHaveCount(5);

  await page.keyboard.press('F6');
  await expect(app.searchBox).toBeFocused();
  await page.keyboard.press('F6');
  await expect(page.getByRole('grid', { name: 'Games' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.press('ArrowUp');
  await expect(app.rows.nth(3)).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('s');
  await expect(app.rows.nth(3)).toHaveAttribute('aria-selected', 'true');

  const sort = page.getByRole('button', { name: 'Sort', exact: true });
  await sort.press('Enter');
  await expect(page.getByRole('menuitemradio', { name: 'Library order' })).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(app.rows.last()).toContainText('Légal');
  await expect(sort).toBeFocused();

  await page.getByRole('tab', { name: 'Games' }).press('ArrowRight');
  await expect(page.getByText('No collections yet')).toBeVisible();
});
