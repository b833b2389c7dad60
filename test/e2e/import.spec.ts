import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { placementOnBoard } from './support/board.ts';
import { GIBAUD, LEGAL, numberedGames, pgnOf, RETI, SHORT_GAMES } from './support/short-games.ts';

const KNIGHT_FORK = pgnOf(
  { White: 'Forked', Black: 'Knight', SetUp: 1, FEN: '7k/8/8/8/1n6/8/8/R3K3 b - - 0 1' },
  '1... Nc2+ 2. Kd2 Nxa1',
);

const report = (page: Page) => page.getByRole('dialog', { name: 'Import report' });
const counts = (page: Page) => report(page).getByRole('definition');
const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('a file is imported and searched, and a result opens at its match', async ({ app, page }) => {
  await app.start({ pgn: '', query: '' });
  await expect(page.getByText('This library has no games yet')).toBeVisible();
  await click(page, 'Import games');
  await app.expectAccessible();
  await app.pickFiles(() => click(page, 'Choose files…'), app.file('games.pgn', SHORT_GAMES + KNIGHT_FORK));
  await expect(counts(page)).toHaveText(['6', '6', '0', '0']);
  await click(page, 'Done');
  await app.rows.first().click();

  await app.typeQuery('A in {. attacked by a}');
  await expect(app.rows).toHaveText([/Forked.*Knight.*1… Nc2\+/]);
  await app.rows.first().click();
  await expect.poll(() => placementOnBoard(page)).toBe('7k/8/8/8/8/8/2n5/R3K3');
});

test('the report accounts for duplicates, damaged games and files that are not PGN', async ({ app, page }) => {
  await app.start({ pgn: LEGAL });
  const damaged = pgnOf({ White: 'Damaged', FEN: 'not a position' }, '1. e4');
  await click(page, 'Import');
  await app.pickFiles(
    () => click(page, 'Choose files…'),
    app.file('mixed.pgn', LEGAL + damaged + RETI),
    app.file('packed.pgn.gz', gzipSync(GIBAUD)),
    app.file('picture.pgn', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 0)),
  );
  await expect(counts(page)).toHaveText(['4', '2', '1', '1']);
  await expect(report(page).getByRole('alert')).toContainText('picture.pgn');
  await expect(report(page).getByRole('listitem')).toHaveText([/mixed\.pgn, line \d+:.*FEN/]);
  await app.expectAccessible();
  expect((await app.download(() => click(page, 'Save the warnings'))).text).toMatch(/mixed\.pgn:\d+: /);

  await click(page, 'Show the new games');
  await expect(app.rows).toHaveText([/Légal/, /Réti/, /Gibaud/]);
  await expect(app.rows.nth(1)).toHaveAttribute('aria-current', 'true');
});

test('a folder gives the games of its PGN files, at any depth', async ({ app, page }) => {
  await app.start({ pgn: '' });
  app.file('folder/notes.txt', 'No games here');
  app.file('folder/deeper/b.pgn', RETI);
  const folder = path.dirname(app.file('folder/a.pgn', LEGAL));
  await click(page, 'Import');
  await app.pickFiles(() => click(page, 'Choose a folder…'), folder);
  await expect(counts(page)).toHaveText(['2', '2', '0', '0']);
  await expect(report(page).getByRole('alert')).toHaveCount(0);
});

test('dropped games are imported, and a dropped query is run', async ({ app, page }) => {
  await app.start({ pgn: '', query: '' });
  const dataTransfer = await page.evaluateHandle((pgn) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([pgn], 'dropped.pgn'));
    transfer.items.add(new File(['mate'], 'mates.cql'));
    return transfer;
  }, SHORT_GAMES);
  await app.editor.dispatchEvent('dragenter', { dataTransfer });
  await expect(page.getByText('Drop to import into Test')).toBeVisible();
  await app.editor.dispatchEvent('drop', { dataTransfer });
  await expect(counts(page)).toHaveText(['5', '5', '0', '0']);
  await click(page, 'Done');
  await expect(app.editor).toHaveText('mate');
  await expect(app.searchStatus).toContainText('3 of 5 games');
});

test('pasted PGN is offered for import, and duplicates can be kept', async ({ app, page }) => {
  await app.start({ pgn: LEGAL });
  await page.evaluate((pgn) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pgn);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, LEGAL + RETI);
  await expect(page.getByLabel('Or paste PGN')).toHaveValue(LEGAL + RETI);
  await page.getByLabel('Keep duplicates').check();
  await click(page, 'Import the text');
  await expect(counts(page)).toHaveText(['2', '2', '0', '0']);
});

test('HTML and SQL in tags and comments stay text', async ({ app, page }) => {
  const html = '<img src=x onerror=alert(1)>';
  const sql = "'); DROP TABLE games; --";
  await app.start({
    pgn: pgnOf({ White: html, Black: sql }, '1. e4 {<b id=injected>bold</b>} e5') + LEGAL,
    query: 'initial',
  });
  await expect(app.rows.first()).toContainText(html);
  await expect(page.getByRole('region', { name: 'Board pane' })).toContainText('<b id=injected>bold</b>');
  await click(page, 'Diagrams');
  await click(page, 'Charts');
  await page.getByRole('button', { name: `${html}: 1 game` }).click();
  await expect(page.getByRole('group', { name: 'Filter in use' })).toContainText(html);
  await expect(page.locator('img[src=x], #injected')).toHaveCount(0);

  await app.typeWords(sql);
  await expect(app.rows).toHaveText([/DROP TABLE/]);
  expect((await app.service.call('library.check', {})).problems).toEqual([]);
});

test('an import is cancelled, and the report counts what stays', async ({ app, page }) => {
  await app.start({ pgn: '', query: '' });
  // The request waits until Cancel is pressed, so that the import cannot end first.
  await page.route('**/api/games.import', async (route) => {
    await page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Cancel' }).click();
    await route.continue();
  });
  await click(page, 'Import');
  await app.pickFiles(() => click(page, 'Choose files…'), app.file('many.pgn', numberedGames(500_000)));
  await expect(report(page)).toContainText('The import was cancelled');
  const { library } = await app.service.call('status', {});
  await expect(counts(page).nth(1)).toHaveText(library?.games.toLocaleString('en') ?? 'no library');
});
