import { UserError } from '../user-error.ts';
import type { LibraryReader } from './reader.ts';
import type { Stored } from './storage/connection.ts';
import { keepIds, markedIds, markIds, packIds, unpackIds } from './storage/id-lists.ts';
import type { Transactions } from './storage/transactions.ts';
import type { Collection, GameIds } from './types.ts';

/** The games of a collection, deleted ones included, so that an undo puts them back in it. */
export function collectionIds({ connection }: LibraryReader, id: number): Uint32Array {
  const row = connection.get<Stored>('SELECT checksum, data FROM collections WHERE id = ?', id);
  if (!row) throw new UserError('That collection no longer exists.');
  return unpackIds(connection, row, 'a collection');
}

/** Named sets of a library's games. */
export class Collections {
  private readonly reader: LibraryReader;
  private readonly transactions: Transactions;

  constructor(reader: LibraryReader, transactions: Transactions) {
    this.reader = reader;
    this.transactions = transactions;
  }

  /** By name. */
  list(): Collection[] {
    return this.reader.read(() =>
      this.names()
        .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }))
        .map(({ id }) => this.describe(id)),
    );
  }

  create(name: string, ids: GameIds = []): Collection {
    return this.transactions.write(() => {
      const members = this.membersAfter([], ids, 1);
      const sql = 'INSERT INTO collections VALUES (NULL, ?, ?, ?)';
      const { lastInsertRowid } = this.reader.connection.store(sql, [this.freeName(name)], packIds(members));
      return this.describe(Number(lastInsertRowid));
    });
  }

  rename(id: number, name: string): Collection {
    return this.transactions.write(() => {
      this.reader.connection.run('UPDATE collections SET name = ? WHERE id = ?', this.freeName(name, id), id);
      return this.describe(id);
    });
  }

  add(id: number, ids: GameIds): Collection {
    return this.change(id, ids, 1);
  }

  remove(id: number, ids: GameIds): Collection {
    return this.change(id, ids, 0);
  }

  /** The games stay in the library. */
  delete(id: number): void {
    this.transactions.write(() => this.reader.connection.run('DELETE FROM collections WHERE id = ?', id));
  }

  private change(id: number, ids: GameIds, membership: 0 | 1): Collection {
    return this.transactions.write(() => {
      const members = this.membersAfter(collectionIds(this.reader, id), ids, membership);
      const sql = 'REPLACE INTO collections VALUES (?, (SELECT name FROM collections WHERE id = ?), ?, ?)';
      this.reader.connection.store(sql, [id, id], packIds(members));
      return this.describe(id);
    });
  }

  private membersAfter(members: GameIds, changed: GameIds, membership: 0 | 1): Uint32Array {
    const marks = markIds(members, this.reader.connection.games);
    for (const id of changed) marks[id] = membership;
    return markedIds(marks);
  }

  private describe(id: number): Collection {
    const numbers = this.reader.numbers();
    const games = keepIds(collectionIds(this.reader, id), (game) => numbers[game] !== 0).length;
    const [{ name }] = this.reader.connection.all<Collection>('SELECT name FROM collections WHERE id = ?', id);
    return { id, name, games };
  }

  private names(): Pick<Collection, 'id' | 'name'>[] {
    return this.reader.connection.all('SELECT id, name FROM collections');
  }

  private freeName(wanted: string, ownId?: number): string {
    const name = wanted.trim();
    if (name === '') throw new UserError('A collection needs a name.');
    const rival = this.names().find((other) => other.id !== ownId && other.name.toLowerCase() === name.toLowerCase());
    if (rival) throw new UserError(`There is already a collection named "${rival.name}".`);
    return name;
  }
}
