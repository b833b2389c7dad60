import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/app.ts';
import { LEGAL, RETI, SHORT_GAMES } from './support/short-games.ts';

test('libraries are created and switched, and each keeps its own games', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await app.rows.first().locator('[data-tick]').click();
  await page.keyboard.press('Delete');
  await expect(app.rows).toHaveCount(2);
  await app.choose('Library: Test', 'New library');
  await page.getByRole('textbox', { name: 'Name' }).fill('My games');
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('My games – Motif');
  await expect(page.getByText('This library has no games yet')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Board pane' })).not.toContainText('Réti');
  expect(await page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Undo' }).count()).toBe(0);

  await app.choose('Library: My games', 'Test');
  await expect(app.rows).toHaveCount(2);
  await app.typeQuery('');
  await expect(app.rows).toHaveCount(4);
});

test('a file that is no library is refused, and the open one carries on', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await app.pickFiles(() => app.choose('Library: Test', 'Open library'), app.file('wrong.motif', SHORT_GAMES));
  await expect(page.getByRole('alert')).toContainText('wrong.motif');
  await app.expectAccessible();
  await app.typeQuery('check');
  await expect(app.searchStatus).toContainText('3 of 5 games');
});

test('a library is checked and backed up, and the backup replaces it after damage', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await app.choose('Library: Test', 'Check the library');
  await expect(page.getByRole('dialog')).toContainText('its index agrees with its 5 games');
  await page.keyboard.press('Enter');
  const backup = await app.download(() => app.choose('Library: Test', 'Back up'));

  await app.restart(() => writeFileSync(path.join(app.folder, 'Test.motif'), 'damage'.repeat(1000)));
  await expect(page.getByRole('alert')).toContainText('The library could not be opened');
  await app.expectAccessible();
  await app.pickFiles(
    () => page.getByRole('button', { name: 'Restore a backup…' }).click(),
    app.file(backup.name, backup.bytes),
  );
  await page.getByRole('dialog').getByRole('button', { name: 'Restore' }).click();
  await expect(app.searchStatus).toContainText('3 of 5 games');
});

test('duplicates are reviewed, and only the spare copies are deleted', async ({ app, page }) => {
  await app.start({ pgn: LEGAL + RETI + LEGAL.replace('Nxe5', 'Nxe5 {The trap}') + RETI + RETI });
  await app.choose('Library: Test', 'Find duplicates');
  const dialog = page.getByRole('dialog', { name: 'Duplicates' });
  await expect(dialog.getByRole('listitem')).toHaveText([/Spare/, /Annotated/, /Kept/, /Spare/, /Spare/]);
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Delete game 5' }).click();
  await dialog.getByRole('button', { name: 'Delete 2 spare copies' }).click();
  await expect(dialog).toContainText('No duplicates');
  const { rows } = await app.service.call('games.page', { view: {}, offset: 0, limit: 10 });
  expect(rows.map(({ white, annotated }) => [white, annotated])).toEqual([
    ['Réti', false],
    ['Légal', true],
  ]);
});

test('on getting the focus back, the window shows what happened behind it', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'mate' });
  const refocus = () => page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(app.rows).toHaveCount(1);
  await app.service.call('games.import', { sources: [{ text: RETI, name: 'More' }] });
  await refocus();
  await expect(app.rows).toHaveCount(2);

  await app.service.call('library.create', { name: 'Other' });
  await refocus();
  await expect(page).toHaveTitle('Other – Motif');
  await expect(page.getByRole('region', { name: 'Board pane' })).not.toContainText('Légal');
});
