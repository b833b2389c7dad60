import { UserError } from '../user-error.ts';
import { decodePositions, encodePositions, mergePositions, positionKey, type PositionKey } from './positions.ts';
import type { LibraryReader } from './reader.ts';
import type { Entry } from './storage/contents.ts';
import { keepIds, markedIds, markIds, packIds, unpackIds } from './storage/id-lists.ts';
import type { Transactions } from './storage/transactions.ts';
import type { CollectedPosition, Collection, GameIds, Practice } from './types.ts';

export interface CollectionHead {
  name: string;
  /** Whether the list `positions` has an entry with the same id. */
  hasPositions?: boolean;
}

function entryOf({ connection }: LibraryReader, id: number): Entry<CollectionHead> {
  const entry = connection.read(() => connection.contents.entry<CollectionHead>('collections', id));
  if (!entry) throw new UserError('That collection no longer exists.');
  return entry;
}

/** The games of a collection, deleted ones included, so that an undo puts them back in it. */
export function collectionIds(reader: LibraryReader, id: number): Uint32Array {
  return unpackIds(entryOf(reader, id).body);
}

/** Named sets of a library's games, each with any number of marked positions. */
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
      this.entries()
        .map((entry) => this.describe(entry))
        .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })),
    );
  }

  /** The games of the positions join too. */
  create(name: string, ids: GameIds = [], positions: readonly CollectedPosition[] = []): Collection {
    return this.transactions.write((writer) => {
      const id = writer.nextId('collections');
      writer.putEntry('collections', id, { name: this.freeName(name) });
      return this.store(id, this.membersAfter([], ids, 1), this.existing(positions));
    });
  }

  rename(id: number, name: string): Collection {
    return this.transactions.write((writer) => {
      const { head, body } = entryOf(this.reader, id);
      writer.putEntry('collections', id, { ...head, name: this.freeName(name, id) }, body);
      return this.describe(entryOf(this.reader, id));
    });
  }

  /** The games of the positions join too. A position that is there already keeps its practice, unless it comes with one. */
  add(id: number, ids: GameIds, positions: readonly CollectedPosition[] = []): Collection {
    return this.transactions.write(() => {
      const members = this.membersAfter(collectionIds(this.reader, id), ids, 1);
      return this.store(id, members, [...this.allPositions(entryOf(this.reader, id)), ...this.existing(positions)]);
    });
  }

  /** Their positions go with them. */
  remove(id: number, ids: GameIds): Collection {
    return this.transactions.write(() => {
      const gone = markIds(ids, this.reader.connection.games);
      const kept = this.allPositions(entryOf(this.reader, id)).filter(({ game }) => gone[game] === 0);
      return this.store(id, this.membersAfter(collectionIds(this.reader, id), ids, 0), kept);
    });
  }

  /** In the order in which they were added, without those of deleted games. An edit of its game may leave a path void. */
  positions(id: number): CollectedPosition[] {
    return this.reader.read(() => this.livePositions(entryOf(this.reader, id)));
  }

  /** How many count towards the limit, which those of deleted games do. */
  heldPositions(id: number): number {
    return this.reader.read(() => this.allPositions(entryOf(this.reader, id)).length);
  }

  notePractice(id: number, tried: PositionKey, isSolved: boolean): Practice {
    return this.transactions.write((writer) => {
      const positions = this.allPositions(entryOf(this.reader, id));
      const position = positions.find((each) => positionKey(each) === positionKey(tried));
      if (!position) throw new UserError('That position is no longer in the collection.');
      const { solved = 0, failed = 0 } = position.practice ?? {};
      position.practice = {
        solved: solved + Number(isSolved),
        failed: failed + Number(!isSolved),
        lastFailed: !isSolved,
        time: Date.now(),
      };
      writer.putEntry('positions', id, null, encodePositions(positions));
      return position.practice;
    });
  }

  /** Their games stay in the collection. */
  removePositions(id: number, positions: readonly PositionKey[]): Collection {
    return this.transactions.write(() => {
      const gone = new Set(positions.map(positionKey));
      const kept = this.allPositions(entryOf(this.reader, id)).filter((position) => !gone.has(positionKey(position)));
      return this.store(id, collectionIds(this.reader, id), kept);
    });
  }

  /** The games stay in the library. */
  delete(id: number): void {
    this.transactions.write((writer) => {
      writer.removeEntry('collections', id);
      writer.removeEntry('positions', id);
    });
  }

  private store(id: number, games: GameIds, wanted: CollectedPosition[]): Collection {
    const { writer } = this.reader.connection;
    const positions = mergePositions(wanted);
    const members = this.membersAfter(
      games,
      positions.map(({ game }) => game),
      1,
    );
    const head: CollectionHead = { name: entryOf(this.reader, id).head.name, hasPositions: positions.length > 0 };
    writer.putEntry('collections', id, head, packIds(members));
    if (head.hasPositions) writer.putEntry('positions', id, null, encodePositions(positions));
    else writer.removeEntry('positions', id);
    return this.describe(entryOf(this.reader, id));
  }

  private membersAfter(members: GameIds, changed: GameIds, membership: 0 | 1): Uint32Array {
    const marks = markIds(members, this.reader.connection.games);
    for (const id of changed) marks[id] = membership;
    return markedIds(marks);
  }

  private existing(positions: readonly CollectedPosition[]): CollectedPosition[] {
    return positions.filter(({ game }) => Number.isInteger(game) && game >= 1 && game <= this.reader.connection.games);
  }

  private allPositions({ id, head }: Entry<CollectionHead>): CollectedPosition[] {
    const entry = head.hasPositions && this.reader.connection.contents.entry('positions', id);
    return entry ? decodePositions(entry.body) : [];
  }

  private livePositions(entry: Entry<CollectionHead>): CollectedPosition[] {
    const numbers = this.reader.numbers();
    return this.allPositions(entry).filter(({ game }) => numbers[game] !== 0);
  }

  private describe(entry: Entry<CollectionHead>): Collection {
    const numbers = this.reader.numbers();
    const games = keepIds(unpackIds(entry.body), (game) => numbers[game] !== 0).length;
    const positions = this.livePositions(entry).length;
    return { id: entry.id, name: entry.head.name, games, ...(positions > 0 && { positions }) };
  }

  private entries(): Entry<CollectionHead>[] {
    return this.reader.connection.contents.entries('collections');
  }

  private freeName(wanted: string, ownId?: number): string {
    const name = wanted.trim();
    if (name === '') throw new UserError('A collection needs a name.');
    const rival = this.entries().find(({ id, head }) => id !== ownId && head.name.toLowerCase() === name.toLowerCase());
    if (rival) throw new UserError(`There is already a collection named "${rival.head.name}".`);
    return name;
  }
}
