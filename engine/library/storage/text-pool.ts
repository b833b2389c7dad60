import type { PoolName } from '../columns.ts';
import type { Connection, Stored } from './connection.ts';

/** A text's id is found in one row of at most this many. */
const RUN_TEXTS = 4096;

/**
 * How many texts are remembered for reuse. Some files have a new one in every game, such as a web
 * address for the site; past this number a text may be stored twice, which costs only space.
 */
const MAX_REMEMBERED = 500_000;

interface Run {
  first: number;
  texts: string[];
}

/** The distinct texts of one kind of tag. Ids count from 1 and never change their meaning. */
export class TextPool {
  private readonly connection: Connection;
  private readonly name: PoolName;
  /** The runs read so far, by ascending id. */
  private readonly runs: Run[] = [];
  private readonly remembered = new Map<string, number>();
  private rememberedBelow = 1;
  /** Texts that `intern` has numbered and `save` has yet to store. */
  private fresh: Run | null = null;

  constructor(connection: Connection, name: PoolName) {
    this.connection = connection;
    this.name = name;
  }

  /** Every stored id is below this. */
  size(): number {
    const sql = 'SELECT first + count FROM texts WHERE pool = ? ORDER BY first DESC LIMIT 1';
    return this.connection.number(sql, this.name) || 1;
  }

  /** The text, or '' for the id 0. */
  text(id: number): string {
    if (id === 0) return '';
    const run = this.fresh && id >= this.fresh.first ? this.fresh : this.runOf(id);
    return run.texts[id - run.first];
  }

  /** The id of a text, new if need be. Needs a transaction that calls `save` before it commits. */
  intern(text: string): number {
    this.fresh ??= { first: this.rememberStored(), texts: [] };
    let id = this.remembered.get(text);
    if (id === undefined) {
      id = this.fresh.first + this.fresh.texts.push(text) - 1;
      if (this.remembered.size >= MAX_REMEMBERED) this.remembered.clear();
      this.remembered.set(text, id);
    }
    return id;
  }

  save(): void {
    if (!this.fresh) return;
    const { first, texts } = this.fresh;
    for (let start = 0; start < texts.length; start += RUN_TEXTS) {
      const run = texts.slice(start, start + RUN_TEXTS);
      this.connection.store(
        'INSERT INTO texts VALUES (?, ?, ?, ?, ?)',
        [this.name, first + start, run.length],
        Buffer.from(JSON.stringify(run)),
      );
    }
    this.rememberedBelow = first + texts.length;
    this.fresh = null;
  }

  /** Catches up with the stored texts, and gives the next free id. */
  private rememberStored(): number {
    const size = this.size();
    for (let id = Math.max(this.rememberedBelow, size - MAX_REMEMBERED / 2); id < size; id++) {
      this.remembered.set(this.text(id), id);
    }
    return size;
  }

  private runOf(id: number): Run {
    let low = 0;
    let high = this.runs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const run = this.runs[middle];
      if (id < run.first) high = middle;
      else if (id >= run.first + run.texts.length) low = middle + 1;
      else return run;
    }
    const run = this.readRun(id);
    this.runs.splice(low, 0, run);
    return run;
  }

  private readRun(id: number): Run {
    const row = this.connection.get<Stored & { first: number; count: number }>(
      'SELECT * FROM texts WHERE pool = ? AND first <= ? ORDER BY first DESC LIMIT 1',
      this.name,
      id,
    );
    const what = `"${this.name}" text ${id}`;
    if (!row || id >= row.first + row.count) throw this.connection.damaged(`${what} is missing`);
    const json = new TextDecoder().decode(this.connection.verified(row, what));
    return { first: row.first, texts: JSON.parse(json) as string[] };
  }
}
