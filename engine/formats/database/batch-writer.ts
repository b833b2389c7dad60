// A thread's part in reading a database: tags, and the account of what could not be read.
import { BatchBuilder, type GameBatch, type InputWarning } from '../../packed/game-batch.ts';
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

/** ChessBase and Scid both pack a date as year, month (4 bits) and day (5 bits), with 0 for unknown. */
export function packedDate(date: number): string {
  const field = (value: number, digits: number, most: number): string =>
    value > 0 && value <= most ? String(value).padStart(digits, '0') : '?'.repeat(digits);
  return `${field(date >>> 9, 4, 9999)}.${field((date >> 5) & 15, 2, 12)}.${field(date & 31, 2, 31)}`;
}

/** From 0 for A00 to 499 for E99; '' for any other number. */
export const ecoCode = (number: number): string =>
  number >= 0 && number < 500 ? 'ABCDE'[Math.floor(number / 100)] + String(number % 100).padStart(2, '0') : '';

export class BatchWriter {
  private readonly builder = new BatchBuilder();
  private readonly chunk: DatabaseChunk;
  private readonly warnings: InputWarning[];
  /** By id. */
  private readonly names: string[] = [];
  private readonly values: string[] = [];
  private readonly tags: number[] = [];
  private number = 0;

  constructor(chunk: DatabaseChunk) {
    this.chunk = chunk;
    this.warnings = [...chunk.warnings];
  }

  /** The id of a tag, for `add` or `set`. One without a value is left out. */
  tag(name: string, value: string | number): number {
    return value ? this.tagAsItIs(name, String(value)) : NO_TAG;
  }

  tagAsItIs(name: string, value: string): number {
    const id = this.builder.tag(name, value);
    this.names[id] = name;
    this.values[id] = value;
    return id;
  }

  /** Gives the id of the tag for each number that the database stores. */
  column(name: string, valueOf: (stored: number) => string | number): (stored: number) => number {
    return remembered((stored) => this.tag(name, valueOf(stored)));
  }

  /** For a tag that the game cannot have yet. */
  add(id: number): void {
    if (id !== NO_TAG) this.tags.push(id);
  }

  /** Takes the place of a tag of the same name. */
  set(id: number): void {
    if (id !== NO_TAG) this.tags[this.placeOf(this.names[id])] = id;
  }

  valueOf(name: string): string | undefined {
    return this.values[this.tags[this.placeOf(name)]];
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
      this.tags.length = 0;
      try {
        readGame(index);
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
    const { tags, names } = this;
    let place = 0;
    while (place < tags.length && names[tags[place]] !== name) place++;
    return place;
  }
}
