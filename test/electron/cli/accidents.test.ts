import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Library } from '../../../engine/library/library.ts';
import { LEGAL, RETI } from '../../e2e/support/short-games.ts';
import { workplace } from './run-motif.ts';

async function filledFolder() {
  const place = workplace({
    'a.pgn': LEGAL,
    'q.cql': 'cql() mate',
    'self.cql': 'cql() mate writefile("self.cql" "gone")',
    'linked.cql': 'cql() mate writefile("library.cqo" "gone")',
  });
  const at = (name: string) => path.join(place.folder, name);
  const library = Library.create(at('my.motif'));
  await library.importGames([{ text: LEGAL, name: '' }]);
  await library.backup(at('backup.motif'));
  await library.importGames([{ text: RETI, name: '' }]);
  library.close();
  symlinkSync(at('backup.motif'), at('library.cqo'));
  linkSync(at('a.pgn'), at('same.pgn'));
  const contents = () => readdirSync(place.folder).map((name) => [name, readFileSync(at(name), 'latin1')]);
  return { ...place, contents };
}

test.skipIf(process.platform === 'win32').each([
  ['export my.motif -o backup.motif', 'a library'],
  ['backup backup.motif my.motif', 'later state'],
  ['backup my.motif a.pgn', 'not a library'],
  ['search my.motif q.cql -o q.cql', 'itself'],
  ['search my.motif -o self.cql q.cql', 'a query'],
  ['search my.motif self.cql', 'itself'],
  ['search my.motif linked.cql', 'a library'],
  ['cql -i a.pgn -o same.pgn q.cql', 'itself'],
  ['cql -i a.pgn self.cql', 'itself'],
])('motif %s is refused, and changes no file', async (line, cause) => {
  const { motif, contents } = await filledFolder();
  const before = contents();
  expect(await motif(...line.split(' '))).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(contents()).toEqual(before);
});
