// Reads format 2, which docs/library.md describes. The state vouches for the lists and pools, and a block's header for its
// parts, so a row that has vanished is noticed as surely as one that has changed.
import { Part } from '../../packed/part.ts';
import { release } from '../../threads/buffers.ts';
import { blockCount, blockOf, slotOf } from '../blocks.ts';
import { editionOf, viewColumn, type BlockColumn, type Column, type DerivedColumn, type PoolName } from '../columns.ts';
import { Recent } from '../recent.ts';
import type { StoredGame } from '../records/stored-game.ts';
import { decompress, parseJson, splitHead } from './compression.ts';
import { Contents, type Entry, type ListName, type Mark, type Origin } from './contents.ts';
import { unpackIds } from './id-lists.ts';
import { OpenBlock } from './open-block.ts';
import type { OtherTags } from './other-tags.ts';
import { pieceName, pieceSpans, type AnnotationPart, type Span } from './parts.ts';
import { isIntact, type Row, type Rows } from './rows.ts';
import { joinStretches, type Stretch } from './stretches.ts';
import type { TextRun } from './text-pool.ts';

export interface State extends Mark {
  games: number;
  /** See Transactions. */
  seal: number;
  /** By pool, the next free id. */
  texts: Partial<Record<PoolName, number>>;
  /** By list: the highest id ever given, and the exclusive or of its rows' checksums. */
  lists: Partial<Record<ListName, { lastId: number; digest: number }>>;
}

export interface BlockHeader {
  revision: number;
  /** The checksum of each of its rows, by name. */
  parts: Record<string, number>;
  editions: Partial<Record<DerivedColumn, string>>;
}

export const RowName = {
  state: 'library',
  revisions: 'revisions',
  header: 'block',
  texts: (pool: PoolName) => `texts ${pool}`,
  list: (list: ListName) => `list ${list}`,
} as const;

const OPEN_BLOCKS = 8;
const OPEN_BRACKET = 0x5b;

export const emptyState = (mark: Mark): State => ({ ...mark, games: 0, seal: 0, texts: {}, lists: {} });

export class Store extends Contents {
  readonly format = 2;
  /** A transaction changes it as it goes. */
  state = emptyState({ revision: -1, stamp: 0 });
  private readonly rows: Rows;
  private revisions?: Uint32Array;
  private readonly headers = new Map<number, BlockHeader>();
  private open = new Recent<number, OpenBlock>(OPEN_BLOCKS);

  constructor(origin: Origin, rows: Rows) {
    super(origin);
    this.rows = rows;
  }

  get games(): number {
    return this.state.games;
  }

  load(): Mark {
    const { stamp } = this.state;
    this.state = parseJson(this.required(RowName.state, 0, 'its count of games'));
    if (this.state.stamp !== stamp) this.blocksChanged();
    return this.state;
  }

  override forget(): void {
    super.forget();
    this.blocksChanged();
    this.headers.clear();
  }

  /** Drops what has been read of the blocks, and one block's header. */
  blocksChanged(block?: number): void {
    this.revisions = undefined;
    this.open = new Recent(OPEN_BLOCKS);
    if (block !== undefined) this.headers.delete(block);
  }

  hasPassed({ revision, stamp }: Mark): boolean {
    return stamp === this.state.stamp || this.rows.stampOf(revision) === stamp;
  }

  blockRevisions(): Uint32Array {
    if (this.games === 0) return new Uint32Array(0);
    const revisions = (this.revisions ??= unpackIds(this.required(RowName.revisions, 0, 'its list of blocks')));
    if (revisions.length < blockCount(this.games)) throw this.origin.damaged('its list of blocks is too short');
    return revisions;
  }

  header(block: number): BlockHeader {
    const revision = this.blockRevisions()[block];
    const known = this.headers.get(block);
    if (known && known.revision === revision) return known;
    const row = this.rows.get(RowName.header, block);
    const header = isIntact(RowName.header, row) ? parseJson<BlockHeader>(row.data) : undefined;
    if (!header || header.revision !== revision) throw this.unreadable(block, RowName.header);
    this.headers.set(block, header);
    return header;
  }

  /** Undefined when it is missing or damaged. */
  tryPart(block: number, name: string): Uint8Array | undefined {
    const checksum = this.header(block).parts[name];
    const row = this.rows.get(name, block);
    return isIntact(name, row) && row.checksum === checksum ? row.data : undefined;
  }

  part(block: number, name: string): Uint8Array {
    const bytes = this.tryPart(block, name);
    if (!bytes) throw this.unreadable(block, name);
    return bytes;
  }

  hasCurrent(block: number, column: DerivedColumn): boolean {
    return this.header(block).editions[column] === editionOf(column);
  }

  otherTags(block: number): OtherTags {
    return this.opened(block).otherTags();
  }

  spans(block: number, part: AnnotationPart): Span[] {
    return pieceSpans(Object.keys(this.header(block).parts), part);
  }

  piece(block: number, part: AnnotationPart, span: Span): Part {
    return new Part(decompress(this.storedPiece(block, part, span)));
  }

  annotations(block: number, part: AnnotationPart): Uint8Array | undefined {
    const bytes = joinStretches(this.piecesInTurn(block, part));
    return new Part(bytes).words.length > 0 ? bytes : undefined;
  }

  /** It may be as old as the last `load`. */
  game(id: number): StoredGame {
    const [block, slot] = [blockOf(id), slotOf(id)];
    // Most games come from what is open, without a visit to the file.
    return this.open.peek(block)?.gameAtHand(slot) ?? this.origin.read(() => this.opened(block).game(slot));
  }

  textCount(pool: PoolName): number {
    return this.state.texts[pool] ?? 1;
  }

  textRun(pool: PoolName, id: number): TextRun {
    const row = this.rows.floor(RowName.texts(pool), id);
    if (isIntact(RowName.texts(pool), row)) {
      const { head: count, body } = splitHead<number>(row.data);
      if (id >= row.key && id < row.key + count)
        return { first: row.key, count, json: body[0] === OPEN_BRACKET ? body : decompress(body) };
    }
    throw this.origin.damaged(`"${pool}" text ${id} cannot be read`);
  }

  entries<Head>(list: ListName): Entry<Head>[] {
    const rows = this.rows.all(RowName.list(list));
    const digest = rows.reduce((sum, { checksum }) => sum ^ checksum, 0);
    if (digest !== (this.state.lists[list]?.digest ?? 0) || !rows.every((row) => isIntact(RowName.list(list), row))) {
      throw this.origin.damaged(`its ${list} cannot be read`);
    }
    return rows.map(entryOf<Head>);
  }

  override entry<Head>(list: ListName, id: number): Entry<Head> | undefined {
    const row = this.rows.get(RowName.list(list), id);
    // Only the whole list can tell an entry that was removed from one that was lost.
    return isIntact(RowName.list(list), row) ? entryOf(row) : super.entry(list, id);
  }

  blockTests(block: number): (() => unknown)[] {
    // What was read before says nothing of the file as it is now.
    this.blocksChanged(block);
    return Object.keys(this.header(block).parts).map((name) => () => this.part(block, name));
  }

  protected storedColumn(block: number, column: Column): BlockColumn {
    const values = viewColumn(this.part(block, column), this.gamesIn(block));
    if (!values) throw this.unreadable(block, column);
    return values;
  }

  private storedPiece(block: number, part: AnnotationPart, span: Span): Uint8Array {
    const bytes = this.tryPart(block, pieceName(part, span));
    if (!bytes) throw this.unreadable(block, part, span);
    return bytes;
  }

  /** Each is freed before the next is read, so that all use the same memory. */
  private *piecesInTurn(block: number, part: AnnotationPart): Generator<Stretch> {
    for (const span of this.spans(block, part)) {
      const stored = this.storedPiece(block, part, span);
      const bytes = decompress(stored);
      const source = new Part(bytes);
      yield { source, first: 0, end: source.count };
      release(stored);
      release(bytes);
    }
  }

  private opened(block: number): OpenBlock {
    return this.open.get(block, () => new OpenBlock(this, block));
  }

  private required(name: string, key: number, what: string): Uint8Array {
    const row = this.rows.get(name, key);
    if (!isIntact(name, row)) throw this.origin.damaged(`${what} cannot be read`);
    return row.data;
  }
}

export const entryOf = <Head>({ key, data }: Row): Entry<Head> => ({ id: key, ...splitHead<Head>(data) });
