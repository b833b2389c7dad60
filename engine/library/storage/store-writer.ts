import { randomInt } from 'node:crypto';
import { blockCount } from '../blocks.ts';
import { DERIVED_COLUMNS, editionOf, type PoolName } from '../columns.ts';
import { compress, joinHead } from './compression.ts';
import type { ListName } from './contents.ts';
import { packIds } from './id-lists.ts';
import { checksumOf } from './rows.ts';
import { RowName, type BlockHeader, type State, type Store } from './store.ts';
import type { NewTexts } from './text-pool.ts';

export interface Statements {
  run(sql: string, ...parameters: (string | number | Uint8Array)[]): unknown;
  number(sql: string, ...parameters: (string | number)[]): number;
}

/** A page of scattered names unpacks a run for each. */
const RUN_TEXTS = 1024;

/** These can have millions of texts, which a sort or a filter reads at once. Unpacking would be a third of its time. */
const PLAIN_POOLS: PoolName[] = ['player', 'site'];

export const newStamp = (): number => randomInt(1, 2 ** 48);

function putRow(sql: Pick<Statements, 'run'>, name: string, key: number, data: Uint8Array): number {
  const checksum = checksumOf(name, key, data);
  // An update leaves the row where it is, so the start of a file that is cut short still makes sense.
  const update = 'ON CONFLICT (name, key) DO UPDATE SET checksum = excluded.checksum, data = excluded.data';
  sql.run(`INSERT INTO parts VALUES (?, ?, ?, ?) ${update}`, name, key, checksum, data);
  return checksum;
}

export function putState(sql: Pick<Statements, 'run'>, state: State): void {
  putRow(sql, RowName.state, 0, Buffer.from(JSON.stringify(state)));
  sql.run('REPLACE INTO commits VALUES (?, ?)', state.revision, state.stamp);
}

/** Writes format 2. All of it needs a transaction, which ends with `commitState`. */
export class StoreWriter {
  readonly store: Store;
  private readonly sql: Statements;

  constructor(store: Store, sql: Statements) {
    this.store = store;
    this.sql = sql;
  }

  commitState(seal: number): State {
    const { state } = this.store;
    const next = { ...state, seal, revision: state.revision + 1, stamp: newStamp() };
    putState(this.sql, next);
    return next;
  }

  /** Stores the parts of a block that differ from what is there, and removes those that are null. Its last game is `lastId`. */
  putParts(block: number, lastId: number, parts: Map<string, Uint8Array | null>): void {
    const { store, sql } = this;
    const isNew = block === blockCount(store.games);
    const header: BlockHeader = isNew ? { revision: 0, parts: {}, editions: {} } : structuredClone(store.header(block));
    const checksums = new Map(Object.entries(header.parts));
    for (const [name, data] of parts) {
      if (!data) {
        checksums.delete(name);
        sql.run('DELETE FROM parts WHERE name = ? AND key = ?', name, block);
      } else if (isNew || !this.isStored(block, name, data)) checksums.set(name, putRow(sql, name, block, data));
    }
    header.parts = Object.fromEntries(checksums);
    for (const column of DERIVED_COLUMNS) if (parts.has(column)) header.editions[column] = editionOf(column);
    const revisions = new Uint32Array(blockCount(store.games) + Number(isNew));
    revisions.set(store.blockRevisions());
    revisions[block] = header.revision = store.state.revision + 1;
    putRow(sql, RowName.header, block, Buffer.from(JSON.stringify(header)));
    putRow(sql, RowName.revisions, 0, packIds(revisions));
    store.state.games = Math.max(store.games, lastId);
    store.blocksChanged(block);
  }

  putTexts(pool: PoolName, { first, texts }: NewTexts): void {
    for (let start = 0; start < texts.length; start += RUN_TEXTS) {
      const run = texts.slice(start, start + RUN_TEXTS);
      const json = Buffer.from(JSON.stringify(run));
      const body = PLAIN_POOLS.includes(pool) ? json : compress(json);
      putRow(this.sql, RowName.texts(pool), first + start, joinHead(run.length, body));
    }
    this.store.state.texts[pool] = first + texts.length;
  }

  /** Gives an id that no entry of the list has ever had. */
  nextId(list: ListName): number {
    return (this.store.state.lists[list]?.lastId ?? 0) + 1;
  }

  putEntry(list: ListName, id: number, head: unknown, body: Uint8Array = new Uint8Array(0)): void {
    const totals = this.withoutEntry(list, id);
    totals.digest ^= putRow(this.sql, RowName.list(list), id, joinHead(head, body));
    totals.lastId = Math.max(totals.lastId, id);
  }

  removeEntry(list: ListName, id: number): void {
    this.withoutEntry(list, id);
    this.sql.run('DELETE FROM parts WHERE name = ? AND key = ?', RowName.list(list), id);
  }

  private withoutEntry(list: ListName, id: number): { lastId: number; digest: number } {
    const totals = (this.store.state.lists[list] ??= { lastId: 0, digest: 0 });
    totals.digest ^= this.sql.number('SELECT checksum FROM parts WHERE name = ? AND key = ?', RowName.list(list), id);
    return totals;
  }

  private isStored(block: number, name: string, data: Uint8Array): boolean {
    if (this.store.header(block).parts[name] !== checksumOf(name, block, data)) return false;
    const stored = this.store.tryPart(block, name);
    return stored !== undefined && Buffer.compare(stored, data) === 0;
  }
}
