// Deleting only lists the games' ids. They stay in their blocks, so any deletion can be undone until a compaction.
import { UserError } from '../user-error.ts';
import type { LibraryReader } from './reader.ts';
import { keepIds, markIds, packIds, unpackIds } from './storage/id-lists.ts';
import type { Deletion, GameIds } from './types.ts';

/** Needs a transaction. */
export function deleteGames(reader: LibraryReader, ids: GameIds): Deletion {
  const { writer, games } = reader.connection;
  const marks = markIds(ids, games);
  const doomed = keepIds(reader.liveIds(), (id) => marks[id] === 1);
  if (doomed.length === 0) throw new UserError('None of these games is in the library.');
  const [id, time] = [writer.nextId('deletions'), Date.now()];
  writer.putEntry('deletions', id, { time }, packIds(doomed));
  return { id, games: doomed.length, time };
}

/** Needs a transaction. Gives the number of games that came back. */
export function undoDelete({ connection }: LibraryReader, id: number): number {
  const deletion = connection.contents.entry('deletions', id);
  if (!deletion) throw new UserError('That deletion has already been undone.');
  connection.writer.removeEntry('deletions', id);
  return unpackIds(deletion.body).length;
}

export function listDeletions({ connection }: LibraryReader): Deletion[] {
  return connection
    .read(() => connection.contents.entries<{ time: number }>('deletions'))
    .map(({ id, head, body }) => ({ id, games: unpackIds(body).length, time: head.time }))
    .reverse();
}

export function countLiveGames(reader: LibraryReader): number {
  return reader.read(() => listDeletions(reader).reduce((live, { games }) => live - games, reader.connection.games));
}
