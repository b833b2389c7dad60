import type { PoolName } from '../columns.ts';
import { joinTexts, textAt, type JoinedTexts } from '../joined-texts.ts';
import { parseJson } from './compression.ts';
import { hashText, TextIndex } from './text-index.ts';

/** Texts with consecutive ids, as a JSON array. */
export interface TextRun {
  first: number;
  count: number;
  json: Uint8Array;
}

export interface NewTexts {
  first: number;
  texts: string[];
}

interface TextSource {
  count(): number;
  run(id: number): TextRun;
}

interface OpenRun extends JoinedTexts {
  first: number;
}

/** Any game may name any player, whereas a text of another kind mostly belongs to games that lie together. */
const keptBytes = (pool: PoolName): number => (pool === 'player' ? 160 : 32) << 20;

/**
 * Finding a text again takes its run. Players recur in any order, so the index must not reach further than the kept runs
 * do, or most games would each unpack one.
 */
const indexedBytes = (pool: PoolName): number => (pool === 'player' ? keptBytes(pool) * 0.875 : Infinity);

/** As `bytesOf` counts it. */
const sizeOf = (text: string): number => text.length + Uint32Array.BYTES_PER_ELEMENT;

/**
 * Reading millions of texts to save one game would take seconds. So a writer looks at the newest ones, and at more the
 * more games it writes. A text that it misses gets a second id.
 */
const TEXTS_SEEN_AT_ONCE = 100_000;
const TEXTS_SEEN_PER_GAME = 100;

/** The distinct texts of one kind of tag. Ids count from 1 and never change their meaning. */
export class TextPool {
  private readonly name: PoolName;
  private readonly source: TextSource;
  /** By ascending id. */
  private runs: OpenRun[] = [];
  private bytes = 0;
  private index?: TextIndex;
  /** The ids that `index` has been shown. */
  private seen = { first: 1, end: 1 };
  private allowance = TEXTS_SEEN_AT_ONCE;
  private fresh?: NewTexts;

  constructor(name: PoolName, source: TextSource) {
    this.name = name;
    this.source = source;
  }

  /** Every stored id is below this. */
  size(): number {
    return this.source.count();
  }

  /** The text, or '' for the id 0. */
  text(id: number): string {
    if (id === 0) return '';
    if (this.fresh && id >= this.fresh.first) return this.fresh.texts[id - this.fresh.first];
    const run = this.runOf(id);
    return textAt(run, id - run.first);
  }

  /** The run that holds `id`, neither parsed nor kept. Its buffer is the caller's, unless Node has pooled it. */
  storedRun(id: number): TextRun {
    return this.source.run(id);
  }

  /**
   * Lends `work` a function that gives the id of a text, new if need be, for the tags of some games. The caller must
   * store the new texts, or else forget this pool.
   */
  intern(games: number, work: (idOf: (text: string) => number) => void): NewTexts {
    const fresh: NewTexts = { first: this.size(), texts: [] };
    const index = this.indexBelow(fresh.first, games);
    this.fresh = fresh;
    work((text) => {
      const hash = hashText(text);
      let id = index.find(text, hash, this);
      if (id === 0) index.add(hash, (id = fresh.first + fresh.texts.push(text) - 1), sizeOf(text));
      return id;
    });
    this.fresh = undefined;
    this.seen.end = fresh.first + fresh.texts.length;
    return fresh;
  }

  private indexBelow(size: number, games: number): TextIndex {
    if (!this.index || this.seen.end !== size) {
      // Another process has added texts.
      this.index = new TextIndex({ mostBytes: indexedBytes(this.name) });
      this.seen = { first: size, end: size };
      this.allowance = TEXTS_SEEN_AT_ONCE;
    }
    const { index, seen } = this;
    this.allowance += games * TEXTS_SEEN_PER_GAME;
    while (this.allowance > 0 && seen.first > 1) {
      const { first, count, json } = this.source.run(seen.first - 1);
      if (!index.hasRoomFor(count, json.length + count * sizeOf(''))) seen.first = 1;
      else {
        parseJson<string[]>(json).forEach((text, place) => index.add(hashText(text), first + place, sizeOf(text)));
        seen.first = first;
      }
      this.allowance -= count;
    }
    return index;
  }

  private runOf(id: number): OpenRun {
    let low = 0;
    let high = this.runs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const run = this.runs[middle];
      if (id < run.first) high = middle;
      else if (id >= run.first + run.starts.length - 1) low = middle + 1;
      else return run;
    }
    const run = openRun(this.source.run(id));
    this.runs.splice(low, 0, run);
    this.bytes += bytesOf(run);
    if (this.bytes > keptBytes(this.name)) {
      // Dropping the least recent would cost every look-up some bookkeeping.
      this.runs = this.runs.filter((other, place) => other === run || place % 4 !== 0);
      this.bytes = this.runs.reduce((sum, other) => sum + bytesOf(other), 0);
    }
    return run;
  }
}

const bytesOf = ({ joined, starts }: OpenRun): number => joined.length + starts.byteLength;

const openRun = ({ first, json }: TextRun): OpenRun => ({ first, ...joinTexts(parseJson(json)) });
