import { expect, type Locator, type Page } from '@playwright/test';

/** The practice's board, where that covers the window's own. */
export const boardOf = (page: Page): Locator => page.getByTestId('board').last();

export const movesOf = (page: Page): Locator => page.getByRole('group', { name: 'Moves' });

export const currentMove = (page: Page): Locator => movesOf(page).locator('[aria-current=true]');

export const panelOf = (page: Page): Locator => page.getByRole('region', { name: 'Board pane' }).getByRole('tabpanel');

/** The class names of chessground's elements by square, going by where they are drawn. */
function drawn(page: Page, selector: string): Promise<Record<string, string>> {
  return boardOf(page).evaluate((wrap, css) => {
    const board = wrap.querySelector('cg-board').getBoundingClientRect();
    const isFlipped = wrap.classList.contains('orientation-black');
    const cell = (offset) => Math.abs((isFlipped ? 7 : 0) - Math.round((offset / board.width) * 8));
    const shown = [...wrap.querySelectorAll(`cg-board ${css}`)].filter((element) => element.checkVisibility());
    return Object.fromEntries(
      shown.map((element) => {
        const { left, top } = element.getBoundingClientRect();
        return [`${'abcdefgh'[cell(left - board.left)]}${8 - cell(top - board.top)}`, element.className];
      }),
    );
  }, selector);
}

/** The pieces that the user sees, as the first field of a FEN. */
export async function placementOnBoard(page: Page): Promise<string> {
  const pieces = await drawn(page, 'piece:not(.fading)');
  const letterOf = (className = '') => {
    const [side, kind] = className.split(' ');
    const letter = kind === 'knight' ? 'n' : (kind?.[0] ?? '_');
    return side === 'white' ? letter.toUpperCase() : letter;
  };
  return [8, 7, 6, 5, 4, 3, 2, 1]
    .map((rank) => [...'abcdefgh'].map((file) => letterOf(pieces[file + rank])).join(''))
    .join('/')
    .replace(/_+/g, (gap) => String(gap.length));
}

export async function expectPlacement(page: Page, placement: string): Promise<void> {
  await expect.poll(() => placementOnBoard(page)).toBe(placement);
}

export async function expectMarked(page: Page, mark: 'lit' | 'outside', squares: string[]): Promise<void> {
  await expect.poll(async () => Object.keys(await drawn(page, `square.${mark}`)).sort()).toEqual(squares);
}

async function centreOf(page: Page, square: string): Promise<[number, number]> {
  const { x, y, width } = await boardOf(page).locator('cg-board').boundingBox();
  const isFlipped = (await boardOf(page).getAttribute('class')).includes('orientation-black');
  const offset = (cell: number) => ((isFlipped ? 8 - cell : cell) * width) / 8;
  return [x + offset('abcdefgh'.indexOf(square[0]) + 0.5), y + offset(8.5 - Number(square[1]))];
}

/** Clicks the two squares of a move such as `e2e4`. */
export async function clickMove(page: Page, move: string): Promise<void> {
  await page.mouse.click(...(await centreOf(page, move.slice(0, 2))));
  await page.mouse.click(...(await centreOf(page, move.slice(2))));
}

/** Waits for each move to show before it plays the next. */
export async function playOnBoard(page: Page, ...moves: string[]): Promise<void> {
  for (const move of moves) {
    const before = await boardOf(page).getAttribute('data-fen');
    await clickMove(page, move);
    await expect(boardOf(page)).not.toHaveAttribute('data-fen', before);
  }
}

export async function drawArrow(page: Page, move: string): Promise<void> {
  await page.mouse.move(...(await centreOf(page, move.slice(0, 2))));
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(...(await centreOf(page, move.slice(2))));
  await expect(boardOf(page).locator('.cg-shapes line')).toBeAttached();
  await page.mouse.up({ button: 'right' });
}
