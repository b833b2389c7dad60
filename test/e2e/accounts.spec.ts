import { onlineGames } from '../support/online-stand-in.ts';
import { expect, test } from './support/app.ts';
import { movesOf } from './support/board.ts';
import { LEGAL } from './support/short-games.ts';

test('at the first start an account’s name is enough, and one click fetches what is new', async ({ app, page }) => {
  app.sites.lichess.clubber = { games: onlineGames('Clubber', 3) };
  await app.start();
  await page.getByRole('textbox', { name: 'User name' }).fill('Clubber');
  expect(app.sites.requests).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('definition')).toHaveText(['3', '3', '0', '0']);
  await page.getByRole('button', { name: 'Show the new games' }).click();
  await expect(page).toHaveTitle('My games – Motif');
  await expect(app.rows).toHaveCount(3);
  await expect(movesOf(page).getByRole('button').first()).toHaveAccessibleName(/1\. e4.*clock/);

  app.sites.lichess.clubber.games.push(...onlineGames('Clubber', 2, 3));
  await page.getByRole('button', { name: 'Fetch new games' }).click();
  await expect(page.getByText('Fetched 2 new games.')).toBeVisible();
  await app.drop({ 'other.pgn': LEGAL });
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(app.rows).toHaveCount(6);
  await app.searchBox.click();
  await page.getByRole('option', { name: 'my games' }).click();
  await expect(app.rows).toHaveCount(5);
});

test('the Import dialog names an unknown account, waits and cancels, and marks and forgets accounts', async ({
  app,
  page,
}) => {
  app.sites.chessCom.rival = { games: onlineGames('Rival', 2) };
  await app.start({ pgn: LEGAL, query: '' });
  const dialog = page.getByRole('dialog');
  async function fetchAccount(name: string) {
    await app.choose('Library: Test', 'Online accounts');
    await dialog.getByLabel('Site to fetch from').selectOption('chess.com');
    await dialog.getByLabel('This account is mine').uncheck();
    await dialog.getByLabel('User name').fill(name);
    await dialog.getByRole('button', { name: 'Fetch games' }).click();
  }

  await fetchAccount('Nobody');
  await expect(dialog.getByRole('alert')).toContainText(/nobody/i);
  await dialog.getByRole('button', { name: 'Done' }).click();

  app.sites.fail('/games/2024', { status: 429, headers: { 'Retry-After': '600' } });
  await fetchAccount('Rival');
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText('The site asks for a pause');
  await notices.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toContainText('cancelled');
  await dialog.getByRole('button', { name: 'Done' }).click();

  await app.restart();
  await fetchAccount('Rival');
  await expect(dialog.getByRole('definition')).toHaveText(['2', '2', '0', '0']);
  await dialog.getByRole('button', { name: 'Done' }).click();
  await app.choose('Library: Test', 'Online accounts');
  await expect(dialog.getByRole('listitem')).toHaveText([/Rival on chess\.com\s*2 games/i]);
  await dialog.getByRole('button', { name: 'is me', pressed: false }).click();
  await expect(dialog.getByRole('button', { name: 'is me', pressed: true })).toBeVisible();
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Forget' }).click();
  await expect(dialog).toContainText('No accounts yet');
});
