import { expect, test } from './support/app.ts';
import { SHORT_GAMES } from './support/short-games.ts';

test('the editor colours, completes and explains what is typed', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  await app.editor.pressSequentially('k attackedb');
  await expect(page.getByRole('option', { name: 'attackedby' })).toBeVisible();
  await app.expectAccessible();
  await page.getByRole('option', { name: 'attackedby' }).click();
  await page.keyboard.type(' Nd5');
  await page.keyboard.press('Enter');
  await page.keyboard.type('// the knight');
  await expect(app.editor.locator('.cm-line')).toHaveText(['k attackedby Nd5', '// the knight']);
  await expect(app.editor.locator('.cql-designator')).toHaveText(['k', 'Nd5']);
  await expect(app.rows).toHaveText([/Légal/]);

  await app.editor.getByText('Nd5').hover();
  await expect(page.locator('.cm-tooltip')).toHaveText('Any white knight on d5');
  await app.editor.getByText('attackedby').hover();
  await expect(page.locator('.cm-tooltip')).toContainText(/attack/);
});

test('an error shows its place and its fix, and the results carry on', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await expect(app.rows).toHaveCount(3);
  await app.typeQuery('mate\nk atackedby B');
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems).toContainText('Line 2, column 3');
  await expect(app.editor.locator('.cm-lintRange-error')).toHaveText('atackedby');
  await app.expectAccessible();
  await problems.getByRole('button', { name: 'attackedby' }).click();
  await expect(app.editor).toContainText('k attackedby B');
  await expect(problems).toBeHidden();
  await expect(app.rows).toHaveText([/Réti/]);
});

test('a trap gets a warning with its fix, and an error of the run its place', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'piece x in P find x in a-h8' });
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems.getByRole('img', { name: 'warning' })).toBeVisible();
  await problems.getByRole('button').last().click();
  await expect(app.editor).toHaveText(/find x ?& ?a-h8/);

  await app.typeQuery('mate\nassert wtm');
  await expect(problems).toContainText('Line 2, column 1');
});

test('the notation switches both ways, with the same results', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'flipcolor { Qh5 -> k } // Q stays' });
  await expect(app.rows).toHaveText([/Novice/]);
  await page.getByRole('button', { name: 'Unicode' }).click();
  await expect(app.editor).toHaveText('⬓ { ♕h5 → ♚ } // Q stays');
  await expect(page.getByRole('list', { name: 'Filters' })).toContainText('♕h5');
  await expect(app.rows).toHaveText([/Novice/]);
  await page.getByRole('button', { name: 'ASCII' }).click();
  await expect(app.editor).toHaveText('flipcolor { Qh5 -> k } // Q stays');
});

test('a theme is found by category or by words, and replaces the query undoably', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: 'mate' });
  await page.getByRole('button', { name: 'Themes' }).click();
  const gallery = page.getByRole('dialog', { name: 'Themes' });
  const cards = gallery.getByRole('listitem');
  await expect(cards.nth(49).locator('img')).toBeAttached();
  await gallery.getByRole('button', { name: /^Endgames/ }).click();
  await expect(gallery.getByRole('heading', { level: 3 })).toHaveText(['Endgames']);
  await app.expectAccessible();
  await gallery.getByRole('searchbox').fill('no such theme');
  await expect(gallery).toContainText('Nothing found');
  await gallery.getByRole('searchbox').fill('double check');
  await cards
    .getByRole('button', { name: /^Double check/ })
    .first()
    .click();
  await expect(gallery).toBeHidden();
  await expect(app.rows).toHaveText([/Réti/]);
  await app.editor.press('ControlOrMeta+Z');
  await expect(app.editor).toHaveText('mate');
});

test('a filter is looked up, and its example tried', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  await page.getByRole('button', { name: 'Look up a filter' }).click();
  await page.getByRole('searchbox', { name: 'Search the filters' }).fill('passedpawns');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Try the example of passedpawns' }).click();
  await expect(app.editor).toContainText('passedpawns');
});

test('queries are saved by name and kept in the history, across a restart', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '// Mates\nmate' });
  await app.editor.press('ControlOrMeta+S');
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Mates');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved as “Mates”')).toBeVisible();
  await app.typeQuery('ne3');
  await expect.poll(async () => (await app.service.call('history.list', {})).at(0)?.text).toBe('ne3');
  await app.restart();

  const dialog = page.getByRole('dialog', { name: 'Your queries' });
  await page.getByRole('button', { name: 'Saved' }).click();
  await dialog.getByRole('button', { name: 'Delete Mates' }).click();
  await expect(dialog).toContainText('No saved queries');
  await dialog.getByRole('button', { name: 'Undo' }).click();
  await expect(dialog.getByRole('listitem')).toHaveCount(1);
  await app.expectAccessible();
  await dialog.getByRole('button', { name: /^Mates/ }).click();
  await expect(app.rows).toHaveCount(3);

  await app.choose('More about the query', 'Earlier queries');
  await dialog.getByRole('button', { name: /^1 game.*ne3/ }).click();
  await expect(app.rows).toHaveText([/Gibaud/]);
});

test('.cql files open in the encodings of Notepad, and are saved', async ({ app, page }) => {
  await app.start({ pgn: SHORT_GAMES, query: '' });
  const text = (name) => `cql()\r\nplayer white "${name}"\r\n`;
  for (const [name, bytes] of [
    ['Réti', Buffer.from(`\ufeff${text('Réti')}`, 'utf16le')],
    ['Légal', Buffer.from(text('Légal'), 'latin1')],
  ]) {
    await app.pickFiles(() => app.choose('More about the query', 'Open a .cql file'), app.file(`${name}.cql`, bytes));
    await expect(app.editor.locator('.cm-line')).toHaveText(['cql()', `player white "${name}"`, '']);
    await expect(app.rows).toHaveText([new RegExp(name)]);
  }
  await expect(page.getByRole('list', { name: 'Problems' })).toBeHidden();
  const saved = await app.download(() => app.choose('More about the query', 'Save as a .cql file'));
  expect(saved).toMatchObject({ name: 'query.cql', text: 'cql()\nplayer white "Légal"\n' });
});
