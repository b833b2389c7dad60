import { SquareSet } from '../../chess/square-set.ts';
import type { Slot, Variable } from '../syntax/tree.ts';
import type { GamePosition } from './game-position.ts';
import { excessOf, type Amount } from './limits.ts';
import { compareData, printValue, type Datum } from './values.ts';

/** Sets are equal by content, so a Map needs a plain stand-in for them. */
const plainKey = (key: Datum): string | number | GamePosition =>
  key instanceof SquareSet ? `${key.lo} ${key.hi}` : key;

const lengthOf = (datum: Datum): number => (typeof datum === 'string' ? datum.length : 0);

export class Dictionary {
  private entries = new Map<string | number | GamePosition, { key: Datum; value: Datum }>();
  /** The characters of its keys and values. */
  private length = 0;
  private additions = 0;
  /** Of all the query's dictionaries. */
  private readonly total: Amount;

  constructor(total: Amount) {
    this.total = total;
  }

  get size(): number {
    return this.entries.size;
  }

  get(key: Datum): Datum | undefined {
    return this.entries.get(plainKey(key))?.value;
  }

  set(key: Datum, value: Datum): void {
    const entry = this.entries.get(plainKey(key));
    if (entry) {
      this.grow(0, lengthOf(value) - lengthOf(entry.value));
      entry.value = value;
      return;
    }
    this.entries.set(plainKey(key), { key, value });
    this.grow(1, lengthOf(key) + lengthOf(value));
    this.additions++;
  }

  delete(key: Datum): void {
    const value = this.get(key);
    if (value === undefined) return;
    this.entries.delete(plainKey(key));
    this.grow(-1, -lengthOf(key) - lengthOf(value));
  }

  /** Gives a function that puts the entries back, once any later ones are gone again. */
  clear(): () => void {
    const { entries, length } = this;
    this.grow(-entries.size, -length);
    this.entries = new Map();
    return () => {
      this.entries = entries;
      this.grow(entries.size, length);
    };
  }

  private grow(count: number, length: number): void {
    this.length += length;
    this.total.count += count;
    this.total.length += length;
  }

  /** Ascending. Keys that are added or removed ahead of the latest one are seen. */
  *keys(): Generator<Datum> {
    const descending = (): Datum[] =>
      Array.from(this.entries.values(), ({ key }) => key)
        .sort(compareData)
        .reverse();
    let ahead = descending();
    for (let key = ahead.pop(); key !== undefined; key = ahead.pop()) {
      const { additions } = this;
      if (this.get(key) !== undefined) yield key;
      if (this.additions !== additions) ahead = descending().filter((other) => compareData(other, key) > 0);
    }
  }
}

const PERSISTENT_START: Partial<Record<Variable['type'], Datum>> = { number: 0, string: '', set: SquareSet.EMPTY };

/** The variables of a query, by slot. */
export class Variables {
  /** Undefined while unbound. A piece variable holds its PieceId. */
  readonly values: (Datum | undefined)[];
  private readonly dictionaries = new Map<Slot, Dictionary>();
  private readonly entries: Amount = { count: 0, length: 0 };
  private readonly declared: readonly Variable[];

  constructor(declared: readonly Variable[]) {
    this.declared = declared;
    this.values = declared.map(({ persistent, type }) => (persistent ? PERSISTENT_START[type] : undefined));
  }

  dictionary(slot: Slot): Dictionary {
    let dictionary = this.dictionaries.get(slot);
    if (!dictionary) this.dictionaries.set(slot, (dictionary = new Dictionary(this.entries)));
    return dictionary;
  }

  /** The limit that the dictionaries are past, if any. */
  excess(): string | undefined {
    return excessOf(this.entries, 'entries');
  }

  beginGame(): void {
    for (let slot = 0; slot < this.declared.length; slot++) {
      if (!this.declared[slot].persistent) this.unbind(slot);
    }
  }

  unbind(slot: Slot): void {
    this.values[slot] = undefined;
    this.dictionaries.get(slot)?.clear();
  }
}

export const quoted = (value: Datum): string => (typeof value === 'string' ? `"${value}"` : printValue(value));
