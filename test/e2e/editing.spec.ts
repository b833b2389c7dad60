import { expect, test, type App } from './support/app.ts';
import { clickMove, currentMove, drawArrow, expectPlacement, movesOf, panelOf, playOnBoard } from './support/board.ts';
import { LEGAL, pgnOf, SHORT_GAMES } from './support/short-games.ts';

const OPENING = pgnOf({ White: 'Tutor', Black: 'Pupil' }, '1. e4 {[%clk 0:05:00]} e5 2. Nf3');

async function storedPgn(app: App, id: number): Promise<string> {
  const pgn = await app.service.call('game.pgn', { game: { id } }).catch(String);
  return pgn.replace(/\s+/g, ' ');
}

const expectStored = (app: App, id: number, text: string) => expect.poll(() => storedPgn(app, id)).toContain(text);

test('a new game is entered on the board, given its tags, and found by a search', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'mate' });
  await expect(currentMove(page)).toHaveText('Nd5#');
  await app.choose('More about this game', /New game\s*Shift/);
  await expect(movesOf(page)).toContainText('Play the first move');
  await clickMove(page, 'e2e5');
  await playOnBoard(page, 'f2f3', 'e7e5');
  await page.keyboard.press('m');
  await page.getByLabel('Type a move').fill('2. g4 Qh5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('Qh5 is not a legal move here.');
  await page.getByLabel('Type a move').fill('qh4');
  await page.keyboard.press('Enter');
  await expectStored(app, 2, '1. f3 e5 2. g4 Qh4# 0-1');

  await page.getByRole('button', { name: 'Tags' }).click();
  const dialog = page.getByRole('dialog', { name: 'Tags' });
  await dialog.getByLabel('White', { exact: true }).fill('Hasty, Zoë');
  await dialog.getByLabel('Date').fill('yesterday');
  await dialog.getByRole('button', { name: 'Add a tag' }).click();
  await dialog.getByLabel('Name of tag 1').fill('Annotator');
  await dialog.getByLabel('Value of tag 1').fill('Me');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('alert')).toContainText('year.month.day');
  await app.expectAccessible();
  await dialog.getByLabel('Date').fill('2020-3-1');
  await page.keyboard.press('Enter');
  await expectStored(app, 2, '[Date "2020.03.01"]');
  await expectStored(app, 2, '[Annotator "Me"]');
  await expect(app.rows).toHaveText([/Légal/, /Hasty, Zoë/]);
  await expect(currentMove(page)).toHaveAccessibleName('2… Qh4#, match');
});

test('a game starts from a FEN, and a promotion can be chosen or taken back', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: '' });
  await app.choose('More about this game', 'Set up a position');
  await page.getByRole('textbox', { name: 'FEN' }).fill('8/P7/8/8/8/8/8/4K3');
  await expect(page.getByRole('alert')).toContainText('missing black king');
  await page.getByRole('textbox', { name: 'FEN' }).fill('8/P6k/8/8/8/8/8/4K3 w');
  await page.getByRole('button', { name: 'Start the game' }).click();
  await expectPlacement(page, '8/P6k/8/8/8/8/8/4K3');

  const choice = page.getByRole('group', { name: 'Promote to' });
  await clickMove(page, 'a7a8');
  await expect(choice).toBeVisible();
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expectPlacement(page, '8/P6k/8/8/8/8/8/4K3');
  await clickMove(page, 'a7a8');
  await choice.getByRole('button', { name: 'rook' }).click();
  await expectPlacement(page, 'R7/7k/8/8/8/8/8/4K3');
  await expectStored(app, 2, '1. a8=R *');
});

test('comments, symbols, arrows and variations are saved as they are made, and undone', async ({ app, page }) => {
  await app.start({ pgn: OPENING, query: 'ply == 1' });
  await expect(currentMove(page)).toHaveText('e4 5:00');
  const original = await storedPgn(app, 1);
  const panel = panelOf(page);
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await panel.getByLabel('Comment on 1.e4').pressSequentially('Best by test');
  await panel.getByRole('button', { name: 'Good move' }).click();
  await expectStored(app, 1, '1. e4 $1 {[%clk 0:05:00] Best by test}');
  await drawArrow(page, 'g1f3');
  await expectStored(app, 1, '[%cal Gg1f3]');

  await playOnBoard(page, 'c7c5', 'b1c3');
  await expectStored(app, 1, '{[%cal Gg1f3]} 1... e5 (1... c5 2. Nc3) 2. Nf3');
  await app.expectAccessible();
  await panel.getByRole('button', { name: 'Promote' }).click();
  await expectStored(app, 1, '1... c5 (1... e5 2. Nf3) 2. Nc3');
  await movesOf(page).getByRole('button', { name: '1… e5' }).click();
  await panel.getByRole('button', { name: 'Delete from this move on' }).click();
  await expectStored(app, 1, '1... c5 2. Nc3 *');

  for (let edit = 0; edit < 7; edit++) await page.keyboard.press('ControlOrMeta+Z');
  await expect(panel.getByRole('button', { name: 'Undo the edit' })).toBeDisabled();
  await expect.poll(() => storedPgn(app, 1)).toBe(original);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(panel.getByLabel('Comment on 1.e4')).toHaveValue('Best by test');
  await expectStored(app, 1, '1. e4 {[%clk 0:05:00] Best by test}');
});

test('tried moves become part of the game when they are kept', async ({ app, page }) => {
  await app.start({ pgn: OPENING, query: 'terminal' });
  await expect(currentMove(page)).toHaveText('Nf3');
  await playOnBoard(page, 'b8c6', 'f1b5');
  await page.getByRole('button', { name: 'Keep' }).click();
  await expectStored(app, 1, '2. Nf3 Nc6 3. Bb5 *');
});

test('a game that was entered on the empty board leaves it when it is deleted', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: '' });
  await app.showTab('Games');
  await playOnBoard(page, 'e2e4');
  await page.getByRole('button', { name: 'Keep' }).click();
  await expect(app.rows).toHaveCount(2);
  await page.getByRole('button', { name: 'Done' }).click();
  await app.rows.last().click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('Delete');
  await expect(app.rows).toHaveText([/Légal/]);
  await expect(page.getByRole('heading', { name: 'Analysis board' })).toBeVisible();
});

test('a comment typed just before another game is opened is kept, and can be undone later', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await expect(currentMove(page)).toHaveText('Nd5#');
  await page.keyboard.press('e');
  await page.getByLabel('Comment on 7.Nd5#').fill('A <b>pure</b> mate');
  await app.rows.nth(1).click();
  await expect(currentMove(page)).toHaveText('Bd8#');
  await app.rows.first().click();
  await expect(movesOf(page)).toContainText('A <b>pure</b> mate');
  await expectStored(app, 1, '{A <b>pure</b> mate}');
  expect(await storedPgn(app, 2)).not.toContain('pure');

  await app.rows.nth(1).click();
  await expect(currentMove(page)).toHaveText('Bd8#');
  await app.rows.first().click();
  await expect(currentMove(page)).toHaveText('Nd5#');
  await page.keyboard.press('e');
  await page.getByRole('button', { name: 'Undo the edit' }).click();
  await expectStored(app, 1, 'Nd5# 1-0');
});

test('a change that could not be saved stays in sight until it is', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await expect(currentMove(page)).toHaveText('Nd5#');
  const failure = { kind: 'user', message: 'The disk is full.' };
  await page.route('**/api/game.save', (route) => route.fulfill({ body: `${JSON.stringify({ failure })}\n` }));
  await page.keyboard.press('e');
  await page.getByRole('button', { name: 'Brilliant move' }).click();
  await expect(page.getByRole('alert')).toContainText('Légal – Saint Brie is not saved. The disk is full.');
  await app.expectAccessible();
  await app.rows.nth(1).click();
  await expect(currentMove(page)).toHaveText('Bd8#');

  await page.unroute('**/api/game.save');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('alert')).toBeHidden();
  await expectStored(app, 1, 'Nd5# $3');
});

test('Chess960 castling is entered by putting the king on its rook', async ({ app, page }) => {
  const tags = { Variant: 'Chess960', SetUp: 1, FEN: 'rk6/p7/8/8/8/8/7P/6KR w Kq - 0 1' };
  await app.start({ pgn: pgnOf(tags, ''), query: 'initial' });
  await expectPlacement(page, 'rk6/p7/8/8/8/8/7P/6KR');
  await page.keyboard.press('e');
  await playOnBoard(page, 'g1h1', 'b8a8');
  await expectPlacement(page, '2kr4/p7/8/8/8/8/7P/5RK1');
  await expectStored(app, 1, '1. O-O O-O-O *');
});

test('in a game of 3,000 moves only those in view are drawn, and a comment is saved', async ({ app, page }) => {
  await app.start({ pgn: pgnOf({ White: 'Patient' }, 'Nf3 Nf6 Ng1 Ng8 '.repeat(1500)), query: 'ply == 3001' });
  await expect(currentMove(page)).toHaveAccessibleName('1501. Nf3, match');
  await expect(currentMove(page)).toBeInViewport();
  expect(await movesOf(page).getByRole('button').count()).toBeLessThan(600);
  await page.keyboard.press('e');
  await page.getByLabel('Comment on 1501.Nf3').pressSequentially('Half way');
  await expect(movesOf(page)).toContainText('Half way');
  await expectStored(app, 1, '1501. Nf3 {Half way}');
  await movesOf(page).evaluate((list) => list.scrollTo(0, 0));
  await expect(movesOf(page).getByRole('button', { name: '1. Nf3', exact: true })).toBeInViewport();
});

test('a position is set up with the palette, and analysed without joining the library', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: '' });
  await app.choose('More about this game', 'Set up a position');
  await page.getByRole('button', { name: 'Clear the board' }).click();
  for (const [piece, square] of [
    ['white king', 'e1'],
    ['white rook', 'h1'],
    ['black king', 'e8'],
  ]) {
    await page.getByRole('radio', { name: piece }).check();
    await page.getByRole('gridcell', { name: square }).click();
  }
  await expect(page.getByLabel('Black O-O', { exact: true })).toBeDisabled();
  await page.getByLabel('White O-O', { exact: true }).check();
  await expect(page.getByRole('textbox', { name: 'FEN' })).toHaveValue('4k3/8/8/8/8/8/8/4K2R w K - 0 1');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Analyse' }).click();
  await playOnBoard(page, 'e1g1');
  await expectPlacement(page, '4k3/8/8/8/8/8/8/5RK1');
  expect((await app.service.call('status', {})).library.games).toBe(1);
});
