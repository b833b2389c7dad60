import type { LibraryReader } from '../reader.ts';
import { keepIds } from '../storage/id-lists.ts';
import type { GameIds, GameSelection } from '../types.ts';
import type { People } from '../people/people.ts';
import { filterIds } from './filter.ts';
import type { Order } from './order.ts';
import { sortIds } from './sort.ts';
import type { TextTables } from './text-tables.ts';

/** The game list, a search's results and their charts may each be paging at once. */
const REMEMBERED = 3;

interface Resolved {
  within: GameIds | undefined;
  description: string;
  order: Order;
}

/** Turns selections into ordered ids, and remembers the last few so that a further page costs nothing. */
export class Selections {
  private readonly reader: LibraryReader;
  private readonly tables: TextTables;
  private readonly people: People;
  private resolved: Resolved[] = [];
  private revision = -1;

  constructor(tables: TextTables, people: People) {
    this.reader = tables.reader;
    this.people = people;
    this.tables = tables;
  }

  resolve(selection: GameSelection): Order {
    return this.reader.read(() => {
      const { revision } = this.reader.connection;
      if (revision !== this.revision) this.resolved = [];
      this.revision = revision;
      const { within, filter, sort } = selection;
      // The length is there for a list of results that is still growing.
      const description = JSON.stringify([within?.length, filter, sort]);
      const entry = this.resolved.find((old) => old.within === within && old.description === description) ?? {
        within,
        description,
        order: this.compute(selection),
      };
      this.resolved = [entry, ...this.resolved.filter((old) => old !== entry)].slice(0, REMEMBERED);
      return entry.order;
    });
  }

  private compute({ within, filter, sort }: GameSelection): Order {
    const { reader, tables } = this;
    const numbers = reader.numbers();
    let ids = within ? keepIds(within, (id) => numbers[id] > 0) : reader.liveIds();
    if (filter) ids = filterIds(tables, this.people, ids, filter);
    const isInOrder = !sort || (!within && sort.key === 'number' && !sort.descending);
    return isInOrder ? ids : sortIds(tables, ids, sort);
  }
}
