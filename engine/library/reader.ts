import type { Game } from '../chess/game.ts';
import { UserError } from '../user-error.ts';
import { blockOf, firstIdOf, gamesInBlock, slotOf } from './blocks.ts';
import {
  POOL_OF,
  recordOf,
  TEXT_COLUMNS,
  type Column,
  type PoolName,
  type TagColumn,
  type TextColumn,
} from './columns.ts';
import { Recent } from './recent.ts';
import { buildGame, decodeDetails, type StoredGame } from './records/details.ts';
import { BlockLines } from '../packed/scan-block.ts';
import { Connection, type Stored } from './storage/connection.ts';
import { readDetailRun, type DetailRun } from './storage/detail-runs.ts';
import { markedIds, unpackIds } from './storage/id-lists.ts';
import { readColumn, readPart, readWholeColumn, type WholeColumn } from './storage/parts.ts';
import { TextPool } from './storage/text-pool.ts';

export interface BlockInfo {
  index: number;
  firstId: number;
  /** Deleted games count: they keep their slots. */
  games: number;
  /** Changes whenever the block's games do. */
  revision: number;
}

/** What it takes to put a block's games back together. */
interface OpenBlock {
  lines: BlockLines;
  columns: Record<TextColumn, ArrayLike<number>>;
  /** The run of details that was used last. */
  details: DetailRun;
}

/** What has been read of one revision. A whole column takes 8 or 16 MB for four million games. */
class Caches {
  readonly blocks = new Recent<number, OpenBlock>(8);
  readonly columns = new Recent<Column, WholeColumn>(6);
  readonly layouts = new Recent<number, string[]>(256);
  numbers?: Uint32Array;
  liveIds?: Uint32Array;
}

/** Reads a library. The arrays that it gives may be cached, and must not be changed. */
export class LibraryReader {
  readonly connection: Connection;
  private readonly pools = new Map<PoolName, TextPool>();
  private caches = new Caches();
  private cachedRevision = -1;

  constructor(connection: Connection) {
    this.connection = connection;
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
    this.pools.clear();
    this.caches = new Caches();
  }

  blocks(): BlockInfo[] {
    return this.read(() =>
      this.connection
        .all<{ block: number; revision: number }>('SELECT block, revision FROM blocks ORDER BY block')
        .map(({ block, revision }) => ({
          index: block,
          firstId: firstIdOf(block),
          games: gamesInBlock(block, this.connection.games),
          revision,
        })),
    );
  }

  /** The packed main lines and start positions. */
  lines(block: number): Uint8Array {
    return this.read(() => readPart(this.connection, block, 'lines'));
  }

  footprints(block: number): Uint8Array {
    return this.read(() => readPart(this.connection, block, 'footprints'));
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
    return this.read(() => this.caches.columns.get(column, () => readWholeColumn(this.connection, column)));
  }

  /** A column of one block, by slot. */
  blockColumn(block: number, column: Column): Uint8Array | Uint16Array | Uint32Array {
    return this.read(() => readColumn(this.connection, block, column));
  }

  /** By slot: the id of the tag's text, or 0 if the game lacks the tag. */
  tagColumn(block: number, tag: TagColumn): Uint32Array {
    return this.read(() => new Uint32Array(readColumn(this.connection, block, tag)));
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
    const name = POOL_OF[column];
    let pool = this.pools.get(name);
    if (!pool) this.pools.set(name, (pool = new TextPool(this.connection, name)));
    return pool;
  }

  /** A new tree each time, of a deleted game too. It may be as old as the last `refresh`. */
  game(id: number): Game {
    return buildGame(this.storedGame(id));
  }

  storedGame(id: number): StoredGame {
    const slot = slotOf(id);
    const cached = this.caches.blocks.peek(blockOf(id));
    const { lines, columns, details } = cached && holds(cached.details, id) ? cached : this.openBlock(id);
    const layoutId = columns.layout[slot];
    const layout =
      this.caches.layouts.peek(layoutId) ??
      this.caches.layouts.get(layoutId, () => JSON.parse(this.pool('layout').text(layoutId)) as string[]);
    const columnText = (tag: TagColumn): string => this.pool(tag).text(columns[tag][slot]);
    return decodeDetails(details.lines[id - details.first], layout, columnText, lines.moves(slot));
  }

  private openBlock(id: number): OpenBlock {
    return this.read(() => {
      const { connection } = this;
      if (!Number.isInteger(id) || id < 1 || id > connection.games) throw new UserError(`There is no game ${id}.`);
      const block = blockOf(id);
      const details = readDetailRun(connection, id);
      const open = this.caches.blocks.get(block, () => ({
        lines: new BlockLines(readPart(connection, block, 'lines')),
        columns: recordOf(TEXT_COLUMNS, (column) => readColumn(connection, block, column)),
        details,
      }));
      open.details = details;
      return open;
    });
  }

  private readNumbers(): Uint32Array {
    const { connection } = this;
    const numbers = new Uint32Array(connection.games + 1).fill(1, 1);
    for (const row of connection.all<Stored>('SELECT checksum, data FROM deletions')) {
      for (const id of unpackIds(connection, row, 'a list of deleted games')) numbers[id] = 0;
    }
    for (let id = 1, count = 0; id < numbers.length; id++) if (numbers[id] !== 0) numbers[id] = ++count;
    return numbers;
  }
}

function holds({ first, lines }: DetailRun, id: number): boolean {
  return Number.isInteger(id) && id >= first && id < first + lines.length;
}
