import { randomUUID } from 'node:crypto';
import type { SortValue } from '../../../engine/cql/evaluate/types.ts';
import type { Matches, QuerySource } from '../../../engine/search/types.ts';
import { UserError } from '../../../engine/user-error.ts';

const MAX_RESULTS = 8;

function joined(parts: Uint32Array[]): Uint32Array {
  const whole = new Uint32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** A search's matches: in the order found while it runs, and in the query's order once it is complete. */
export class Result {
  readonly handle = randomUUID();
  readonly query: QuerySource;
  complete = false;
  size = 0;
  private batches: Matches[] = [];
  private placeById?: Uint32Array;

  constructor(query: QuerySource) {
    this.query = query;
  }

  /** The same array until there are more matches, which lets the library keep its order. */
  get ids(): Uint32Array {
    return this.matches().ids;
  }

  add(batch: Matches): void {
    if (batch.ids.length === 0) return;
    this.batches.push(batch);
    this.size += batch.ids.length;
    this.placeById = undefined;
  }

  finish(all: Matches): void {
    this.batches = [];
    this.size = 0;
    this.add(all);
    this.complete = true;
  }

  matchOf(id: number): { ply: number; sortValues: SortValue[] } {
    const { ids, plies, sortValues } = this.matches();
    if (!this.placeById) {
      const places = new Uint32Array(ids.reduce((most, other) => Math.max(most, other), 0) + 1);
      ids.forEach((other, place) => (places[other] = place));
      this.placeById = places;
    }
    const place = this.placeById[id];
    return { ply: plies[place], sortValues: sortValues.map((values) => values[place]) };
  }

  private matches(): Matches {
    const { batches } = this;
    if (batches.length !== 1) {
      const ids = joined(batches.map((batch) => batch.ids));
      const plies = joined(batches.map((batch) => batch.plies));
      const sortValues = (batches.at(-1)?.sortValues ?? []).map((_, key) =>
        batches.flatMap((batch) => batch.sortValues[key] ?? []),
      );
      this.batches = [{ ids, plies, sortValues }];
    }
    return this.batches[0];
  }
}

/** The results that the page may still ask for, the one used longest ago first. */
export class Results {
  private readonly byHandle = new Map<string, Result>();

  /** Typing leaves many searches unfinished, so those go first and cannot push out the results on show. */
  keep(result: Result): void {
    this.byHandle.delete(result.handle);
    if (this.byHandle.size >= MAX_RESULTS) {
      const kept = [...this.byHandle.values()];
      this.byHandle.delete((kept.slice(0, -1).find(({ complete }) => !complete) ?? kept[0]).handle);
    }
    this.byHandle.set(result.handle, result);
  }

  get(handle: string): Result {
    const result = this.byHandle.get(handle);
    if (!result) throw new UserError('These results are no longer at hand. Run the search again.');
    this.keep(result);
    return result;
  }
}
