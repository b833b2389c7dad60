import { expect, test } from './support/app.ts';
import { boardOf, currentMove, movesOf, panelOf } from './support/board.ts';
import { LEGAL, pgnOf } from './support/short-games.ts';

test('variations fold, and open when the board goes into them', async ({ app, page }) => {
  const pgn = pgnOf({ White: 'Tutor' }, '1. e4 e5 (1... f6 2. d4 g5 3. Qh5#) (1... c5 2. Nf3) 2. Bc4');
  await app.start({ pgn, query: 'cql(variations) initial or mate' });
  await expect(page.getByText('Match 1 of 2')).toBeVisible();
  await movesOf(page).getByRole('button', { name: 'The variation from 1…f6' }).click();
  await expect(movesOf(page)).toContainText('3 more, 1 match');
  await expect(movesOf(page)).toContainText('Nf3');
  await app.expectAccessible();
  await page.keyboard.press('z');
  await expect(movesOf(page)).not.toContainText('Nf3');
  await page.keyboard.press('n');
  await expect(currentMove(page)).toHaveText('3.Qh5#');
  await expect(movesOf(page)).not.toContainText('Nf3');
});

test('an echo shows its two positions, and its comments lead from one to the other', async ({ app, page }) => {
  const pgn = pgnOf({ White: 'Tutor' }, '1. e4 (1. Nf3 e5 2. e4) e5 2. Nf3 Nc6 3. Bb5');
  await app.start({ pgn, query: 'cql(variations) echo(source target) { source & target == . }' });
  await expect(currentMove(page)).toHaveText('Nf3');
  const figures = panelOf(page).getByRole('figure');
  await expect(figures).toHaveText([/Source\s*2\.Nf3/, /Target\s*2\.e4/]);
  await expect(panelOf(page).getByRole('button', { name: /other tries/ })).toHaveAttribute('aria-expanded', 'false');
  await expect(movesOf(page)).toContainText('echoed after 2.e4');
  await expect(movesOf(page)).not.toContainText(/btm|id:/);
  await app.expectAccessible();
  await movesOf(page).getByRole('button', { name: '2.e4', exact: true }).first().click();
  await expect(currentMove(page)).toHaveAccessibleName('2. e4, match');
});

test('a line and a path are drawn as numbered arrows', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'line --> move to f7 --> move from k --> move to d5' });
  const labels = boardOf(page).locator('svg text');
  await expect(labels).toHaveText(['1', '2', '3']);
  await app.typeQuery('path k--e7 N--d5');
  await expect(labels).toHaveText(['1', '2']);
});

test('clocks and evaluations stand beside the moves, and a click on the graph goes to one', async ({ app, page }) => {
  const moves = [
    ['1. f3', -0.4],
    ['e5', -0.5],
    ['2. g4', '#-1'],
  ].map(([move, score], ply) => `${move} {[%eval ${score}] [%clk 0:02:5${ply}]}`);
  await app.start({ pgn: pgnOf({ White: 'Hasty' }, `${moves.join(' ')} Qh4#`), query: 'initial' });
  await expect(movesOf(page).getByRole('button').nth(1)).toHaveAccessibleName('1… e5, −0.5, clock 2:51');
  const graph = page.getByRole('slider', { name: 'Evaluation graph' });
  await graph.click({ position: { x: (await graph.boundingBox()).width * 0.75, y: 20 } });
  await expect(currentMove(page)).toHaveAccessibleName('2. g4, Blunder, #−1, clock 2:52');
  await app.expectAccessible();
});
