import { POOL_OF, type TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { Recent } from '../recent.ts';
import { markIds } from '../storage/id-lists.ts';
import type { WholeColumn } from '../storage/parts.ts';
import type { TextPool } from '../storage/text-pool.ts';
import { dateNumber, ratingOf, searchWords } from '../tag-values.ts';
import { FoldedTexts } from './folded-texts.ts';
import { countValues } from './order.ts';
import { RepeatedTexts } from './repeated-texts.ts';
import { textsContaining } from './text-search.ts';

/** Gives a whole number from 0 up for a text. */
export type Meaning = (text: string) => number;

/** What has been worked out of a pool. Pools only grow, so it only ever needs adding to. */
class PoolTables {
  readonly folded: FoldedTexts;
  readonly repeated = new RepeatedTexts();
  readonly meanings = new WeakMap<Meaning, Uint32Array>();

  constructor(pool: TextPool) {
    this.folded = new FoldedTexts(pool);
  }
}

const REMEMBERED = 16;

export const dateOrZero: Meaning = (text) => dateNumber(text) ?? 0;
export const ratingOrZero: Meaning = (text) => ratingOf(text) ?? 0;

/** Tables by text id, so that a text is looked at once however many games have it. Use it within `reader.read`. */
export class TextTables {
  readonly reader: LibraryReader;
  private readonly pools = new WeakMap<TextPool, PoolTables>();
  private remembered = new Recent<string, object>(REMEMBERED);
  private revision = -1;

  constructor(reader: LibraryReader) {
    this.reader = reader;
  }

  /** For a tag with few distinct texts. */
  map<Value>(tag: TagColumn, convert: (text: string) => Value, first = 0): Value[] {
    const pool = this.reader.pool(tag);
    const values: Value[] = [];
    for (let id = first, size = pool.size(); id < size; id++) values.push(convert(pool.text(id)));
    return values;
  }

  /** As `map`, and kept for as long as the function is. */
  meanings(tag: TagColumn, meaning: Meaning): Uint32Array {
    const { meanings } = this.tablesOf(tag);
    const known = meanings.get(meaning) ?? new Uint32Array(0);
    const fresh = this.map(tag, meaning, known.length);
    if (fresh.length === 0) return known;
    const all = new Uint32Array(known.length + fresh.length);
    all.set(known);
    all.set(fresh, known.length);
    meanings.set(meaning, all);
    return all;
  }

  /** 1 for each text that passes. */
  accepting(tag: TagColumn, passes: (text: string) => boolean): Uint8Array {
    return new Uint8Array(this.map(tag, (text) => Number(passes(text))));
  }

  /** For names, of which there may be millions. */
  folded(tag: TagColumn): FoldedTexts {
    return this.tablesOf(tag).folded.catchUp();
  }

  /** Spares the pool a run of strings for one of them, if the bytes are at hand. */
  text(tag: TagColumn, id: number): string {
    const { folded } = this.tablesOf(tag);
    return id < folded.size ? folded.text(id) : this.reader.pool(tag).text(id);
  }

  /** 1 for each of the text ids. */
  marking(tag: TagColumn, textIds: Uint32Array | number[]): Uint8Array {
    return markIds(textIds, this.reader.pool(tag).size() - 1);
  }

  /** 1 for each text that has the words of `text`. */
  containing(tag: TagColumn, text: string): Uint8Array {
    // Players are worth keeping, since most calls need them.
    const texts = POOL_OF[tag] === 'player' ? this.folded(tag) : this.tablesOf(tag).folded;
    return this.marking(tag, textsContaining(texts, searchWords(text)));
  }

  /** The live games with each text in any of these columns of one pool. A text that has several ids may have games under each. */
  gamesByText(...tags: TagColumn[]): Uint32Array {
    return this.remember(tags.join(), () => {
      const counts = new Uint32Array(this.reader.pool(tags[0]).size());
      for (const tag of tags) countValues(this.reader.liveIds(), this.reader.column(tag), counts);
      return counts;
    });
  }

  repeated(tag: TagColumn): RepeatedTexts {
    return this.tablesOf(tag).repeated.catchUp(this.folded(tag));
  }

  /** By game id, the text id of its `Date`, or of its `UTCDate` where only that gives a year. */
  dates(): WholeColumn {
    return this.remember('dates', () => {
      const [own, universal] = [this.reader.column('Date'), this.reader.column('UTCDate')];
      const known = this.meanings('Date', dateOrZero);
      let dates = own;
      for (let id = 1; id < own.length; id++) {
        if (universal[id] === 0 || known[own[id]] !== 0 || known[universal[id]] === 0) continue;
        if (dates === own) dates = new Uint32Array(own);
        dates[id] = universal[id];
      }
      return dates;
    });
  }

  /** Keeps a value until the library changes. */
  remember<Value extends object>(key: string, make: () => Value): Value {
    const { revision } = this.reader.connection;
    if (revision !== this.revision) this.remembered = new Recent(REMEMBERED);
    this.revision = revision;
    return this.remembered.get(key, make) as Value;
  }

  private tablesOf(tag: TagColumn): PoolTables {
    const pool = this.reader.pool(tag);
    let tables = this.pools.get(pool);
    if (!tables) this.pools.set(pool, (tables = new PoolTables(pool)));
    return tables;
  }
}
