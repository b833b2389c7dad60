import path from 'node:path';
import { parsePgn } from '../../engine/pgn/read.ts';
import { chessBaseFiles } from '../support/databases/chessbase.ts';
import { scidFiles } from '../support/databases/scid.ts';
import { expect, test } from './support/app.ts';
import { movesOf } from './support/board.ts';
import { GIBAUD, LEGAL, RETI } from './support/short-games.ts';

const gamesOf = (pgn: string) => parsePgn(pgn).games;

test('one dropped file of a ChessBase database asks for the others, and then brings its games', async ({
  app,
  page,
}) => {
  const games = gamesOf(LEGAL.replace('Nxe5', 'Nxe5 {The trap}') + GIBAUD + RETI);
  const files = chessBaseFiles('Club', games, { deleted: [1], guidingTexts: 2 });
  await app.start({ pgn: '', query: '' });
  await app.drop({ 'Club.cbh': files['Club.cbh'] });
  await expect(page.getByRole('dialog')).toContainText(/Club\.cbh cannot be read without.*Club\.cbg/);
  await app.expectAccessible();
  await app.pickFiles(
    () => page.getByRole('button', { name: 'Add the files…' }).click(),
    ...Object.entries(files).map(([name, bytes]) => app.file(name, bytes)),
  );
  const report = page.getByRole('dialog', { name: 'Import report' });
  await expect(report.getByRole('definition')).toHaveText(['2', '2', '0', '0']);
  await expect(report).toContainText('1 game marked as deleted and 2 guiding texts');
  await expect(report.getByRole('alert')).toHaveCount(0);
  await report.getByRole('button', { name: 'Show the new games' }).click();
  await expect(app.rows).toHaveText([/Légal/, /Réti/]);
  await expect(movesOf(page)).toContainText('The trap');
});

test('a dropped Scid database, and a folder with two databases of one name, are imported', async ({ app, page }) => {
  await app.start({ pgn: '', query: '' });
  await app.drop(scidFiles('Club', gamesOf(LEGAL), { version: 4 }));
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(app.rows).toHaveText([/Légal/]);

  for (const [folder, pgn] of Object.entries({ one: RETI, two: GIBAUD })) {
    for (const [name, bytes] of Object.entries(scidFiles('Club', gamesOf(pgn), { version: 5 }))) {
      app.file(`bases/${folder}/${name}`, bytes);
    }
  }
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await app.pickFiles(
    () => page.getByRole('button', { name: 'Choose a folder…' }).click(),
    path.join(app.folder, 'bases'),
  );
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(app.rows).toHaveText([/Légal/, /Réti/, /Gibaud/]);
});
