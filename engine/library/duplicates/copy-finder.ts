import { identityHash } from './comparison.ts';
import type { Facts } from './facts.ts';
import { CROWD, IdTable } from './id-table.ts';

/**
 * Files games by their players and moves. Past a crowd of such games, further ones are filed by all else that could tell
 * them apart too, and so are found only by exact copies.
 */
export class CopyFinder {
  /** The games that the last `find` gave. */
  readonly found = new Uint32Array(2 * CROWD);
  private readonly beyond = this.found.subarray(CROWD);
  private readonly table: IdTable;
  private readonly options: { withNotes: boolean };
  /** What the game of the last `find` would be filed under, or -1 if it has copies enough. */
  private hash = -1;

  constructor(games: number, options: { withNotes: boolean }) {
    this.table = new IdTable(games);
    this.options = options;
  }

  /** Gives the number of games that may have the same key. `factsOf` is called only in a crowd. */
  find(keyLow: number, id: number, factsOf: (id: number) => Facts): number {
    const count = this.table.find((this.hash = keyLow), this.found);
    if (count < CROWD) return count;
    const more = this.table.find((this.hash = identityHash(factsOf(id), this.options)), this.beyond);
    if (more === CROWD) this.hash = -1;
    return count + more;
  }

  /** Files the game of the last `find`. */
  add(id: number): void {
    if (this.hash >= 0) this.table.add(id, this.hash);
  }
}
