import { explore } from '../explorer/explore.ts';
import type { JobOptions } from '../jobs.ts';
import type { LibraryReader } from '../reader.ts';
import type { GameIds } from '../types.ts';
import { readRows } from './rows.ts';
import { Selections } from './selections.ts';
import { rankPlayersAhead } from './sort.ts';
import { gatherStatistics } from './statistics.ts';
import { Suggestions } from './suggestions.ts';
import { TextTables } from './text-tables.ts';
import type { Exploration, GamePage, GameRow, GameSelection, NameCount, NameKind, Statistics } from './types.ts';

/** The game list and all that is counted over it. It reads nothing until it is asked. */
export class Listing {
  private readonly reader: LibraryReader;
  private readonly tables: TextTables;
  private readonly selections: Selections;
  private readonly suggestions: Suggestions;

  constructor(reader: LibraryReader) {
    this.reader = reader;
    this.tables = new TextTables(reader);
    this.selections = new Selections(reader, this.tables);
    this.suggestions = new Suggestions(reader, this.tables);
  }

  prepare(): void {
    this.reader.read(() => rankPlayersAhead(this.reader, this.tables));
  }

  select(selection: GameSelection): Uint32Array {
    const order = this.selections.resolve(selection);
    return order instanceof Uint32Array ? order : order.subarray(0, order.length);
  }

  page(selection: GameSelection, offset: number, limit: number): GamePage {
    return this.reader.read(() => {
      const order = this.selections.resolve(selection);
      return { total: order.length, rows: this.rows(order.subarray(offset, offset + limit)) };
    });
  }

  rows(ids: GameIds): GameRow[] {
    return this.reader.read(() => readRows(this.reader, ids));
  }

  suggest(kind: NameKind, text: string, limit: number): NameCount[] {
    return this.reader.read(() => this.suggestions.find(kind, text, limit));
  }

  statistics({ within, filter }: GameSelection): Statistics {
    return this.reader.read(() => gatherStatistics(this.reader, this.tables, this.select({ within, filter })));
  }

  async explore(fen: string, { within, filter }: GameSelection, options: JobOptions): Promise<Exploration> {
    return explore(this.reader, this.tables, fen, this.select({ within, filter }), options);
  }
}
