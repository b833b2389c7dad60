import { copyFileSync, readFileSync, statSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { expect, test, type App } from './support/app.ts';
import { currentMove, expectPlacement, movesOf, playOnBoard } from './support/board.ts';
import { GIBAUD, LEGAL, pgnOf, RETI, SHORT_GAMES } from './support/short-games.ts';

const libraryOf = (app: App) => path.join(app.folder, 'Test.motif');
const pgnAt = (app: App, id: number) => app.service.call('game.pgn', { game: { id } });

test('a save over another window’s edit is refused, and both versions can be kept', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'mate' });
  await expect(currentMove(page)).toHaveText('Nd5#');
  await page.keyboard.press('e');
  const { tags, nodes } = await app.service.call('game.get', { id: 1 });
  await app.service.call('game.save', {
    id: 1,
    draft: { tags, nodes: nodes.with(1, { ...nodes[1], comments: ['Theirs'] }) },
  });
  await page.getByLabel('Comment on 7.Nd5#').fill('Mine');
  await page.getByRole('button', { name: 'Keep both' }).click();
  await expect(app.rows).toHaveCount(2);
  expect(await pgnAt(app, 1)).toMatch(/^(?![^]*Mine)[^]*Theirs/);
  expect(await pgnAt(app, 2)).toContain('{Mine}');
});

test('the window follows a library that is replaced or switched behind it', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'mate' });
  const backup = path.join(app.folder, 'Backup.motif');
  await app.service.call('library.backup', { to: { path: backup } });
  await app.drop({ 'more.pgn': RETI });
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(app.searchStatus).toContainText('2 of 2 games');
  copyFileSync(backup, libraryOf(app));
  await app.typeQuery('check');
  await expect(app.searchStatus).toContainText('1 of 1 game');

  await app.service.call('status', {});
  await app.service.call('library.create', { name: 'Other' });
  await app.typeQuery('mate');
  await expect(page).toHaveTitle('Other – Motif');
});

test('a library that is cut short is salvaged, and a damaged settings file is mentioned', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await app.restart(() => {
    truncateSync(libraryOf(app), statSync(libraryOf(app)).size - 1);
    app.file('data/settings.json', '{"query.te');
  });
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('settings.json');
  await page.getByRole('button', { name: 'Salvage the games' }).click();
  await expect(page.getByRole('dialog', { name: 'Salvage report' })).toContainText('has 5 games');
  await page.getByRole('button', { name: 'Done' }).click();
  await app.showTab('Games');
  await expect(app.rows).toHaveCount(5);
});

test('compacting removes the deleted games for good', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await app.service.call('games.delete', { selection: { ids: [1] } });
  await app.choose('Library: Test', 'Compact');
  await page.getByRole('dialog').getByRole('button', { name: 'Compact' }).click();
  await expect(page.getByText('Removed 1 deleted game.')).toBeVisible();
  await expect(app.rows).toHaveText([/Novice/, /Réti/]);
  expect(await app.service.call('games.deletions', {})).toEqual([]);
});

test('a library of the first format opens, and its migration is shown', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: '' });
  const old = readFileSync(path.join(import.meta.dirname, '../engine/library/fixtures/format-1.motif'));
  // A migration this small may end between two looks at the page.
  const shown = page.evaluate(
    () =>
      new Promise((resolve) => {
        const look = () => document.body.textContent.includes('Bringing the library up to date') && resolve(true);
        new MutationObserver(look).observe(document.body, { subtree: true, childList: true, characterData: true });
      }),
  );
  await app.drop({ 'Old.motif': old });
  await expect(page).toHaveTitle('Old – Motif');
  expect(await shown).toBe(true);
});

test('a named encoding is used, and games that may be copies are not called spare', async ({ app, page }) => {
  await app.start({ pgn: GIBAUD + RETI + RETI.replace(' 11. Bd8#', ''), query: '' });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByLabel('Text encoding').selectOption('windows-1250');
  const czech = Buffer.from(pgnOf({ White: 'Vl\xe8ek' }, '1. e4'), 'latin1');
  await app.pickFiles(() => page.getByRole('button', { name: 'Choose files…' }).click(), app.file('czech.pgn', czech));
  await page.getByRole('button', { name: 'Show the new games' }).click();
  await expect(app.rows.last()).toContainText('Vlček');

  await app.choose('Library: Test', 'Find duplicates');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /May be copies/,
    /11 moves.*Kept/,
    /10 moves.*Kept/,
  ]);
});

test('a lesson without kings is shown, stepped through and played on', async ({ app, page }) => {
  const lesson = pgnOf({ SetUp: 1, FEN: '8/p7/4p3/8/3P4/8/P7/8 w - - 0 1' }, '{The isolated pawn} 1. d5 exd5');
  await app.start({ pgn: lesson, query: 'Pd4' });
  await expect(movesOf(page)).toContainText('The isolated pawn');
  await page.keyboard.press('End');
  await expectPlacement(page, '8/p7/8/3p4/8/8/P7/8');
  await playOnBoard(page, 'a2a4');
  await expect(currentMove(page)).toHaveText('a4');
  await page.keyboard.press('l');
  await expect(page.getByText('Stockfish needs a legal position')).toBeVisible();
});
