import type { WholeColumn } from '../storage/parts.ts';
import { END } from './fold-json-code.ts';
import type { FoldedTexts } from './folded-texts.ts';
import type { Order } from './order.ts';

/** Games that belong between `start` and `end`, whose texts share the first `depth` bytes, but are not yet in order. */
interface Stretch {
  start: number;
  end: number;
  depth: number;
  /** Present while its games have not even been picked out: they are those with this first key. */
  key?: number;
}

/** The first key of a game whose text is unknown. No folded text has this byte. */
const UNKNOWN = 0;

/** Up to this many games, an insertion sort is quicker than counting. */
const FEW = 24;

/**
 * A stable radix sort of games by a text, from its first byte on, that splits only the stretches which are asked for. A page
 * costs a pass or two over the games, however many distinct texts they have.
 */
export class TextOrder implements Order {
  readonly length: number;
  private readonly texts: FoldedTexts;
  private readonly descending: boolean;
  private readonly given: Uint32Array;
  private readonly values: WholeColumn;
  /** Beside `given`: the first byte in which the texts differ. */
  private readonly firstKeys: Uint8Array;
  /** Filled in a stretch at a time, since memory that is never touched costs nothing. */
  private readonly ids: Uint32Array;
  /** Beside `ids`: where each game's text starts. */
  private readonly starts: Uint32Array;
  private unsorted: Stretch[] = [];
  private readonly places = new Uint32Array(256);
  private spare = { ids: new Uint32Array(0), starts: new Uint32Array(0), keys: new Uint8Array(0) };

  constructor(ids: Uint32Array, values: WholeColumn, texts: FoldedTexts, descending: boolean) {
    this.length = ids.length;
    this.texts = texts;
    this.descending = descending;
    this.ids = new Uint32Array(ids.length);
    this.starts = new Uint32Array(ids.length);
    this.given = ids;
    this.values = values;
    this.firstKeys = new Uint8Array(ids.length);
    const depth = this.sharedAtFirst();
    this.countFirstKeys(depth);
    this.forEachKey(0, (key, start, end) => this.unsorted.push({ start, end, depth: depth + 1, key }));
  }

  subarray(from: number, to: number): Uint32Array {
    const stack = this.unsorted;
    this.unsorted = [];
    for (let stretch = stack.pop(); stretch; stretch = stack.pop()) {
      if (stretch.start < to && stretch.end > from) this.split(stretch, stack);
      else this.unsorted.push(stretch);
    }
    return this.ids.subarray(from, to);
  }

  indexOf(id: number): number {
    const own = this.given.indexOf(id);
    if (own < 0) return -1;
    const unpicked = this.unsorted.findIndex(({ key }) => key === this.firstKeys[own]);
    if (unpicked >= 0) this.split(this.unsorted.splice(unpicked, 1)[0], this.unsorted);
    for (let place = this.ids.indexOf(id); ;) {
      const index = this.unsorted.findIndex(({ start, end }) => start <= place && place < end);
      if (index < 0) return place;
      const [stretch] = this.unsorted.splice(index, 1);
      this.split(stretch, this.unsorted);
      place = this.ids.indexOf(id, stretch.start);
    }
  }

  /** How many bytes all the known texts share, as web addresses may. The END of equal texts does not count. */
  private sharedAtFirst(): number {
    const { given, values, texts } = this;
    const { bytes, starts } = texts;
    const known = given.find((id) => !texts.isUnknown(values[id]));
    if (known === undefined) return 0;
    const model = starts[values[known]];
    let shared = starts[values[known] + 1] - model - 1;
    for (let index = 0; index < given.length && shared > 0; index++) {
      const value = values[given[index]];
      const other = starts[value];
      let same = 0;
      while (same < shared && bytes[other + same] === bytes[model + same]) same++;
      if (same < shared && !texts.isUnknown(value)) shared = same;
    }
    return shared;
  }

  private countFirstKeys(depth: number): void {
    const { given, values, texts, firstKeys, places } = this;
    const { bytes, starts } = texts;
    for (let index = 0; index < given.length; index++) {
      const value = values[given[index]];
      firstKeys[index] = texts.isUnknown(value) ? UNKNOWN : bytes[starts[value] + depth];
    }
    for (let index = 0; index < given.length; index++) places[firstKeys[index]]++;
  }

  /** Turns the counts in `places` into the first place of each key, and shows each key that has games. */
  private forEachKey(start: number, visit: (key: number, start: number, end: number) => void): void {
    const { places } = this;
    for (let step = 1, place = start; step <= 256; step++) {
      const key = (this.descending ? -step : step) & 255;
      const count = places[key];
      if (count > 0) visit(key, place, place + count);
      places[key] = place;
      place += count;
    }
  }

  private pickOut({ start, end, depth, key }: Stretch, rest: Stretch[]): void {
    const { given, values, firstKeys, ids, starts, texts } = this;
    for (let index = 0, place = start; place < end; index++) {
      if (firstKeys[index] !== key) continue;
      ids[place] = given[index];
      starts[place++] = texts.starts[values[given[index]]];
    }
    if (key !== UNKNOWN && key !== END) rest.push({ start, end, depth });
  }

  /** Orders a stretch by the first byte in which its texts differ, and adds the parts that need more to `rest`. */
  private split(stretch: Stretch, rest: Stretch[]): void {
    const { start, end } = stretch;
    if (stretch.key !== undefined) return this.pickOut(stretch, rest);
    if (end - start <= FEW) return this.sortFew(stretch);
    const depth = this.sharedBytes(stretch);
    if (depth < 0) return;
    if (this.spare.ids.length < end - start) {
      const length = end - start;
      this.spare = { ids: new Uint32Array(length), starts: new Uint32Array(length), keys: new Uint8Array(length) };
    }
    this.countKeys(start, end, depth);
    this.forEachKey(start, (key, first, last) => {
      if (last - first > 1 && key !== END) rest.push({ start: first, end: last, depth: depth + 1 });
    });
    this.distribute(start, end);
  }

  /** How many bytes all the texts share, or -1 if they are equal. */
  private sharedBytes({ start, end, depth }: Stretch): number {
    const { starts } = this;
    const { bytes } = this.texts;
    const model = starts[start];
    let shared = depth;
    while (bytes[model + shared++] !== END);
    for (let index = start + 1; index < end && shared > depth; index++) {
      const other = starts[index];
      if (other === model) continue;
      let same = depth;
      while (same < shared && bytes[other + same] === bytes[model + same]) same++;
      shared = same;
    }
    return shared > depth && bytes[model + shared - 1] === END ? -1 : shared;
  }

  private countKeys(start: number, end: number, depth: number): void {
    const { starts, places } = this;
    const { bytes } = this.texts;
    const { keys } = this.spare;
    places.fill(0);
    for (let index = start; index < end; index++) keys[index - start] = bytes[starts[index] + depth];
    for (let index = 0; index < end - start; index++) places[keys[index]]++;
  }

  private distribute(start: number, end: number): void {
    const { ids, starts, places, spare } = this;
    spare.ids.set(ids.subarray(start, end));
    spare.starts.set(starts.subarray(start, end));
    for (let index = 0; index < end - start; index++) {
      const place = places[spare.keys[index]]++;
      ids[place] = spare.ids[index];
      starts[place] = spare.starts[index];
    }
  }

  private sortFew({ start, end, depth }: Stretch): void {
    const { ids, starts } = this;
    for (let index = start + 1; index < end; index++) {
      const id = ids[index];
      const text = starts[index];
      let place = index;
      for (; place > start && this.precedes(text + depth, starts[place - 1] + depth); place--) {
        ids[place] = ids[place - 1];
        starts[place] = starts[place - 1];
      }
      ids[place] = id;
      starts[place] = text;
    }
  }

  private precedes(one: number, other: number): boolean {
    const { bytes } = this.texts;
    for (; bytes[one] === bytes[other]; one++, other++) if (bytes[one] === END) return false;
    return bytes[one] < bytes[other] !== this.descending;
  }
}
