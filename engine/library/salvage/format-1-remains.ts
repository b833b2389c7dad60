// Format 1's keys have no checksums, so a row is believed only where it fits among the others.
import { crcOf } from '../crc.ts';
import { BLOCK_GAMES, COLUMNS, Format1Decoder, INDEX_COLUMNS, type DecoderRows } from '../format-1/decoder.ts';
import type { ListRow, Run, Stored } from '../format-1/rows.ts';
import type { StoredGame } from '../records/stored-game.ts';
import type { Entry, ListName, Origin } from '../storage/contents.ts';
import type { FoundRow } from './found-rows.ts';
import { countIn, isUsable, linesOf, type Remains } from './remains.ts';
import type { Value } from './sqlite-pages.ts';

type Table = 'parts' | 'texts' | 'details' | 'deletions' | 'collections';

function tableOf({ keys }: FoundRow): Table | undefined {
  const shape = keys.map((key) => (key === null ? 'rowid' : typeof key)).join(' ');
  if (shape === 'number string') return 'parts';
  if (shape === 'string number number') return 'texts';
  if (shape === 'rowid string') return 'collections';
  // A count of games, or a time.
  if (shape === 'rowid number') return Number(keys[1]) < 2 ** 32 ? 'details' : 'deletions';
  return undefined;
}

export const isFormat1Row = (row: FoundRow): boolean => tableOf(row) !== undefined;

/** The count of games, if these are the values of the table `library`. */
export const format1Count = (values: Value[]): number | undefined =>
  values.length === 3 && values.every((value) => typeof value === 'number') ? values[1] : undefined;

const stored = (row: FoundRow): Stored => ({ checksum: row.checksum, data: row.data() });
const runOf = (row: FoundRow, first: Value, count: Value): Run => ({
  first: Number(first),
  count: Number(count),
  read: () => (isUsable(row) ? stored(row) : undefined),
});

/** By rowid. A freed page may hold a copy of a row; if that differs, neither is believed. */
function distinct(rows: FoundRow[]): FoundRow[] {
  return [...Map.groupBy(rows, ({ rowid }) => rowid).values()]
    .filter((copies) => copies.every(({ checksum }) => checksum === copies[0].checksum))
    .map(([row]) => row)
    .sort((a, b) => a.rowid - b.rowid);
}

/** If all runs but one follow each other from the start or up to the end, and that one fits between, it goes there. */
function withStrayPlaced(runs: Run[], end: number): Run[] {
  const [starting, ending] = [
    new Map(runs.map((run) => [run.first, run])),
    new Map(runs.map((run) => [run.first + run.count, run])),
  ];
  const strays = new Set(runs);
  let [low, high] = [1, end];
  for (let run; (run = starting.get(low)) && strays.delete(run);) low += run.count;
  for (let run; (run = ending.get(high)) && strays.delete(run);) high -= run.count;
  const [stray] = strays;
  if (strays.size !== 1 || stray.count !== high - low) return runs;
  return runs.map((run) => (run === stray ? { ...run, first: low } : run)).sort((a, b) => a.first - b.first);
}

export class Format1Remains implements Remains {
  readonly games: number;
  readonly isCountKnown: boolean;
  private readonly tables: Map<Table | undefined, FoundRow[]>;
  private readonly blocks: Map<Value, FoundRow[]>;
  private readonly decoder: Format1Decoder;

  constructor(origin: Origin, rows: FoundRow[], statedCounts: number[]) {
    this.tables = Map.groupBy(rows, tableOf);
    this.blocks = Map.groupBy(distinct(this.tables.get('parts') ?? []), ({ keys }) => keys[0]);
    // The stated count has no checksum either. It must agree with the lines of its block, or else have none to differ from.
    const traced = this.tracedCount();
    const hasGap = (count: number): boolean => count > traced && traced % BLOCK_GAMES === 0 && count < traced + 2 ** 26;
    const stated = statedCounts.find((count) => count === traced) ?? statedCounts.find(hasGap);
    this.isCountKnown = stated !== undefined;
    this.games = stated ?? traced;
    this.decoder = new Format1Decoder(origin, this.forDecoder(), this.games);
  }

  game(id: number): StoredGame {
    return this.decoder.game(id);
  }

  hasWholeLines(block: number): boolean {
    return this.newest(block, 'lines')?.condition === 'whole';
  }

  keyColumn(block: number, half: 'keyLow' | 'keyHigh'): ArrayLike<number> {
    return this.decoder.column(block, half);
  }

  list(name: ListName): { entries: Entry[]; isShort: boolean } {
    if (name !== 'deletions' && name !== 'collections') return { entries: [], isShort: false };
    return { entries: this.decoder.entries(name), isShort: !(this.tables.get(name) ?? []).every(isUsable) };
  }

  private forDecoder(): DecoderRows {
    return {
      part: (block, name) => this.part(block, name),
      texts: (pool) =>
        distinct(this.tables.get('texts') ?? []).flatMap((row) =>
          row.keys[0] === pool ? runOf(row, row.keys[1], row.keys[2]) : [],
        ),
      details: () => {
        const runs = distinct(this.tables.get('details') ?? []).map((row) => runOf(row, row.rowid, row.keys[1]));
        return withStrayPlaced(runs, this.games + 1);
      },
      list: (table) =>
        distinct((this.tables.get(table) ?? []).filter(isUsable)).map((row): ListRow => ({
          id: row.rowid,
          label: row.keys[1] as string | number,
          ...stored(row),
        })),
    };
  }

  private part(block: number, name: string): Stored | undefined {
    const [row, lines] = [this.newest(block, name), this.newest(block, 'lines')];
    if (!row || !lines) return undefined;
    if (name === 'lines' && !isUsable(row)) {
      const data = linesOf(row, Math.min(BLOCK_GAMES, this.games - block * BLOCK_GAMES));
      return { checksum: crcOf(data), data };
    }
    // A block's columns were always written just before its lines. Only a rebuilt index lies elsewhere.
    const isOfOneWrite = row.rowid <= lines.rowid && row.rowid >= lines.rowid - COLUMNS.length;
    return isUsable(row) && (isOfOneWrite || INDEX_COLUMNS.includes(name)) ? stored(row) : undefined;
  }

  private newest(block: number, name: string): FoundRow | undefined {
    return this.blocks.get(block)?.findLast(({ keys }) => keys[1] === name);
  }

  private tracedCount(): number {
    const lastOf = (block: number): number => {
      const lines = this.newest(block, 'lines');
      return lines && isUsable(lines) && this.part(block, 'layout') ? block * BLOCK_GAMES + countIn(lines) : 0;
    };
    const blocks = [...this.blocks.keys()].map(Number).sort((a, b) => b - a);
    return lastOf(blocks.find((block) => lastOf(block) > 0) ?? -1);
  }
}
