import { explore } from '../explorer/explore.ts';
import type { JobOptions } from '../jobs.ts';
import { People } from '../people/people.ts';
import type { LibraryReader } from '../reader.ts';
import type { Settings } from '../settings.ts';
import { keepIds } from '../storage/id-lists.ts';
import type { GameIds } from '../types.ts';
import { readRows } from './rows.ts';
import { Selections } from './selections.ts';
import { gatherStatistics } from './statistics.ts';
import { suggestNames, TAGS_OF } from './suggestions.ts';
import { textsEqualTo } from './text-search.ts';
import { TextTables } from './text-tables.ts';
import type {
  Exploration,
  GamePage,
  GameRow,
  GameSelection,
  NameCount,
  NameKind,
  RenameKind,
  Statistics,
} from './types.ts';

/** The game list and all that is counted over it. It reads nothing until it is asked. */
export class Listing {
  readonly people: People;
  private readonly reader: LibraryReader;
  private readonly tables: TextTables;
  private readonly selections: Selections;

  constructor(reader: LibraryReader, settings: Settings) {
    this.reader = reader;
    this.tables = new TextTables(reader);
    this.people = new People(this.tables, settings);
    this.selections = new Selections(this.tables, this.people);
  }

  prepare(): void {
    this.reader.read(() => this.tables.repeated('White'));
  }

  /** The array is cached: do not change or transfer it. Sorting all of a long selection costs far more than a slice. */
  slice(selection: GameSelection, start = 0, end = Infinity): Uint32Array {
    const order = this.selections.resolve(selection);
    const isWhole = order instanceof Uint32Array && start === 0 && end >= order.length;
    return isWhole ? order : order.subarray(start, Math.min(end, order.length));
  }

  /** The game's place in the selection, from 0. */
  locate(selection: GameSelection, id: number): number | null {
    const place = this.selections.resolve(selection).indexOf(id);
    return place < 0 ? null : place;
  }

  page(selection: GameSelection, offset: number, limit: number): GamePage {
    return this.reader.read(() => {
      const order = this.selections.resolve(selection);
      return { total: order.length, rows: this.rows(order.subarray(offset, offset + limit)) };
    });
  }

  rows(ids: GameIds): GameRow[] {
    return this.reader.read(() => readRows(this.tables, ids));
  }

  suggest(kind: NameKind, text: string, limit: number): NameCount[] {
    return this.reader.read(() => suggestNames(this.tables, kind, text, limit));
  }

  statistics({ within, filter }: GameSelection): Statistics {
    return this.reader.read(() =>
      gatherStatistics(this.tables, this.people, this.slice({ within, filter }), filter ?? {}),
    );
  }

  async explore(fen: string, { within, filter }: GameSelection, options: JobOptions): Promise<Exploration> {
    return explore(this.tables, fen, this.slice({ within, filter }), options);
  }

  /** The live games that have one of the names, to the letter. */
  gamesNamed(kind: RenameKind, names: readonly string[]): Uint32Array {
    const { reader, tables } = this;
    return reader.read(() => {
      const [tag, otherTag = tag] = TAGS_OF[kind];
      const marks = tables.marking(tag, textsEqualTo(tables.folded(tag), names));
      const [one, other] = [reader.column(tag), reader.column(otherTag)];
      return keepIds(reader.liveIds(), (id) => (marks[one[id]] | marks[other[id]]) === 1);
    });
  }
}
