import { BLOCK_GAMES, blockCount, firstIdOf } from '../blocks.ts';
import { recordOf } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { Hash } from '../records/identity.ts';
import { datesConflict, roundsConflict } from './conflicts.ts';

const FIELDS = ['keyLow', 'keyHigh', 'notesLow', 'notesHigh', 'Date', 'Round'] as const;
const [KEY_LOW, KEY_HIGH, NOTES_LOW, NOTES_HIGH, DATE, ROUND] = FIELDS.keys();
const STRIDE = FIELDS.length;

/** The columns that tell whether two games are copies. */
type IdentityColumns = Record<(typeof FIELDS)[number], ArrayLike<number>>;

/**
 * How many games with the same moves and players are compared with each newcomer. Further ones are filed by their date,
 * round and annotations too, and so found only by exact copies: a file of one game in a million rounds stays linear.
 */
const CROWD = 32;

/** A hash table of games, in typed arrays: about 35 bytes a game. */
export class DuplicateIndex {
  private readonly reader: LibraryReader;
  /** Whether a game with annotations counts as a copy of one that has others, or none. */
  private readonly ignoreNotes: boolean;
  /** The fields of each game, by id. */
  private fields: Uint32Array<ArrayBuffer>;
  /** Game ids, with 0 for a free place. */
  private table: Uint32Array;
  private count = 0;

  constructor(reader: LibraryReader, { ignoreNotes }: { ignoreNotes: boolean }) {
    const { games } = reader.connection;
    this.reader = reader;
    this.ignoreNotes = ignoreNotes;
    this.fields = new Uint32Array((games + 1) * STRIDE);
    this.table = new Uint32Array(2 ** Math.ceil(Math.log2(games * 2 + 1024)));
  }

  /** An index of the library's live games, for an import to ask. */
  static ofLibrary(reader: LibraryReader): DuplicateIndex {
    const index = new DuplicateIndex(reader, { ignoreNotes: false });
    for (let block = 0; block < blockCount(reader.connection.games); block++) index.addBlock(block);
    return index;
  }

  /** Adds the live games of a stored block, and reports those that are copies. */
  addBlock(block: number, onCopy?: (id: number, original: number) => void): void {
    const numbers = this.reader.numbers();
    const columns = recordOf(FIELDS, (column) => this.reader.blockColumn(block, column));
    for (let slot = 0, id = firstIdOf(block); slot < columns.Date.length; slot++, id++) {
      if (numbers[id] === 0) continue;
      const original = this.findOriginal(id, columns, slot);
      if (original !== 0) onCopy?.(id, original);
      // A copy may lack a date or round that its original has, and so match games that the original does not.
      if (original === 0 || !this.agree(id, original, DATE, ROUND)) this.add(id);
    }
  }

  /** Adds a new game under `id`, unless it is a copy. Tells whether it did. */
  admit(id: number, columns: IdentityColumns, slot: number): boolean {
    const isNew = this.findOriginal(id, columns, slot) === 0;
    if (isNew) this.add(id);
    return isNew;
  }

  /** The id of a game of which this one is a copy, or 0. */
  private findOriginal(id: number, columns: IdentityColumns, slot: number): number {
    const at = id * STRIDE;
    if (at >= this.fields.length) {
      const capacity = Math.ceil(id * 1.5) + BLOCK_GAMES;
      this.fields = new Uint32Array(this.fields.buffer.transfer(capacity * STRIDE * Uint32Array.BYTES_PER_ELEMENT));
    }
    const { fields } = this;
    fields[at + KEY_LOW] = columns.keyLow[slot];
    fields[at + KEY_HIGH] = columns.keyHigh[slot];
    fields[at + NOTES_LOW] = columns.notesLow[slot];
    fields[at + NOTES_HIGH] = columns.notesHigh[slot];
    fields[at + DATE] = columns.Date[slot];
    fields[at + ROUND] = columns.Round[slot];
    return this.search(id, fields[at + KEY_LOW]) || (this.isCrowded(id) ? this.search(id, this.exactHash(id)) : 0);
  }

  private search(id: number, hash: number): number {
    const { table } = this;
    const mask = table.length - 1;
    for (let place = hash & mask; table[place] !== 0; place = (place + 1) & mask) {
      if (this.isCopy(id, table[place])) return table[place];
    }
    return 0;
  }

  private add(id: number): void {
    if (++this.count * 2 > this.table.length) {
      const old = this.table;
      this.table = new Uint32Array(old.length * 2);
      for (let place = 0; place < old.length; place++) if (old[place] !== 0) this.place(old[place]);
    }
    this.place(id);
  }

  private place(id: number): void {
    const { table } = this;
    const mask = table.length - 1;
    let place = (this.isCrowded(id) ? this.exactHash(id) : this.fields[id * STRIDE + KEY_LOW]) & mask;
    while (table[place] !== 0) place = (place + 1) & mask;
    table[place] = id;
  }

  private isCrowded(id: number): boolean {
    const { table } = this;
    const mask = table.length - 1;
    let same = 0;
    for (let place = this.fields[id * STRIDE + KEY_LOW] & mask; table[place] !== 0; place = (place + 1) & mask) {
      if (this.agree(id, table[place], KEY_LOW, KEY_HIGH) && ++same === CROWD) return true;
    }
    return false;
  }

  private exactHash(id: number): number {
    const hash = new Hash();
    for (let field = 0; field < STRIDE; field++) hash.add(this.fields[id * STRIDE + field]);
    return hash.low;
  }

  private agree(id: number, other: number, firstField: number, lastField: number): boolean {
    for (let field = firstField; field <= lastField; field++) {
      if (this.fields[id * STRIDE + field] !== this.fields[other * STRIDE + field]) return false;
    }
    return true;
  }

  private isCopy(id: number, other: number): boolean {
    if (!this.agree(id, other, KEY_LOW, KEY_HIGH)) return false;
    const hasNotes = !this.ignoreNotes && this.fields[id * STRIDE + NOTES_LOW] !== 0;
    if (hasNotes && !this.agree(id, other, NOTES_LOW, NOTES_HIGH)) return false;
    return !this.conflict(id, other, 'Round', roundsConflict) && !this.conflict(id, other, 'Date', datesConflict);
  }

  private conflict(id: number, other: number, tag: 'Date' | 'Round', test: (a: string, b: string) => boolean): boolean {
    const field = tag === 'Date' ? DATE : ROUND;
    if (this.agree(id, other, field, field)) return false;
    const pool = this.reader.pool(tag);
    return test(pool.text(this.fields[id * STRIDE + field]), pool.text(this.fields[other * STRIDE + field]));
  }
}
