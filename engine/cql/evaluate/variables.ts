import { SquareSet } from '../../chess/square-set.ts';
import type { Slot, Variable } from '../syntax/tree.ts';
import type { GamePosition } from './game-position.ts';
import { compareData, printValue, type Datum } from './values.ts';

/** Sets are equal by content, so a Map needs a plain stand-in for them. */
const plainKey = (key: Datum): string | number | GamePosition =>
  key instanceof SquareSet ? `${key.lo} ${key.hi}` : key;

class Dictionary {
  private readonly entries = new Map<string | number | GamePosition, { key: Datum; value: Datum }>();

  private additions = 0;

  get size(): number {
    return this.entries.size;
  }

  get(key: Datum): Datum | undefined {
    return this.entries.get(plainKey(key))?.value;
  }

  set(key: Datum, value: Datum): void {
    const { size } = this;
    this.entries.set(plainKey(key), { key, value });
    this.additions += this.size - size;
  }

  delete(key: Datum): void {
    this.entries.delete(plainKey(key));
  }

  clear(): void {
    this.entries.clear();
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
  private readonly declared: readonly Variable[];

  constructor(declared: readonly Variable[]) {
    this.declared = declared;
    this.values = declared.map(({ persistent, type }) => (persistent ? PERSISTENT_START[type] : undefined));
  }

  dictionary(slot: Slot): Dictionary {
    const dictionary = this.dictionaries.get(slot) ?? new Dictionary();
    this.dictionaries.set(slot, dictionary);
    return dictionary;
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

  persistentLines(): string[] {
    return this.declared.flatMap(({ name, type, persistent, quiet }, slot) => {
      if (!persistent || quiet || type === 'dictionary') return [];
      const value = this.values[slot];
      return `${name}: ${value === undefined ? '<unbound>' : quoted(value)}`;
    });
  }
}

export const quoted = (value: Datum): string => (typeof value === 'string' ? `"${value}"` : printValue(value));
