import { expect, test } from './support/app.ts';
import {
  boardOf,
  currentMove,
  drawArrow,
  expectMarked,
  expectPlacement,
  movesOf,
  panelOf,
  playOnBoard,
} from './support/board.ts';
import { LEGAL, pgnOf, SHORT_GAMES } from './support/short-games.ts';

const LEGAL_MATE = 'rn1q1bnr/ppp1kB1p/3p2p1/3NN3/4P3/8/PPPP1PPP/R1BbK2R';
const ARROW_ON_DARK = [69, 125, 49].map((level) => expect.closeTo(level, -1));
const MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>';
const ANNOTATED = pgnOf(
  { White: '<i>Tutor</i>', Black: 'Pupil' },
  `1. e4 $1 {[%clk 0:05:00] [%cal Gg1f3] ${MARKUP}} e5 (1... f6 $2 2. d4 g5 $4 3. Qh5#) (1... c5) 2. Nf3`,
);

test('a replay opens at a match inside a variation, and keys walk the tree', async ({ app, page }) => {
  await app.start({ pgn: ANNOTATED, query: 'cql(variations) mate' });
  await expectPlacement(page, 'rnbqkbnr/ppppp2p/5p2/6pQ/3PP3/8/PPP2PPP/RNB1KBNR');
  await expect(currentMove(page)).toHaveAccessibleName('3. Qh5#, match');
  await expect(movesOf(page)).toContainText('g5??');
  await app.expectAccessible();

  for (const [key, move] of [
    ['ArrowLeft', 'g5??'],
    ['v', '1…c5'],
    ['Shift+V', '1…f6?'],
    ['End', '3.Qh5#'],
    ['Shift+ArrowLeft', 'e4! 5:00'],
    ['ArrowRight', 'e5'],
    ['ArrowLeft', 'e4! 5:00'],
    ['Shift+ArrowRight', '1…f6?'],
    ['n', '3.Qh5#'],
  ]) {
    await page.keyboard.press(key);
    await expect(currentMove(page), `after ${key}`).toHaveText(move);
  }
  await page.keyboard.press('Home');
  await expectPlacement(page, 'rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR');
});

test('the list of moves scrolls to a match deep in a long game', async ({ app, page }) => {
  const shuffle = 'Nf3 Nf6 Ng1 Ng8 '.repeat(20);
  await app.start({
    pgn: pgnOf({ White: 'Patient' }, `${shuffle} e4 (d4 d5) e5 ${shuffle}`),
    query: 'cql(variations) pd5',
  });
  await expect(currentMove(page)).toHaveText('d5');
  await expect(currentMove(page)).toBeInViewport({ ratio: 0.9 });
  await boardOf(page).hover();
  await page.mouse.wheel(0, -100);
  await expect(currentMove(page)).toHaveText('41.d4');
});

test('comments and tags with HTML in them stay text, and commands are drawn', async ({ app, page }) => {
  await app.start({ pgn: ANNOTATED, query: 'ply == 1 comment("<u>here</u>")' });
  const pane = page.getByRole('region', { name: 'Board pane' });
  await expect(movesOf(page)).toContainText(MARKUP);
  await expect(movesOf(page)).toContainText('<u>here</u>');
  await expect(movesOf(page)).not.toContainText('%clk');
  await expect(pane.getByRole('heading')).toContainText('<i>Tutor</i>');
  await expect(pane.locator('img, b, i, u')).toHaveCount(0);
  await expect(boardOf(page).locator('.cg-shapes line')).toHaveCount(1);
});

test('keys step through the matches of a game, and on to the next game', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'check' });
  await expect(page.getByText('Match 1 of 2')).toBeVisible();
  await page.keyboard.press('n');
  await expect(page.getByText('Match 2 of 2')).toBeVisible();
  await expectPlacement(page, LEGAL_MATE);
  await page.keyboard.press('n');
  await expect(page.getByRole('heading', { name: 'Réti – Tartakower' })).toBeVisible();
  await expect(currentMove(page)).toHaveText('Qa5+');
  await page.keyboard.press('ArrowUp');
  await expect(currentMove(page)).toHaveText('Bxf7+');
});

test('the board flips and plays by itself, and is as it was after a restart', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'Bf7' });
  await expect(currentMove(page)).toHaveText('Bxf7+');
  await page.keyboard.press('f');
  await page.keyboard.press('Space');
  await expect(currentMove(page)).toHaveText('Nd5#');
  await expect(page.getByRole('button', { name: 'Autoplay' })).toHaveAttribute('aria-pressed', 'false');
  await expect
    .poll(async () => (await app.service.call('settings.get', {}))['viewer.place'])
    .toMatchObject({ node: 13 });
  await app.restart();
  await expect(boardOf(page)).toHaveClass(/orientation-black/);
  await expectPlacement(page, LEGAL_MATE);
});

test('FEN and PGN are copied, and the diagram is saved as an image', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.start({ pgn: LEGAL, query: 'mate comment("The end")' });
  await expectPlacement(page, LEGAL_MATE);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await app.choose('More about this game', 'Copy FEN');
  await expect.poll(clipboard).toBe(`${LEGAL_MATE} b KQ - 2 7`);
  await app.choose('More about this game', /Copy PGN\s*$/);
  await expect.poll(clipboard).toMatch(/\[White "Légal"\][^]*Nd5#\s1-0/);
  await app.choose('More about this game', 'query’s comments');
  await expect.poll(clipboard).toMatch(/The\send/);
  await drawArrow(page, 'h3h6');

  const { name, bytes } = await app.download(() => app.choose('More about this game', 'Save the diagram'));
  expect(name).toBe('Légal-Saint-diagram-7.png');
  const pixels = await page.evaluate(
    async (data) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(data)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const colourAt = (column, row) =>
        [...canvas.getImageData((column + 0.5) * 120, (row + 0.72) * 120, 1, 1).data].slice(0, 3);
      return { a7: colourAt(0, 1), a4: colourAt(0, 4), a2: colourAt(0, 6), h4: colourAt(7, 4) };
    },
    [...bytes],
  );
  expect(pixels).toEqual({ a7: [0, 0, 0], a4: [240, 217, 181], a2: [255, 255, 255], h4: ARROW_ON_DARK });
});

test('trying moves never changes the game', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'Ne5 bg4' });
  await expect(currentMove(page)).toHaveText('Nxe5');
  const stored = await app.service.call('game.get', { id: 1 });
  await playOnBoard(page, 'd6e5', 'd1g4');
  await expect(currentMove(page)).toHaveText('6.Qxg4');
  await expect(page.getByText('Tried moves are not saved.')).toBeVisible();
  await expect(panelOf(page).getByRole('status')).toHaveText('No match after 6.Qxg4');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Discard' }).click();
  await expect(currentMove(page)).toHaveText('Nxe5');
  await expect(movesOf(page)).not.toContainText('Qxg4');
  expect(await app.service.call('game.get', { id: 1 })).toEqual(stored);
});

test('the explanation gives each value, lights its squares and shows what failed', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'N attacks k\nB attacks e8\nmate' });
  const panel = panelOf(page);
  const filter = (text) => panel.getByRole('button', { name: text });
  await expect(panel.getByRole('status')).toHaveText('Matches after 7.Nd5#');
  await expect(filter('N attacks k')).toHaveAccessibleName('Matched N attacks k d5');
  await expectMarked(page, 'lit', ['d5', 'f7']);
  await filter('B attacks e8').hover();
  await expectMarked(page, 'lit', ['f7']);
  await expect(app.editor.locator('.cql-pointed').first()).toBeVisible();

  await page.mouse.move(0, 0);
  await filter('B attacks e8').focus();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expectMarked(page, 'lit', ['d5', 'e5']);
  await app.expectAccessible();

  await page.keyboard.press('ArrowLeft');
  await expect(panel.getByRole('status')).toHaveText('No match after 6…Ke7');
  await expect(filter('N attacks k')).toHaveAccessibleName('Failed N attacks k no squares');
  await expect(filter('mate')).toHaveAccessibleName('Not tried mate');
});

test('for X in Y the explanation shows the squares of X outside Y', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'N in a-h5' });
  await expect(currentMove(page)).toHaveText('Nd5#');
  await page.keyboard.press('ArrowLeft');
  await expect(panelOf(page).getByRole('button', { name: 'N in a-h5' })).toContainText('outside: c3');
  await expectMarked(page, 'outside', ['c3']);
});

test('pointing at a filter that looked ahead shows that position', async ({ app, page }) => {
  await app.start({ pgn: LEGAL, query: 'line --> Bf7 --> ke7 --> Nd5' });
  await expect(currentMove(page)).toHaveText('Bxf7+');
  await panelOf(page).getByRole('button', { name: 'Nd5 after 7.Nd5#' }).hover();
  await expectPlacement(page, LEGAL_MATE);
  await expectMarked(page, 'lit', ['d5']);
  await expect(currentMove(page)).toHaveText('Bxf7+');
});

test('one click finds the same position, pawn structure or material', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'Nf3 pe5 ply == 3' });
  await expect(currentMove(page)).toHaveText('Nf3');
  for (const [what, text, games] of [
    ['material', 'P == 8', 5],
    ['position', 'fen "rnbqkbnr/pppp1ppp/8/4p3/4P3/5N2/PPPP1PPP/RNBQKB1R"', 2],
    ['pawn structure', 'P == [a2,b2,c2,d2,e4,f2,g2,h2]', 2],
  ]) {
    await page.getByRole('button', { name: `Find this ${what}` }).click();
    await expect(app.editor).toContainText(text);
    await expect(app.rows).toHaveCount(games);
    await expect(currentMove(page)).toHaveAccessibleName('2. Nf3, match');
  }
});
