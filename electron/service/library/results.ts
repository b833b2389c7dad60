import { randomUUID } from 'node:crypto';
import type { SortValue } from '../../../engine/cql/evaluate/types.ts';
import { joinMatches } from '../../../engine/search/matches.ts';
import type { Matches, QuerySource } from '../../../engine/search/types.ts';
import { UserError } from '../../../engine/user-error.ts';

const MAX_RESULTS = 8;
/** Past this many matches in all, only a search's scope, its result and the one before are kept. */
const MAX_MATCHES = 4_000_000;
const MIN_RESULTS = 3;

export interface FirstMatch {
  ply: number;
  sortValues: SortValue[];
}

/** A search's matches: in the order found while it runs, and in the query's order once it is complete. */
export class Result {
  readonly handle = randomUUID();
  readonly query: QuerySource;
  complete = false;
  size = 0;
  private batches: Matches[] = [];
  private joinedIds?: Uint32Array;

  constructor(query: QuerySource) {
    this.query = query;
  }

  /** The same array until there are more matches, which lets the library keep its order. */
  get ids(): Uint32Array {
    return (this.joinedIds ??= joinMatches(this.batches, 0).ids);
  }

  add(batch: Matches): void {
    if (batch.ids.length === 0) return;
    this.batches.push(batch);
    this.size += batch.ids.length;
    this.joinedIds = undefined;
  }

  finish(all: Matches): void {
    this.batches = [all];
    this.size = all.ids.length;
    this.joinedIds = all.ids;
    this.complete = true;
  }

  /** A part of `ids`, without the cost of joining millions. */
  slice(offset: number, limit: number): number[] {
    const slice: number[] = [];
    let start = offset;
    for (const { ids } of this.batches) {
      slice.push(...ids.subarray(start, start + limit - slice.length));
      start = Math.max(0, start - ids.length);
    }
    return slice;
  }

  /** By id. One pass over the matches is quick, and spares an index as large as they are. */
  firstMatches(gameIds: number[]): Map<number, FirstMatch> {
    const wanted = new Uint8Array(Math.max(0, ...gameIds) + 1);
    for (const id of gameIds) wanted[id] = 1;
    const found = new Map<number, FirstMatch>();
    for (const { ids, plies, sortValues } of this.batches) {
      for (let place = 0; place < ids.length && found.size < gameIds.length; place++) {
        if (ids[place] >= wanted.length || wanted[ids[place]] === 0) continue;
        found.set(ids[place], { ply: plies[place], sortValues: sortValues.map((values) => values[place]) });
      }
    }
    return found;
  }
}

/** The results that the page may still ask for. */
export class Results {
  /** The one used longest ago comes first. */
  private kept: Result[] = [];

  /** Typing leaves many searches unfinished, so those go first and cannot push out the results on show. */
  keep(result: Result): void {
    this.kept = [...this.kept.filter((other) => other !== result), result];
    while (this.isOverfull()) {
      const unfinished = this.kept.slice(0, -2).findIndex(({ complete }) => !complete);
      this.kept.splice(Math.max(0, unfinished), 1);
    }
  }

  get(handle: string): Result {
    const result = this.kept.find((other) => other.handle === handle);
    if (!result) throw new UserError('These results are no longer at hand. Run the search again.');
    this.keep(result);
    return result;
  }

  private isOverfull(): boolean {
    const matches = this.kept.reduce((sum, { size }) => sum + size, 0);
    return this.kept.length > (matches > MAX_MATCHES ? MIN_RESULTS : MAX_RESULTS);
  }
}
