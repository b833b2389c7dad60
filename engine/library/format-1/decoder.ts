import { crc32, zstdDecompressSync } from 'node:zlib';
import { Part } from '../../packed/part.ts';
import { viewColumn, type BlockColumn } from '../columns.ts';
import { Recent } from '../recent.ts';
import type { StoredGame } from '../records/stored-game.ts';
import type { Entry, Origin } from '../storage/contents.ts';
import type { TextRun } from '../storage/text-pool.ts';
import { movetextIn, otherValuesIn } from './details.ts';
import type { Format1Rows, Run, Stored } from './rows.ts';

export type DecoderRows = Omit<Format1Rows, 'state' | 'blockRevisions'>;

export const BLOCK_GAMES = 4096;

/** The tags that had a column, and their pools. */
const POOL_OF_TAG: ReadonlyMap<string, string> = new Map(
  Object.entries({
    White: 'player',
    Black: 'player',
    Event: 'event',
    Site: 'site',
    Date: 'date',
    Round: 'round',
    Result: 'result',
    WhiteElo: 'rating',
    BlackElo: 'rating',
    ECO: 'eco',
  }),
);

export const INDEX_COLUMNS = ['plies', 'keyLow', 'keyHigh', 'notesLow', 'notesHigh'];
export const COLUMNS = [...POOL_OF_TAG.keys(), 'layout', ...INDEX_COLUMNS];

const intact = (stored: Stored | undefined): Uint8Array | undefined =>
  stored?.data instanceof Uint8Array && crc32(stored.data) === stored.checksum ? stored.data : undefined;

/** A run's `first` has no checksum, so it counts only if it fits the run before or after it. */
function trusted(runs: Run[], end?: number): Run[] {
  return runs.filter(({ first, count }, index) => {
    const before = runs[index - 1] ?? { first: 1, count: 0 };
    return first === before.first + before.count || first + count === (runs[index + 1]?.first ?? end);
  });
}

function runHolding(runs: Run[], id: number): Run | undefined {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (runs[middle].first <= id) low = middle + 1;
    else high = middle;
  }
  const run = runs[low - 1] as Run | undefined;
  return run && id < run.first + run.count ? run : undefined;
}

/** Reads one state of a library of format 1. */
export class Format1Decoder {
  readonly games: number;
  private readonly origin: Origin;
  private readonly rows: DecoderRows;
  private readonly textRuns = new Map<string, Run[]>();
  private readonly texts = new Map<Run, string[]>();
  private readonly layouts = new Map<number, string[]>();
  private detailRuns?: Run[];
  private openDetails = { first: 0, lines: [] as string[] };
  private readonly blocks = new Recent<number, { lines?: Part; columns: Record<string, BlockColumn> }>(8);

  constructor(origin: Origin, rows: DecoderRows, games: number) {
    this.origin = origin;
    this.rows = rows;
    this.games = games;
  }

  /** The count of games has no checksum, but the last block's lines have, and they state their own. */
  isCountContradicted(): boolean {
    const block = Math.ceil(this.games / BLOCK_GAMES) - 1;
    const lines = intact(this.rows.part(block, 'lines'));
    return lines !== undefined && new Part(lines).count !== this.gamesIn(block);
  }

  part(block: number, name: string): Uint8Array {
    const bytes = this.origin.read(() => intact(this.rows.part(block, name)));
    if (!bytes) throw this.unreadable(block, name);
    if (name === 'lines' && new Part(bytes).count !== this.gamesIn(block)) throw this.unreadable(block, name);
    return bytes;
  }

  column(block: number, name: string): BlockColumn {
    const values = viewColumn(this.part(block, name), this.gamesIn(block));
    if (!values) throw this.unreadable(block, name);
    return values;
  }

  game(id: number): StoredGame {
    const [block, slot] = [Math.floor((id - 1) / BLOCK_GAMES), (id - 1) % BLOCK_GAMES];
    const open = this.opened(block);
    const details = this.details(id);
    const others = otherValuesIn(details);
    const tags = new Map<string, string>();
    let other = 0;
    for (const name of this.layoutOf(id)) {
      const pool = POOL_OF_TAG.get(name);
      tags.set(name, pool ? this.text(pool, (open.columns[name] ??= this.column(block, name))[slot]) : others[other++]);
    }
    if (other !== others.length) throw this.origin.damaged(`the details of game ${id} do not fit its tags`);
    return { tags, ...movetextIn(details, (open.lines ??= new Part(this.part(block, 'lines'))).of(slot)) };
  }

  /** The names and values, in turn, of the game's tags that had no column. */
  otherTags(id: number): string[] {
    const values = otherValuesIn(this.details(id));
    const names = values.length === 0 ? [] : this.layoutOf(id).filter((name) => !POOL_OF_TAG.has(name));
    return names.flatMap((name, place) => [name, values[place]]);
  }

  layoutOf(id: number): string[] {
    const block = Math.floor((id - 1) / BLOCK_GAMES);
    const layout = (this.opened(block).columns.layout ??= this.column(block, 'layout'))[(id - 1) % BLOCK_GAMES];
    let names = this.layouts.get(layout);
    if (!names) this.layouts.set(layout, (names = JSON.parse(this.text('layout', layout)) as string[]));
    return names;
  }

  details(id: number): string {
    if (!(id - this.openDetails.first in this.openDetails.lines)) {
      this.openDetails = this.origin.read(() => {
        const run = runHolding((this.detailRuns ??= trusted(this.rows.details(), this.games + 1)), id);
        const bytes = intact(run?.read());
        const lines = bytes && zstdDecompressSync(bytes).toString().split('\n');
        if (!run || lines?.length !== run.count) throw this.origin.damaged(`the details of game ${id} cannot be read`);
        return { first: run.first, lines };
      });
    }
    return this.openDetails.lines[id - this.openDetails.first];
  }

  textCount(pool: string): number {
    const last = this.runsOf(pool).at(-1);
    return last ? last.first + last.count : 1;
  }

  textRun(pool: string, id: number): TextRun {
    const run = runHolding(this.runsOf(pool), id);
    const json = this.origin.read(() => intact(run?.read()));
    const texts = json && (JSON.parse(new TextDecoder().decode(json)) as string[]);
    if (!run || !json || texts?.length !== run.count) throw this.origin.damaged(`"${pool}" text ${id} cannot be read`);
    this.texts.set(run, texts);
    return { first: run.first, count: run.count, json };
  }

  text(pool: string, id: number): string {
    const run = runHolding(this.runsOf(pool), id) as Run;
    if (!this.texts.has(run)) this.textRun(pool, id);
    return (this.texts.get(run) as string[])[id - run.first];
  }

  entries(table: 'deletions' | 'collections'): Entry[] {
    return this.rows.list(table).map((row) => {
      const body = intact(row);
      if (!body) throw this.origin.damaged(`its ${table} cannot be read`);
      return {
        id: row.id,
        head: table === 'deletions' ? { time: Number(row.label) } : { name: String(row.label) },
        body,
      };
    });
  }

  private runsOf(pool: string): Run[] {
    let runs = this.textRuns.get(pool);
    if (!runs) this.textRuns.set(pool, (runs = trusted(this.origin.read(() => this.rows.texts(pool)))));
    return runs;
  }

  private opened(block: number): { lines?: Part; columns: Record<string, BlockColumn> } {
    return this.blocks.peek(block) ?? this.blocks.get(block, () => ({ columns: {} }));
  }

  private gamesIn(block: number): number {
    return Math.min(BLOCK_GAMES, this.games - block * BLOCK_GAMES);
  }

  private unreadable(block: number, name: string): Error {
    const games = `games ${block * BLOCK_GAMES + 1} to ${block * BLOCK_GAMES + this.gamesIn(block)}`;
    return this.origin.damaged(
      `the "${name}" part of ${games} cannot be read`,
      name === 'footprints' || INDEX_COLUMNS.includes(name),
    );
  }
}
