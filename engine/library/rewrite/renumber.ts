import { decodePositions, encodePositions } from '../positions.ts';
import type { Entry, ListName } from '../storage/contents.ts';
import { keepIds, packIds, unpackIds } from '../storage/id-lists.ts';

/** The lists that still make sense once games have other ids. */
export const LASTING_LISTS = ['collections', 'positions', 'settings'] as const;

/** `newIds` is by old id, with 0 for a game that is gone. */
export function renumbered(list: ListName, entry: Entry, newIds: Uint32Array): [ListName, Entry] {
  if (list === 'settings') return [list, entry];
  if (list === 'positions') {
    const positions = decodePositions(entry.body).map((position) => ({ ...position, game: newIds[position.game] }));
    return [list, { ...entry, body: encodePositions(positions.filter(({ game }) => game > 0)) }];
  }
  const ids = keepIds(unpackIds(entry.body), (id) => newIds[id] > 0).map((id) => newIds[id]);
  return [list, { ...entry, body: packIds(ids) }];
}
