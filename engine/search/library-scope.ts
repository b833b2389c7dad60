import type { Interval } from '../cql/syntax/tree.ts';
import type { BlockInfo, LibraryReader } from '../library/reader.ts';
import type { SearchScope } from './block-search.ts';

/** The games of one search, and the blocks that hold any of them. */
export interface LibraryScope extends SearchScope {
  blocks: BlockInfo[];
  games: number;
}

const sharedBytes = (length: number): Uint8Array => new Uint8Array(new SharedArrayBuffer(length));

/** Every live game of the library as it is now. */
export function wholeLibrary(reader: LibraryReader): LibraryScope {
  return reader.read(() => {
    const own = reader.numbers();
    const numbers = new Uint32Array(new SharedArrayBuffer(own.byteLength));
    numbers.set(own);
    const wanted = sharedBytes(own.length);
    let games = 0;
    for (let id = 1; id < own.length; id++) games += wanted[id] = own[id] === 0 ? 0 : 1;
    return { numbers, wanted, liveGames: games, games, blocks: reader.blocks() };
  });
}

export function narrowed(
  whole: LibraryScope,
  within: Uint32Array | undefined,
  gameNumbers: Interval | undefined,
): LibraryScope {
  if (!within && !gameNumbers) return whole;
  const { numbers } = whole;
  const { min, max } = gameNumbers ?? { min: 1, max: Infinity };
  const wanted = sharedBytes(numbers.length);
  let games = 0;
  for (let index = 0; index < (within ?? numbers).length; index++) {
    const id = within ? within[index] : index;
    if (whole.wanted[id] === 1 && wanted[id] === 0 && numbers[id] >= min && numbers[id] <= max) games += wanted[id] = 1;
  }
  const blocks = whole.blocks.filter(({ firstId, games: count }) =>
    wanted.subarray(firstId, firstId + count).includes(1),
  );
  return { ...whole, wanted, games, blocks };
}
