import type { WholeColumn } from '../storage/parts.ts';

/** Game ids in some order. A plain array of them is one too. */
export interface Order {
  readonly length: number;
  subarray(start: number, end: number): Uint32Array;
  /** -1 for a game that is not among them. */
  indexOf(id: number): number;
}

export interface Ranking {
  /** By value. Equal ones share a rank. */
  ranks: Uint32Array;
  /** The last rank, which the unknown values have. */
  unknown: number;
}

/** How many games before and after a page are put in order with it, for the pages that scrolling asks for next. */
const MARGIN = 20_000;

/** Adds to `counts` how many of the games have each value. */
export function countValues(ids: Uint32Array, values: WholeColumn, counts: Uint32Array): Uint32Array {
  for (let index = 0; index < ids.length; index++) counts[values[ids[index]]]++;
  return counts;
}

/**
 * A stable counting sort that places only the games asked for. Scattering four million ids over memory takes several times
 * as long as the pass that picks out a page's.
 */
export class RankedOrder implements Order {
  readonly length: number;
  private readonly ids: Uint32Array;
  private readonly values: WholeColumn;
  private readonly ranks: Uint32Array;
  /** By rank, the place of its first game. */
  private readonly starts: Uint32Array;
  private windowStart = 0;
  private window: Uint32Array = new Uint32Array(0);

  constructor(ids: Uint32Array, values: WholeColumn, { ranks, unknown }: Ranking, descending: boolean) {
    this.length = ids.length;
    this.ids = ids;
    this.values = values;
    this.ranks = descending ? ranks.map((rank) => (rank === unknown ? rank : unknown - 1 - rank)) : ranks;
    const counts = countValues(ids, values, new Uint32Array(ranks.length));
    const starts = (this.starts = new Uint32Array(unknown + 2));
    for (let value = 0; value < counts.length; value++) starts[this.ranks[value] + 1] += counts[value];
    for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  }

  subarray(from: number, to: number): Uint32Array {
    const [start, end] = [Math.min(from, this.length), Math.min(to, this.length)];
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      this.windowStart = Math.max(0, start - MARGIN);
      this.window = this.place(this.windowStart, Math.min(end + MARGIN, this.length));
    }
    return this.window.subarray(start - this.windowStart, end - this.windowStart);
  }

  indexOf(id: number): number {
    const { ids, values, ranks } = this;
    const index = ids.indexOf(id);
    if (index < 0) return -1;
    const rank = ranks[values[id]];
    let place = this.starts[rank];
    for (let earlier = 0; earlier < index; earlier++) if (ranks[values[ids[earlier]]] === rank) place++;
    return place;
  }

  private place(start: number, end: number): Uint32Array {
    const { ids, values, ranks, starts } = this;
    const next = starts.slice();
    const reachesWindow = new Uint8Array(ranks.length);
    for (let value = 0; value < ranks.length; value++) {
      if (starts[ranks[value]] < end && starts[ranks[value] + 1] > start) reachesWindow[value] = 1;
    }
    const window = new Uint32Array(end - start);
    for (let index = 0; index < ids.length; index++) {
      const value = values[ids[index]];
      if (reachesWindow[value] === 0) continue;
      const place = (next[ranks[value]]++ - start) >>> 0;
      // One comparison serves both ends, as a place before the start wraps round to a huge number.
      if (place < window.length) window[place] = ids[index];
    }
    return window;
  }
}
