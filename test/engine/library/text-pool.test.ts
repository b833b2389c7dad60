import { expect, test } from 'vitest';
import { gameOf, openLibrary } from './support.ts';

test('every id keeps its text when a pool outgrows what it remembers', () => {
  const { reader, path } = openLibrary();
  const pool = reader.pool('Site');
  reader.connection.lock();
  const ids = Array.from({ length: 510_000 }, (_, index) => pool.intern(String(index)));
  const again = [pool.intern('0'), pool.intern('509999')];
  pool.save();
  reader.connection.run('COMMIT');

  expect(again).toEqual([510_001, ids.at(-1)]);
  const reopened = openLibrary(path);
  const texts = [ids[0], ids[4095], ids[4096], ...again].map((id) => reopened.reader.tagText('Site', id));
  expect(texts).toEqual(['0', '4095', '4096', '0', '509999']);
  expect(reopened.game(reopened.addGame(gameOf({ Site: '7' }))).tags.get('Site')).toBe('7');
});
