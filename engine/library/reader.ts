import type { Game } from '../chess/game.ts';
import { release } from '../threads/buffers.ts';
import { UserError } from '../user-error.ts';
import { blockCount, blockOf, firstIdOf, gamesInBlock, slotOf } from './blocks.ts';
import { isDerived, type BlockColumn, type Column, type TagColumn, type TextColumn } from './columns.ts';
import { Recent } from './recent.ts';
import { buildGame, gameHash, type StoredGame } from './records/stored-game.ts';
import { Connection } from './storage/connection.ts';
import type { Contents } from './storage/contents.ts';
import { markedIds, unpackIds } from './storage/id-lists.ts';
import type { BlockTag } from './storage/other-tags.ts';
import type { WholeColumn } from './storage/parts.ts';
import { Store } from './storage/store.ts';
import type { TextPool } from './storage/text-pool.ts';

export interface BlockInfo {
  index: number;
  firstId: number;
  /** Deleted games count: they keep their slots. */
  games: number;
  /** Changes whenever the block's games do. */
  revision: number;
}

/** What has been read of one revision. A whole column takes 8 or 16 MB for four million games. */
class Caches {
  readonly columns = new Recent<Column, WholeColumn>(10);
  numbers?: Uint32Array;
  liveIds?: Uint32Array;
}

/**
 * Reads a library. The arrays that it gives may be cached, and must not be changed; but each packed part is the caller's.
 * Once the file has been replaced, every call fails.
 */
export class LibraryReader {
  readonly connection: Connection;
  private readonly contents: Contents;
  private caches = new Caches();
  private cachedRevision = -1;

  constructor(connection: Connection) {
    this.connection = connection;
    this.contents = connection.contents;
  }

  /** Opens a connection of its own, as each thread needs. */
  static open(path: string): LibraryReader {
    return new LibraryReader(new Connection(path, 'read'));
  }

  close(): void {
    this.connection.close();
  }

  /** Runs `action` on the newest revision. Writers wait meanwhile, so keep it short. */
  read<T>(action: () => T): T {
    return this.connection.read(() => {
      if (this.cachedRevision !== this.connection.revision) this.caches = new Caches();
      this.cachedRevision = this.connection.revision;
      return action();
    });
  }

  /** Catches up with changes, and gives the library's revision. */
  refresh(): number {
    return this.read(() => this.connection.revision);
  }

  /** Drops all that a failed transaction may have left here. */
  forget(): void {
    this.contents.forget();
    this.caches = new Caches();
  }

  blocks(): BlockInfo[] {
    return this.read(() =>
      Array.from(this.contents.blockRevisions(), (revision, index) => ({
        index,
        firstId: firstIdOf(index),
        games: gamesInBlock(index, this.connection.games),
        revision,
      })),
    );
  }

  /** The packed main lines and start positions. */
  lines(block: number): Uint8Array {
    return this.read(() => this.contents.part(block, 'lines'));
  }

  footprints(block: number): Uint8Array {
    return this.read(() => this.contents.part(block, 'footprints'));
  }

  /** The packed variations, or undefined if the block has none. */
  branches(block: number): Uint8Array | undefined {
    return this.read(() => this.contents.annotations(block, 'branches'));
  }

  /** The packed comments and NAGs, or undefined if the block has none. */
  notes(block: number): Uint8Array | undefined {
    return this.read(() => this.contents.annotations(block, 'notes'));
  }

  /** By id: the game's number, or 0 if it is deleted. */
  numbers(): Uint32Array {
    return this.read(() => (this.caches.numbers ??= this.readNumbers()));
  }

  /** The games that are not deleted, in library order. */
  liveIds(): Uint32Array {
    return this.read(() => (this.caches.liveIds ??= markedIds(this.numbers())));
  }

  /** A column of the whole library, by id. */
  column(column: Column): WholeColumn {
    return this.read(() => this.caches.columns.get(column, () => this.readWholeColumn(column)));
  }

  blockColumn(block: number, column: Column): BlockColumn {
    return this.read(() => this.contents.column(block, column));
  }

  /** Any tag, with ids that hold for this block only. It unpacks neither other tags nor annotations. */
  blockTag(block: number, name: string): BlockTag {
    return this.read(() => this.contents.tag(block, name));
  }

  /** By slot: the id of the tag's text, or 0 if the game lacks the tag. */
  tagColumn(block: number, tag: TagColumn): Uint32Array {
    return new Uint32Array(this.blockColumn(block, tag));
  }

  /** A text id never changes its meaning, but one text may have several ids. */
  tagText(tag: TagColumn, textId: number): string | undefined {
    return textId === 0 ? undefined : this.pool(tag).text(textId);
  }

  /** The tag's text ids are all below this. */
  tagTextCount(tag: TagColumn): number {
    return this.pool(tag).size();
  }

  pool(column: TextColumn): TextPool {
    return this.contents.pool(column);
  }

  /** A new tree each time, of a deleted game too. It may be as old as the last `refresh`. */
  game(id: number): Game {
    return buildGame(this.storedGame(id));
  }

  storedGame(id: number): StoredGame {
    if (id > this.connection.games) this.refresh();
    if (!Number.isInteger(id) || id < 1 || id > this.connection.games) throw new UserError(`There is no game ${id}.`);
    return this.contents.game(id);
  }

  /** Grows with each change. It also has a hash of the game, since a restore or a compaction can bring an old count back. */
  gameRevision(id: number): number {
    return this.read(() => {
      const hash = gameHash(this.storedGame(id));
      return (this.blockColumn(blockOf(id), 'edits')[slotOf(id)] % 2 ** 21) * 2 ** 32 + hash;
    });
  }

  private readWholeColumn(column: Column): WholeColumn {
    const { games } = this.connection;
    const areCopies = this.contents instanceof Store && !isDerived(column);
    let values: WholeColumn = new Uint16Array(games + 1);
    for (let block = 0; block < blockCount(games); block++) {
      const part = this.contents.column(block, column);
      if (part.BYTES_PER_ELEMENT > values.BYTES_PER_ELEMENT) {
        const narrow: WholeColumn = values.subarray(0, firstIdOf(block));
        values = new Uint32Array(games + 1);
        values.set(narrow);
      }
      values.set(part, firstIdOf(block));
      // Left to the collector, the copies would take as long again.
      if (areCopies) release(part);
    }
    return values;
  }

  private readNumbers(): Uint32Array {
    const numbers = new Uint32Array(this.connection.games + 1).fill(1, 1);
    for (const { body } of this.contents.entries('deletions')) for (const id of unpackIds(body)) numbers[id] = 0;
    for (let id = 1, count = 0; id < numbers.length; id++) if (numbers[id] !== 0) numbers[id] = ++count;
    return numbers;
  }
}
