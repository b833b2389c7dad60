import { expect, test } from './support/app.ts';
import { placementOnBoard } from './support/board.ts';
import { numberedGames, SHORT_GAMES } from './support/short-games.ts';

const LEGALS_MATE = 'rn1q1bnr/ppp1kB1p/3p2p1/3NN3/4P3/8/PPPP1PPP/R1BbK2R';
const FOOLS_MATE = 'rnb1kbnr/pppp1ppp/8/4p3/6Pq/5P2/PPPPP2P/RNBQKBNR';

test('results follow the typing, and stay while the query is wrong', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  await expect(app.rows).toHaveCount(5);
  await app.typeQuery('mate');
  await expect(app.rows).toHaveText([/Légal.*7\. Nd5#/, /Réti.*11\. Bd8#/, /Novice.*2… Qh4#/]);
  await expect.poll(() => placementOnBoard(page)).toBe(LEGALS_MATE);

  await page.keyboard.insertText(' wtmm');
  await expect(app.searchStatus).toContainText('last query that ran');
  await expect(app.rows).toHaveCount(3);
  await page.keyboard.press('Backspace');
  await expect(app.rows).toHaveText([/Novice/]);
  await expect.poll(() => placementOnBoard(page)).toBe(FOOLS_MATE);

  await app.typeQuery('stalemate');
  await expect(page.getByText('No game matches')).toBeVisible();
  await app.typeQuery('loop true');
  await expect(page.getByText('No match so far')).toBeVisible();
});

test('a query on tags alone marks no moves', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'player "Gibaud"' });
  const pane = page.getByRole('region', { name: 'Board pane' });
  await expect(pane.getByRole('tabpanel').getByRole('status')).toHaveText('Matches at the start');
  await expect(page.getByRole('columnheader', { name: 'Match' })).toBeHidden();
  await expect(pane.getByRole('button', { name: /, match$|Next match/ })).toHaveCount(0);
});

test('an endless search can be stopped, and a newer query cancels it', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'loop true' });
  await expect(page.getByRole('progressbar', { name: 'Search' })).toBeVisible();
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(app.searchStatus).toContainText('Stopped');
  await page.getByRole('button', { name: 'Search again' }).click();
  await expect(app.searchStatus).toContainText('Searching');
  await app.typeQuery('mate');
  await expect(app.searchStatus).toContainText('3 of 5 games');
});

test('matches come in the query’s order with its values, as a table and as diagrams', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await page.getByRole('columnheader', { name: 'White' }).click();
  await app.typeQuery('mate sort min "Length" ply');
  await expect(page.getByRole('columnheader', { name: 'Length' })).toBeVisible();
  await expect(app.rows).toHaveText([/Novice.*0–1\s*4\s*2…/, /Légal.*1–0\s*13\s*7\./, /Réti.*1–0\s*21\s*11\./]);

  await page.getByRole('button', { name: 'Diagrams' }).click();
  const cards = page.getByRole('grid', { name: 'Games' }).getByRole('gridcell');
  await expect(cards).toHaveText([/Novice – Expert.*Length: 4/, /Légal/, /Réti/]);
  await expect(cards.first().getByRole('img')).toHaveAttribute('data-fen', new RegExp(`^${FOOLS_MATE} `));
  await app.expectAccessible();
  await cards.first().click();
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => placementOnBoard(page)).toBe(LEGALS_MATE);
});

test('a click on a chart narrows the list', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await page.getByRole('button', { name: 'Charts' }).click();
  const cases: [string, string, RegExp[]][] = [
    ['Result', '1–0: 2 games', [/Légal/, /Réti/]],
    ['Year', '1910: 1 game', [/Réti/]],
    ['Opening code', 'C41: 1 game', [/Légal/]],
    ['Player', 'Expert: 1 game', [/Expert/]],
  ];
  for (const [chart, bar, rows] of cases) {
    await page.getByRole('group', { name: chart, exact: true }).getByRole('button', { name: bar }).click();
    await expect(app.rows).toHaveText(rows);
    await page.getByRole('button', { name: /^Remove filter/ }).click();
    await expect(app.rows).toHaveCount(3);
  }
  await app.expectAccessible();
});

test('a search covers the results of words or of a query', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES });
  await app.typeWords('novice');
  await expect(app.rows).toHaveCount(2);
  await app.choose(/^Search in/, 'These results');
  await expect(page.getByText('Earlier results (2 games)')).toBeVisible();
  await app.typeQuery('mate');
  await expect(app.searchStatus).toContainText('1 of 2 games');

  await app.choose(/^Search in/, 'Whole library');
  await expect(app.rows).toHaveCount(3);
  await app.choose(/^Search in/, 'These results');
  await expect(page.getByText('Earlier results (3 games)')).toBeVisible();
  await app.typeQuery('Pe4');
  await expect(app.searchStatus).toContainText('2 of 3 games');
});

test('matches are exported with or without the query’s comments', async ({ app }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate comment("the end")' });
  await expect(app.rows).toHaveCount(3);
  const exported = async (item: string) =>
    (await app.download(() => app.choose('Collect or export these games', item))).text;
  const plain = await exported('Export as PGN');
  expect(plain.match(/\[White /g)).toHaveLength(3);
  expect(plain).not.toContain('{');
  expect((await exported('Export with the query’s comments')).match(/the\send/g)).toHaveLength(3);
});

test('notices and messages of a query are shown', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'cql(input other.pgn) mate message("mate at " ply)' });
  await expect(page.getByRole('region', { name: 'Query pane' })).toContainText(/input.*ignored/);
  await page.getByRole('button', { name: 'Read', exact: true }).click();
  await expect(page.getByLabel('Messages')).toHaveValue(/mate at 13[^]*mate at 21[^]*mate at 4/);
});

test('a query uses a file only with permission', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'initial player white in readfile "names.cqo"' });
  await expect(page.getByRole('alert')).toContainText('wants to read the file “names.cqo”');
  await expect(app.rows).toHaveCount(0);
  await app.pickFiles(
    () => page.getByRole('button', { name: 'Choose the file…' }).click(),
    app.file('list.cqo', 'Gibaud\n'),
  );
  await expect(app.rows).toHaveText([/Gibaud/]);

  await app.typeQuery('mate wtm writefile("losers.cqo" player white)');
  await page.getByRole('button', { name: 'Allow…' }).click();
  const file = await app.download(() => page.getByRole('button', { name: 'Save the file' }).click());
  expect([file.name, file.text.trim()]).toEqual(['losers.cqo', 'Novice']);
});

test('first matches appear while the search goes on, and stay when it is stopped', async ({ app, page }) => {
  await app.start({ pgn: numberedGames(10_000), query: 'initial { gamenumber < 10000 or loop true }' });
  await expect(app.rows.first()).toContainText(/Player \d+/);
  await expect(app.searchStatus).toContainText(/Searching… [1-9][\d,]* so far/);
  await page.keyboard.press('ControlOrMeta+.');
  await expect(app.searchStatus).toContainText(/Stopped with [1-9][\d,]* games found/);
  await app.rows.nth(2).click();
  await expect(app.rows.nth(2)).toHaveAttribute('aria-current', 'true');
});

test('the game on the board stays when a change to the library gives another first match', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate sort ply', newestFirst: true });
  await expect(app.rows.first()).toContainText('Réti');
  await expect(app.rows.first()).toHaveAttribute('aria-current', 'true');
  const draft = await app.service.call('game.get', { id: 2 });
  await app.service.call('game.save', { id: 2, draft: { ...draft, nodes: draft.nodes.slice(0, -1) } });
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(app.rows).toHaveText([/Légal/, /Novice/]);
  await expect(page.getByRole('region', { name: 'Board pane' })).toContainText('Tartakower');
});
