// Deletions and collections are stored as lists of game ids, ascending.
import type { GameIds } from '../types.ts';

export function packIds(ids: Uint32Array): Uint8Array {
  return new Uint8Array(ids.buffer, ids.byteOffset, ids.byteLength);
}

export function unpackIds(bytes: Uint8Array): Uint32Array {
  return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >>> 2);
}

/** A 1 at each of the ids, in an array by id for a library whose highest id is `games`. */
export function markIds(ids: GameIds, games: number): Uint8Array {
  const marks = new Uint8Array(games + 1);
  for (let index = 0; index < ids.length; index++) marks[ids[index]] = 1;
  return marks;
}

/** The ids whose entry is not 0, ascending. */
export function markedIds(marks: Uint8Array | Uint32Array): Uint32Array {
  const ids = new Uint32Array(marks.length - 1);
  let count = 0;
  for (let id = 1; id < marks.length; id++) if (marks[id] !== 0) ids[count++] = id;
  return trimIds(ids, count);
}

/** The ids that pass, in their order. Much quicker than a typed array's `filter`. */
export function keepIds(ids: GameIds, passes: (id: number) => boolean): Uint32Array {
  const kept = new Uint32Array(ids.length);
  let count = 0;
  for (let index = 0; index < ids.length; index++) if (passes(ids[index])) kept[count++] = ids[index];
  return trimIds(kept, count);
}

/** The first `count` ids, copied only if that frees most of the buffer. */
export function trimIds(ids: Uint32Array<ArrayBuffer>, count: number): Uint32Array {
  return count * 2 > ids.length ? ids.subarray(0, count) : ids.slice(0, count);
}
