// A thread's part in reading a database: tags, and the account of what could not be read.
import { BatchBuilder, type GameBatch, type InputWarning, type TagStore } from '../../packed/game-batch.ts';
import type { GameDraft } from '../../packed/game-draft.ts';
import type { DatabaseChunk } from './cut.ts';

/** A game of which nothing can be kept. The message completes "… was skipped, because". */
export class Unreadable extends Error {}

/** The id of a tag that says nothing, and is left out. */
const NO_TAG = -1;

/** Works out the value for each key once. Most of a database's tags are numbers that many games share. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = make(key)));
    return value;
  };
}

const twoDigits = (value: number, most: number): string =>
  value === 0 || value > most ? '??' : value < 10 ? `0${value}` : `${value}`;

/** ChessBase and Scid both pack a date as year, month (4 bits) and day (5 bits), with 0 for unknown. */
export function packedDate(date: number): string {
  const year = date >= 512 && date < 10_000 * 512 ? String(date >> 9).padStart(4, '0') : '????';
  return `${year}.${twoDigits((date >> 5) & 15, 12)}.${twoDigits(date & 31, 31)}`;
}

/** From 0 for A00 to 499 for E99; '' for any other number. */
export const ecoCode = (number: number): string =>
  number >= 0 && number < 500 ? 'ABCDE'[Math.floor(number / 100)] + String(number % 100).padStart(2, '0') : '';

/** Ids are given out in turn. A column finds most of its repeats, and finding the rest would cost more than it saves. */
class Tags implements TagStore {
  readonly names: string[] = [];
  private readonly values: string[] = [];

  value(id: number): string {
    return this.values[id];
  }

  add(name: string, value: string): number {
    this.names.push(name);
    return this.values.push(value) - 1;
  }
}

const COLUMN_SLOTS = 4096;

/** A tag that the database stores as a number. It remembers the last number for each of some slots. */
export class Column {
  private readonly slots = new Int32Array(COLUMN_SLOTS * 2).fill(-1);
  private readonly make: (stored: number) => number;

  constructor(make: (stored: number) => number) {
    this.make = make;
  }

  /** For a number that is not negative. */
  idOf(stored: number): number {
    const { slots } = this;
    const slot = ((stored ^ (stored >> 12)) & (COLUMN_SLOTS - 1)) * 2;
    if (slots[slot] !== stored) {
      slots[slot] = stored;
      slots[slot + 1] = this.make(stored);
    }
    return slots[slot + 1];
  }
}

export class BatchWriter {
  private readonly store = new Tags();
  private readonly builder = new BatchBuilder(this.store);
  private readonly chunk: DatabaseChunk;
  private readonly warnings: InputWarning[];
  /** The first `tagCount` are the present game's. */
  private readonly tags: number[] = [];
  private tagCount = 0;
  private number = 0;

  constructor(chunk: DatabaseChunk) {
    this.chunk = chunk;
    this.warnings = [...chunk.warnings];
  }

  /** The id of a tag, for `add` or `set`. One without a value is left out. */
  tag(name: string, value: string | number): number {
    return value ? this.store.add(name, String(value)) : NO_TAG;
  }

  tagAsItIs(name: string, value: string): number {
    return this.store.add(name, value);
  }

  column(name: string, valueOf: (stored: number) => string | number): Column {
    return new Column((stored) => this.tag(name, valueOf(stored)));
  }

  /** For a tag that the game cannot have yet. */
  add(id: number): void {
    if (id !== NO_TAG) this.tags[this.tagCount++] = id;
  }

  /** Takes the place of a tag of the same name. */
  set(id: number): void {
    const place = id === NO_TAG ? -1 : this.placeOf(this.store.names[id]);
    if (place < 0) this.add(id);
    else this.tags[place] = id;
  }

  valueOf(name: string): string | undefined {
    const place = this.placeOf(name);
    return place < 0 ? undefined : this.store.value(this.tags[place]);
  }

  /** The message goes on from the game's number and players. */
  warn(message: string): void {
    const [white = '?', black = '?'] = [this.valueOf('White'), this.valueOf('Black')];
    const players = white === '?' && black === '?' ? '' : ` (${white} – ${black})`;
    this.warnings.push({
      file: this.chunk.file,
      line: this.number,
      message: `Game ${this.number}${players} ${message}.`,
    });
  }

  /** `readGame` adds a game's tags and fills the draft, or throws an Unreadable. */
  readAll(draft: GameDraft, readGame: (index: number) => void): GameBatch {
    this.chunk.numbers.forEach((number, index) => {
      this.number = number;
      this.tagCount = 0;
      try {
        readGame(index);
        this.tags.length = this.tagCount;
        this.builder.add(this.tags, draft);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.warn(`was skipped, because ${error.message}`);
        this.builder.skip();
      }
    });
    return this.builder.finish(this.warnings);
  }

  private placeOf(name: string): number {
    for (let place = 0; place < this.tagCount; place++) if (this.store.names[this.tags[place]] === name) return place;
    return -1;
  }
}
