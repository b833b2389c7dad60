import { PGN } from '../engine/words/games.ts';
import { expect, test } from './support/app.ts';
import { currentMove, movesOf, panelOf } from './support/board.ts';

test('words become chips, which are changed and removed, and then CQL', async ({ app, page }) => {
  await app.start({ pgn: PGN, newestFirst: true });
  await expect(app.rows.first()).toContainText('kate_b');
  await page.keyboard.press('/');
  await page.keyboard.type('Tal greek gi');
  await page.getByRole('option', { name: 'Greek gift' }).click();
  await page.keyboard.type('wins blorf');
  await expect(app.chips).toHaveText(['Tal, Mihail', 'Greek gift', 'wins']);
  await expect(app.rows).toHaveText([/Karpov.*Tal/, /Tal.*Hübner/]);
  const problems = page.getByRole('status', { name: 'Not understood' });
  await expect(problems).toContainText('"blorf"');
  await app.expectAccessible();
  await problems.getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('button', { name: 'Remove wins' }).click();
  await expect(app.searchBox).toHaveValue('Tal Greek gift');
  await expect(app.rows).toHaveCount(3);
  await app.choose('Greek gift', 'by the opponent');
  await expect(app.rows).toHaveText([/Spassky.*Tal/]);

  await app.restart();
  await expect(app.chips).toHaveText(['Tal, Mihail', 'Greek gift, by the opponent']);
  await page.getByRole('button', { name: 'Show the CQL' }).click();
  await expect(app.editor).toContainText('player white == "Tal, Mihail"');
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('year < 1970');
  await expect(app.searchBox).toHaveValue('');
  await expect(app.searchStatus).toContainText('1 of 16 games');
  await expect(app.rows).toHaveText([/Spassky.*Tal/]);
});

test('words in the editor offer to become a search', async ({ app, page }) => {
  await app.start({ pgn: PGN });
  await app.typeQuery('Tal Bxh7+ wins');
  await page.getByRole('button', { name: 'Search in words' }).click();
  await expect(app.searchBox).toHaveValue('Tal Bxh7+ wins');
  await expect(app.rows).toHaveText([/Hübner.*7\. Bxh7\+/]);
  await expect(currentMove(page)).toHaveText('Bxh7+');
});

test('the list, the charts and the explorer follow one search, whose games are merged', async ({ app, page }) => {
  await app.start({ pgn: PGN, newestFirst: true });
  await app.typeWords('Karpov as Black');
  await expect(app.rows).toHaveText([/Carlsen/, /Spassky/, /Najdorf/]);
  await expect(page.getByRole('columnheader', { name: 'Match' })).toBeHidden();
  const moves = panelOf(page).locator('tbody tr');
  await expect(moves).toHaveText([/^Nf3.*2\s*50%.*1986/, /^e4.*1\s*0%.*2020/]);
  await page.getByRole('button', { name: 'Charts' }).click();
  await page.getByRole('group', { name: 'Opening as Black' }).getByRole('button', { name: 'Sicilian' }).click();
  await expect(app.rows).toHaveText([/Najdorf/]);
  await expect(moves).toHaveText([/^Nf3/]);
  await page.getByRole('button', { name: 'Clear all' }).click();

  await expect(moves).toHaveCount(2);
  await moves.getByRole('button', { name: 'Nf3' }).click();
  await page.getByRole('button', { name: 'List the games with this position' }).click();
  await expect(app.rows).toHaveText([/Spassky/, /Najdorf/]);

  await app.choose('Collect or export these games', 'Merge into one game');
  await expect(movesOf(page)).toContainText('Najdorf, Miguel - Karpov,An, 1970');
  await page.getByRole('button', { name: 'Keep' }).click();
  await expect.poll(async () => (await app.service.call('status', {})).library?.games).toBe(17);
});

test('a match is named by its theme, and a theme with no hit offers its example', async ({ app, page }) => {
  await app.start({ pgn: PGN });
  await app.typeWords('Tal sacrifices as Black');
  await expect(currentMove(page)).toHaveText('Bxh2+');
  await expect(panelOf(page).getByRole('status')).toContainText('Bishop sacrifice after 7…Bxh2+');

  await app.typeWords('Tal smothered mate');
  await page.getByRole('button', { name: 'Show an example: Smothered mate' }).click();
  await expect(app.chips).toHaveText(['Smothered mate']);
  await expect(currentMove(page)).toHaveText('Nf7#');
  await expect(panelOf(page).getByRole('status')).toContainText('Smothered mate');
  expect((await app.service.call('status', {})).library?.games).toBe(16);
});

test("charts give a player's results and scores from that player's side", async ({ app, page }) => {
  await app.start({ pgn: PGN });
  await app.typeWords('Karpov');
  await page.getByRole('button', { name: 'Charts' }).click();
  const results = page.getByRole('group', { name: 'Result' }).getByRole('button');
  await expect(results).toHaveText([/Wins\s*\d/, /Draws\s*2/, /Losses\s*2/]);
  await expect(page.getByRole('group', { name: 'Opening as Black' })).toContainText('%');
  await results.last().click();
  await expect(app.rows).toHaveText([/Karpov.*Tal/, /Carlsen.*Karpov/]);
});
