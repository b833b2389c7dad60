import { expect, test } from './support/app.ts';
import { numberedGames, SHORT_GAMES } from './support/short-games.ts';

test('the table sorts by a header or from the menu', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES });
  await app.showTab('Games');
  const white = page.getByRole('columnheader', { name: 'White' });
  await white.click();
  await expect(app.rows).toHaveText([/Expert.*Novice/, /Gibaud/, /Légal/, /Novice.*Expert/, /Réti/]);
  await white.click();
  await expect(white).toHaveAttribute('aria-sort', 'descending');
  await expect(app.rows.first()).toContainText('Réti');
  await app.choose('Sort', 'Length');
  await expect(app.rows).toHaveText([/Novice/, /Novice/, /Gibaud/, /Légal/, /Réti/]);
  await app.choose('Sort', 'Library order');
  await expect(app.rows.first()).toContainText('Légal');
});

test('a list taller than an element may be reaches every row', async ({ app, page }) => {
  await app.start({ pgn: numberedGames(150_000), query: '' });
  await app.showTab('Games');
  const grid = page.getByRole('grid', { name: 'Games' });
  const row = (number: number) => grid.getByRole('gridcell', { name: `Player ${number}`, exact: true });
  await expect(row(1)).toBeInViewport();

  await grid.hover();
  await page.mouse.wheel(0, (await app.rows.first().boundingBox()).height * 1000);
  await expect(row(1001)).toBeInViewport({ ratio: 1 });
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(row(150_000)).toBeInViewport({ ratio: 1 });
  expect(await app.rows.count()).toBeLessThan(40);

  await row(149_999).click();
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(row(1)).toBeInViewport({ ratio: 1 });
  await row(3).click({ modifiers: ['Shift'] });
  await expect(page.getByText('3 selected')).toBeVisible();
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await row(149_998).click({ modifiers: ['Shift'] });
  await expect(page.getByText('149,998 selected')).toBeVisible();
  await page.keyboard.press('Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(app.rows).toHaveText([/Player 149999/, /Player 150000/]);
});

test('selected games are exported, deleted and brought back', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  await app.showTab('Games');
  await app.rows.nth(1).click();
  await page.keyboard.press('Shift+ArrowDown');
  await expect(page.getByText('2 selected')).toBeVisible();
  await app.expectAccessible();
  const { text } = await app.download(() => app.choose('Export', 'Export as PGN'));
  expect(text.match(/(?<=\[White ")[^"]+/g)).toEqual(['Réti', 'Gibaud']);

  await page.getByRole('group', { name: 'Selection' }).getByRole('button', { name: 'Delete' }).click();
  await expect(app.rows).toHaveText([/Légal/, /Novice/, /Novice/]);
  await expect(page.getByRole('region', { name: 'Board pane' })).not.toContainText('Gibaud');
  await page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Undo' }).click();
  await expect(app.rows).toHaveCount(5);

  await app.rows.first().click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('Delete');
  await expect(app.rows).toHaveCount(4);
  await app.restart();
  await app.choose('Library: Test', 'Deleted games');
  await page.getByRole('button', { name: 'Bring back' }).click();
  await expect(page.getByText('No deleted games')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.rows).toHaveCount(5);
});

test('a collection is filled from results and from a selection, searched, renamed and deleted', async ({
  app,
  page,
}) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await expect(app.rows).toHaveCount(3);
  await app.choose('Collect or export these games', 'Add to a new collection');
  await page.getByRole('textbox', { name: 'Name' }).fill('Traps');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Traps holds 3 games, 3 positions.')).toBeVisible();

  await app.typeQuery('');
  await expect(app.rows).toHaveCount(5);
  await app.rows.nth(2).locator('[data-tick]').click();
  await app.choose('Collect', 'Add to Traps');
  await app.showTab('Collections');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Traps 4 games' }).click();
  await expect(app.rows).toHaveText([/Légal/, /Réti/, /Gibaud/, /Novice/]);
  await app.rows.first().locator('[data-tick]').click();
  await app.choose('Collect', 'Remove from Traps');
  await expect(app.rows).toHaveCount(3);

  await app.choose(/^Search in/, 'Whole library');
  await app.typeQuery('mate');
  await app.showTab('Collections');
  await app.choose('Actions for Traps', 'Search this collection');
  await expect(app.searchStatus).toContainText('2 of 3 games');

  await app.showTab('Collections');
  await app.choose('Actions for Traps', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('Miniatures');
  await page.keyboard.press('Enter');
  await app.choose('Actions for Miniatures', 'Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No collections yet')).toBeVisible();
  await app.showTab('Games');
  await expect(app.searchStatus).toContainText('3 of 5 games');
});
