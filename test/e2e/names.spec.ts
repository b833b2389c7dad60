import { expect, test } from './support/app.ts';
import { panelOf } from './support/board.ts';
import { pgnOf } from './support/short-games.ts';

const NAJDORF = '1. e4 c5 2. Nf3 d6 3. d4 cxd4 4. Nxd4 Nf6 5. Nc3 a6';
const GAMES = [
  pgnOf({ White: 'Hübner, Robert', Black: 'First', Date: '1980.??.??', TimeControl: '180+2', Result: '1-0' }, NAJDORF),
  pgnOf({ White: 'Second', Black: 'Huebner,R', Date: '1981.??.??', TimeControl: '5400+30' }, '1. e4 e6 2. d4 d5'),
  pgnOf({ White: 'TheDoctor', Black: 'Third', Date: '1982.??.??' }, '1. e4 c6'),
].join('');

test('openings are named in the list, above the board and in the explorer, and filter, sort and chart it', async ({
  app,
  page,
}) => {
  await app.start({ pgn: GAMES, query: '' });
  await app.showTab('Games');
  await app.choose('Sort', /^\s*Opening/);
  await expect(app.rows).toHaveText([/Caro-Kann/, /French Defense.*90\+30/, /Najdorf Variation · 3\+2/]);
  await app.rows.last().click();
  await expect(page.getByRole('region', { name: 'Board pane' })).toContainText('B90 Sicilian Defense: Najdorf');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('x');
  await expect(panelOf(page).locator('tbody tr').filter({ hasText: 'e6' })).toContainText('French Defense');

  await page.getByRole('button', { name: 'Charts' }).click();
  await page.getByRole('button', { name: 'French Defense: 1 game' }).click();
  await expect(app.rows).toHaveText([/Second/]);
  await page.getByRole('button', { name: /^Remove filter/ }).click();
  for (const text of ['najdorf', '3+2']) {
    await expect(app.rows).toHaveCount(3);
    await app.typeWords(text);
    await expect(app.rows).toHaveText([/First/]);
    await app.typeWords('');
  }
});

test('a person is suggested with spellings, which are joined, parted and renamed with undo', async ({ app, page }) => {
  await app.start({ pgn: GAMES, query: '' });
  await app.showTab('Games');
  await app.searchBox.fill('Robert Hub');
  await expect(page.getByRole('option')).toHaveText([/Hübner, Robert\s*2 games.*Huebner,R \(1\)/]);
  await app.expectAccessible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(app.chips).toHaveText(['Hübner, Robert']);
  await expect(app.rows).toHaveCount(2);

  await app.rows.first().click();
  await app.choose('Library: Test', 'Players and names');
  const dialog = page.getByRole('dialog', { name: 'Players and names' });
  await dialog.getByRole('checkbox', { name: 'Hübner, Robert' }).check();
  await dialog.getByLabel('Find a name').fill('TheDoc');
  await dialog.getByRole('checkbox', { name: 'TheDoctor' }).check();
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Join as one person' }).click();
  await expect(dialog.getByRole('listitem')).toHaveText([/3 games/]);
  await dialog.getByRole('button', { name: 'Part Huebner,R' }).click();
  await expect(dialog.getByRole('listitem')).toHaveText([/2 games/]);

  await dialog.getByRole('checkbox').check();
  await dialog.getByRole('button', { name: 'Rename in all games…' }).click();
  await page.getByLabel('New name').fill('Renamed, Player');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Renamed in 2 games.')).toBeVisible();
  const whites = async () =>
    (await app.service.call('games.page', { view: {}, offset: 0, limit: 3 })).rows.map(({ white }) => white);
  expect(await whites()).toEqual(['Renamed, Player', 'Second', 'Renamed, Player']);
  await expect(page.locator('[aria-label="Board pane"] h2')).toContainText('Renamed, Player');
  await dialog.getByRole('tab', { name: 'Changes' }).click();
  await dialog.getByRole('tabpanel').getByRole('button', { name: 'Undo' }).click();
  await expect(dialog).toContainText('Nothing to undo');
  expect(await whites()).toEqual(['Hübner, Robert', 'Second', 'TheDoctor']);
});

test('a study is shown by its composer, stipulation and source', async ({ app, page }) => {
  const tags = { Event: '1.p Example ty', White: 'Composer=A', Black: '(+0000.10e1e8)', Result: '1-0', SetUp: 1 };
  await app.start({ pgn: pgnOf({ ...tags, FEN: '4k3/8/8/8/8/8/4P3/4K3 w - - 0 1' }, '1. Kd2'), query: 'initial' });
  await expect(page.getByRole('columnheader', { name: 'Stipulation' })).toBeVisible();
  await expect(app.rows).toHaveText([/Composer, A\s*Win.*1st prize, Example/]);
  await expect(page.getByRole('region', { name: 'Board pane' }).getByRole('heading')).toHaveText(/Composer, A\s*Win/);
});
