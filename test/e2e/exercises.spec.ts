import type { Page } from '@playwright/test';
import { onlineGames } from '../support/online-stand-in.ts';
import { expect, test } from './support/app.ts';
import { boardOf, clickMove, currentMove, expectPlacement, movesOf } from './support/board.ts';
import { LEGAL, pgnOf, RETI } from './support/short-games.ts';

const LIST_MENU = 'Collect or export these games';

const verdictOf = (page: Page) => page.getByRole('status', { name: 'Verdict' });
const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).last().click();

async function typeMove(page: Page, move: string) {
  await page.getByRole('textbox', { name: 'Type a move' }).fill(move);
  await page.keyboard.press('Enter');
}

test('online games are reviewed, and a missed mate is found, solved and printed', async ({ app, page }) => {
  const [evaluated, missed] = onlineGames('Clubber', 2);
  // A mate in two, which only an evaluation can show.
  missed.moves = '1. e4 e5 2. Nf3 d6 3. Bc4 Bg4 4. Nc3 g6 5. Nxe5 Bxd1 6. Kxd1 dxe5';
  app.sites.lichess.clubber = { games: [evaluated, missed] };
  await app.start();
  await page.getByRole('textbox', { name: 'User name' }).fill('Clubber');
  await page.keyboard.press('Enter');
  await press(page, 'Show the new games');
  await app.choose(LIST_MENU, 'Review with Stockfish');
  await expect(page.getByText('Reviewed 1 game.')).toBeVisible();
  await app.rows.first().click();
  await expect(movesOf(page).getByRole('button', { name: 'Kxd1' })).toHaveAccessibleName(/Blunder/);

  await app.typeWords('my missed mates');
  await expect(app.rows).toHaveText([/6\. Kxd1/]);
  await press(page, 'Practise');
  const practice = page.getByRole('dialog');
  await expect(practice).toContainText('White to move');
  await expect(practice).not.toContainText(/Kxd1|Bxf7|Clubber/);
  await clickMove(page, 'c4f7');
  await expect(verdictOf(page)).toContainText('6.Bxf7+ is right');
  await expect(practice).toContainText('Ke7');
  await typeMove(page, 'nd5');
  await expect(verdictOf(page)).toHaveText('Solved');
  await expect(practice).toContainText('The game went 6.Kxd1.');
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(practice).toContainText('1 of 1 solved');
  await press(page, 'Done');

  const sheet = await app.print(() => app.choose(LIST_MENU, 'Print a worksheet'), 'A4');
  expect(sheet).toEqual({ pages: 2, text: expect.stringMatching(/White to move.*Solutions.*6\.Bxf7\+ Ke7 7\.Nd5#/) });

  await press(page, 'Undo');
  await expect(app.rows).toHaveCount(0);
});

test('a review leaves the window in use, is cancelled and resumed, and tells of a failure', async ({ app, page }) => {
  await app.start({ pgn: LEGAL + RETI.repeat(7), query: '' });
  await app.choose(LIST_MENU, 'Review with Stockfish');
  await app.rows.first().click();
  await expect(page.getByRole('slider', { name: 'Evaluation graph' })).toBeVisible();
  await press(page, 'Cancel');
  await expect(page.getByText(/Reviewed \d+ games?, with \d+ still to do/)).toBeVisible();
  await press(page, 'Resume');
  await expect(page.getByText(/Reviewed \d+ games?\./)).toBeVisible();
  expect(await app.service.call('games.unreviewed', { view: {} })).toEqual({ games: 8, lacking: 0 });

  const reply = { reviewed: 3, unfit: 0, changed: 0, left: 9, failure: 'Stockfish stopped.', edit: null };
  await page.route('**/games.review', (route) => route.fulfill({ body: `${JSON.stringify({ reply })}\n` }));
  await page.keyboard.press('r');
  await expect(page.getByRole('alert')).toHaveText(
    /Stockfish stopped\. Reviewed 3 games, with 9 still to do\.\s+Resume/,
  );
});

const setUp = (FEN: string, moves: string, tags = {}) => pgnOf({ SetUp: 1, FEN, ...tags }, moves);

test('an equally good move counts, and a collection brings back those failed first', async ({ app, page }) => {
  const pgn =
    // Either knight forks king and queen.
    setUp('6k1/pp3ppp/2q5/3N1N2/8/8/PP3PPP/6K1 w - - 0 1', '1. Nde7+') +
    setUp('8/8/8/8/8/5k2/p7/7K b - - 0 1', '1... a1=Q+') +
    setUp('2rkr3/2p1p3/8/8/8/8/8/RK6 w A - 0 1', '1. O-O-O#', { Variant: 'Chess960' });
  await app.start({ pgn, query: 'check' });
  await app.choose(LIST_MENU, 'Add to a new collection');
  await page.getByRole('textbox', { name: 'Name' }).fill('Lesson');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Lesson holds 3 games, 3 positions.')).toBeVisible();
  await app.showTab('Collections');
  await app.choose('Exercises', 'Practise');

  await typeMove(page, 'Nfe7+');
  await expect(verdictOf(page)).toContainText('as good as 1.Nde7+');
  await press(page, 'Next');
  await clickMove(page, 'a2a1');
  await page.getByRole('button', { name: 'knight' }).press('Escape');
  await clickMove(page, 'a2a1');
  await press(page, 'knight');
  await expect(verdictOf(page)).toContainText('1…a1=N is not it');
  await expectPlacement(page, '8/8/8/8/8/5k2/p7/7K');
  await press(page, 'Show the solution');
  await expectPlacement(page, '8/8/8/8/8/5k2/8/q6K');
  await press(page, 'Open the game');
  await expect(movesOf(page)).toContainText('a1=Q+');
  await press(page, 'Back to the practice');
  await press(page, 'Next');
  await clickMove(page, 'b1a1');
  await expect(verdictOf(page)).toHaveText('Solved');
  await press(page, 'Finish');
  await expect(page.getByRole('dialog')).toContainText('2 of 3 solved');
  await press(page, 'Repeat the 1 failed');
  await clickMove(page, 'a2a1');
  await press(page, 'queen');
  await expect(verdictOf(page)).toHaveText('Solved');

  await app.restart();
  await app.choose('Exercises', 'Practise');
  await expect(page.getByRole('dialog')).toContainText(/Exercise 1 of 3.*Black to move/s);
});

test('a second round of a collection has the failed first, and then every position not yet seen', async ({
  app,
  page,
}) => {
  const games = Array.from({ length: 22 }, (_, at) => pgnOf({ White: `P${at + 1}` }, '1. f3 e5 2. g4 Qh4#'));
  await app.start({ pgn: games.join(''), query: '' });
  const { result } = await app.service.call('search', { query: { text: 'mate' }, scope: {} });
  await app.service.call('collections.create', { name: 'Fools', selection: { view: { result } } });
  await page.reload();
  await app.showTab('Collections');
  await app.choose('Exercises', 'Practise');
  for (let number = 1; number <= 20; number++) {
    if (number === 5) await press(page, 'Hint');
    await typeMove(page, 'Qh4');
    await page.keyboard.press('Enter');
  }
  await press(page, 'Repeat the 1 failed, then go on');
  for (let skipped = 0; skipped < 3; skipped++) await press(page, 'Skip');
  await expect(page.getByRole('list', { name: 'Positions' }).getByRole('listitem')).toHaveText([/P5$/, /P21$/, /P22$/]);
});

test('a collection opens at its positions, takes and drops them, and exports them', async ({ app, page }) => {
  await app.start({ pgn: LEGAL + RETI, query: 'mate' });
  await app.rows.first().click({ modifiers: ['Control'] });
  await app.choose('Collect', 'Add to a new collection');
  await page.getByRole('textbox', { name: 'Name' }).fill('Mates');
  await page.keyboard.press('Enter');
  await app.rows.last().click();
  await movesOf(page).getByRole('button', { name: 'Nxe4' }).last().click();
  const fen = await boardOf(page).getAttribute('data-fen');
  await app.choose('More about this game', 'Add this position');
  await press(page, 'Add');
  await app.showTab('Collections');
  await press(page, /^Mates 2 games, 2 positions/);
  await expect(app.rows).toHaveText([/After 6… Ke7/, /After 8… Nxe4/]);
  await app.rows.first().click();
  await expect(currentMove(page)).toHaveText('Ke7');

  const exported = async (item: string) => (await app.download(() => app.choose(LIST_MENU, item))).text;
  expect((await exported('FEN list')).split('\n')).toEqual([expect.stringMatching(/ w /), fen, '']);
  expect(await exported('PGN exercises')).toMatch(/7\. Nd5#.*9\. Qd8\+ Kxd8 10\. Bg5\+/s);

  await app.showTab('Collections');
  await app.choose('Exercises', 'See or remove');
  await press(page, 'Remove this position');
  await expect(page.getByRole('list', { name: 'Positions' }).getByRole('listitem')).toHaveText([/7\.Nd5#/]);
  await app.expectAccessible();
});

test('a full worksheet and an annotated game fit A4 and Letter, also from the dark theme', async ({ app, page }) => {
  const annotated = RETI.replace('Nxe4 9. Qd8+', 'Nxe4 $4 {Greedy.} (8... Be7 {is safe} 9. Nxf6+ $14) 9. Qd8+ $3');
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.start({ pgn: annotated + RETI.repeat(60), query: 'Qd8 check' });
  for (const format of ['A4', 'Letter'] as const) {
    expect((await app.print(() => app.choose(LIST_MENU, 'Print a worksheet'), format)).pages).toBe(11);
  }
  const game = await app.print(() => app.choose('More about this game', 'Print the game'), 'A4');
  expect(game.pages).toBe(1);
  expect(game.text).toMatch(
    /Réti – Tartakower.*Nxe4\?\?.*After 8…Nxe4.*Greedy\..*8…Be7 is safe 9\.Nxf6\+ \+=.*9\.Qd8\+!!/,
  );
});
