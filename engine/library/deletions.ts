// Deleting only lists the games' ids. They stay in their blocks, so any deletion can be undone at any later time.
import { UserError } from '../user-error.ts';
import type { LibraryReader } from './reader.ts';
import { keepIds, markIds, packIds } from './storage/id-lists.ts';
import type { Deletion, GameIds } from './types.ts';

const DELETIONS = 'SELECT id, length(data) / 4 AS games, time FROM deletions';

/** Needs a transaction. */
export function deleteGames(reader: LibraryReader, ids: GameIds): Deletion {
  const { connection } = reader;
  const marks = markIds(ids, connection.games);
  const doomed = keepIds(reader.liveIds(), (id) => marks[id] === 1);
  if (doomed.length === 0) throw new UserError('None of these games is in the library.');
  const time = Date.now();
  const { lastInsertRowid } = connection.store('INSERT INTO deletions VALUES (NULL, ?, ?, ?)', [time], packIds(doomed));
  return { id: Number(lastInsertRowid), games: doomed.length, time };
}

/** Needs a transaction. Gives the number of games that came back. */
export function undoDelete({ connection }: LibraryReader, id: number): number {
  const deletion = connection.get<Deletion>(`${DELETIONS} WHERE id = ?`, id);
  if (!deletion) throw new UserError('That deletion has already been undone.');
  connection.run('DELETE FROM deletions WHERE id = ?', id);
  return deletion.games;
}

export function listDeletions({ connection }: LibraryReader): Deletion[] {
  return connection.all(`${DELETIONS} ORDER BY id DESC`);
}

export function countLiveGames({ connection }: LibraryReader): number {
  return connection.games - connection.number('SELECT sum(length(data)) / 4 FROM deletions');
}
