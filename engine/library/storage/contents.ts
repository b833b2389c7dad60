import { BlockLines } from '../../packed/lines.ts';
import { gamesInBlock } from '../blocks.ts';
import {
  deriveColumn,
  isDerived,
  isTagColumn,
  POOL_OF,
  type BlockColumn,
  type Column,
  type DerivedColumn,
  type PoolName,
  type TextColumn,
} from '../columns.ts';
import type { LibraryError } from '../errors.ts';
import type { StoredGame } from '../records/stored-game.ts';
import type { BlockTag, OtherTags } from './other-tags.ts';
import { describePart, isIndexPart, type AnnotationPart, type Span } from './parts.ts';
import { TextPool, type TextRun } from './text-pool.ts';

/** The file that contents are read from. */
export interface Origin {
  /** Runs `action` on one state of the file. */
  read<T>(action: () => T): T;
  damaged(cause: string, inIndex?: boolean): LibraryError;
}

/** Tells one state of one library from every other. */
export interface Mark {
  revision: number;
  stamp: number;
}

export const LISTS = ['deletions', 'collections', 'positions', 'settings', 'edits', 'steps'] as const;
export type ListName = (typeof LISTS)[number];

/** A member of one of the lists that a library keeps beside its games. */
export interface Entry<Head = unknown> {
  id: number;
  head: Head;
  body: Uint8Array;
}

/**
 * What a library holds, whatever its format. All that it gives has passed its checksum; damage is thrown. Calls belong
 * inside one `read` of the origin, but for `game` and those of the pools.
 */
export abstract class Contents {
  abstract readonly format: number;
  protected readonly origin: Origin;
  private readonly pools = new Map<PoolName, TextPool>();
  private readonly derived = new Map<string, { revision: number; values: Uint32Array }>();

  constructor(origin: Origin) {
    this.origin = origin;
  }

  /** The highest id. Deleted games count. */
  abstract get games(): number;
  /** Catches up with the file. */
  abstract load(): Mark;
  /** Whether the library is, or once was, in this state. */
  abstract hasPassed(mark: Mark): boolean;
  /** By block, the revision in which it last changed. */
  abstract blockRevisions(): Uint32Array;
  abstract part(block: number, part: 'lines' | 'footprints'): Uint8Array;
  /** Whether the column is stored, and in today's edition. */
  abstract hasCurrent(block: number, column: DerivedColumn): boolean;
  abstract otherTags(block: number): OtherTags;
  abstract game(id: number): StoredGame;
  /** Undefined if no game of the block has any. */
  abstract annotations(block: number, part: AnnotationPart): Uint8Array | undefined;
  /** Every id of the pool is below this. */
  abstract textCount(pool: PoolName): number;
  abstract textRun(pool: PoolName, id: number): TextRun;
  /** By id. */
  abstract entries<Head>(list: ListName): Entry<Head>[];
  /** Each throws if something of the block fails its checksum. */
  abstract blockTests(block: number): (() => unknown)[];
  protected abstract storedColumn(block: number, column: Column): BlockColumn;

  /** Drops all that a failed transaction may have left here. */
  forget(): void {
    this.pools.clear();
    this.derived.clear();
  }

  entry<Head>(list: ListName, id: number): Entry<Head> | undefined {
    return this.entries<Head>(list).find((entry) => entry.id === id);
  }

  pool(column: TextColumn): TextPool {
    const name = POOL_OF[column];
    let pool = this.pools.get(name);
    if (!pool) {
      const count = (): number => this.origin.read(() => this.textCount(name));
      const run = (id: number): TextRun => this.origin.read(() => this.textRun(name, id));
      this.pools.set(name, (pool = new TextPool(name, { count, run })));
    }
    return pool;
  }

  column(block: number, column: Column): BlockColumn {
    if (!isDerived(column) || this.hasCurrent(block, column)) return this.storedColumn(block, column);
    const [key, revision] = [`${column} ${block}`, this.blockRevisions()[block]];
    let known = this.derived.get(key);
    if (known?.revision !== revision) this.derived.set(key, (known = { revision, values: this.derive(block, column) }));
    return known.values;
  }

  tag(block: number, name: string): BlockTag {
    if (!isTagColumn(name)) return this.otherTags(block).tag(name, this.gamesIn(block));
    const pool = this.pool(name);
    const places = new Map([[0, 0]]);
    const texts: BlockTag['texts'] = [undefined];
    const ids = new Uint32Array(this.column(block, name)).map((id) => {
      let place = places.get(id);
      if (place === undefined) places.set(id, (place = texts.push(pool.text(id)) - 1));
      return place;
    });
    return { ids, texts };
  }

  gamesIn(block: number): number {
    return gamesInBlock(block, this.games);
  }

  unreadable(block: number, part: string, span: Span = { first: 0, end: this.gamesIn(block) }): LibraryError {
    return this.origin.damaged(`${describePart(block, span, part)} cannot be read`, isIndexPart(part));
  }

  private derive(block: number, column: DerivedColumn): Uint32Array {
    let lines: BlockLines | undefined;
    const tags = new Map<string, BlockTag>();
    const tag = (slot: number, name: string): string | undefined => {
      let found = tags.get(name);
      if (!found) tags.set(name, (found = this.tag(block, name)));
      return found.texts[found.ids[slot]];
    };
    const source = { tag, lines: () => (lines ??= new BlockLines(this.part(block, 'lines'))) };
    return deriveColumn(column, source, this.gamesIn(block));
  }
}
