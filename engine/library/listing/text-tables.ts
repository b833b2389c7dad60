import { POOL_OF, type TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { Recent } from '../recent.ts';
import { foldText } from '../tag-values.ts';

/** What a text sorts by; null for an unknown value. */
export type SortValue = (text: string) => string | number | null;

export interface Ranking {
  /** By text id. Equal values share a rank. */
  ranks: Uint32Array;
  /** The last rank, which the unknown values have. */
  unknown: number;
}

/** Tables by text id, so that a text is looked at once however many games have it. */
export class TextTables {
  private readonly reader: LibraryReader;
  // Pools only grow, so a table is good for as long as its pool keeps its size.
  private readonly foldings = new Recent<string, string[]>(3);
  private readonly rankings = new Recent<string, Ranking>(4);

  constructor(reader: LibraryReader) {
    this.reader = reader;
  }

  map<Value>(tag: TagColumn, convert: (text: string) => Value): Value[] {
    const pool = this.reader.pool(tag);
    const values: Value[] = [];
    for (let id = 0, size = pool.size(); id < size; id++) values.push(convert(pool.text(id)));
    return values;
  }

  /** 1 for each text that passes. */
  accepting(tag: TagColumn, passes: (text: string) => boolean): Uint8Array {
    return new Uint8Array(this.map(tag, (text) => Number(passes(text))));
  }

  /**
   * 1 for each text in which all of these folded words start a word, so that "tal" finds Tal and not Rozentalis. If there is
   * no such text, 1 for each that holds them anywhere.
   */
  containing(tag: TagColumn, words: string[]): Uint8Array {
    const texts = this.folded(tag);
    const anywhere = new Uint8Array(texts.map((text) => Number(words.every((word) => text.includes(word)))));
    const atStarts = anywhere.map((holds, id) => Number(holds && words.every((word) => startsAWord(texts[id], word))));
    return atStarts.includes(1) ? atStarts : anywhere;
  }

  folded(tag: TagColumn): string[] {
    return this.foldings.get(this.keyOf(tag), () => this.map(tag, foldText));
  }

  /** A pool must always be ranked by the same `sortValue`. */
  ranking(tag: TagColumn, sortValue: SortValue): Ranking {
    return this.rankings.get(this.keyOf(tag), () => rank(this.map(tag, sortValue)));
  }

  private keyOf(tag: TagColumn): string {
    return `${POOL_OF[tag]} ${this.reader.tagTextCount(tag)}`;
  }
}

function startsAWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (at === 0 || !/[\p{L}\p{N}]/u.test(text[at - 1])) return true;
  }
  return false;
}

function rank(values: ReturnType<SortValue>[]): Ranking {
  const rankOf = new Map<ReturnType<SortValue>, number>();
  for (let id = 0; id < values.length; id++) if (values[id] !== null) rankOf.set(values[id], 0);
  const known = [...rankOf.keys()];
  // Strings sort several times as fast without a comparator.
  known.sort(typeof known[0] === 'number' ? (a, b) => Number(a) - Number(b) : undefined);
  for (let place = 0; place < known.length; place++) rankOf.set(known[place], place);
  const ranks = new Uint32Array(values.length);
  for (let id = 0; id < values.length; id++) ranks[id] = rankOf.get(values[id]) ?? known.length;
  return { ranks, unknown: known.length };
}
