import type { View, ViewPage, ViewRow } from '../../electron/service/api.ts';
import { failureOf, service } from '../app/service.ts';

export interface RowSource {
  view: View;
  /** The same for as long as it is the same list to the user, even if its rows change. */
  key: string;
  /** The names of the values that the rows' matches are sorted by. */
  sortLabels?: string[];
  /** The rows stand for particular positions: their matches, or those that a collection remembers. */
  marksMoves?: boolean;
}

interface Loaded extends ViewPage {
  source: RowSource;
  offset: number;
}

/** Rows loaded on either side of those in view. */
const MARGIN = 40;
const MOST_ROWS = 1000;

/** The stretch of a list that is in view. It is replaced in one step, so the list never blinks. */
export class RowWindow {
  loaded = $state.raw<Loaded>();
  error = $state<string>();
  readonly total = $derived(this.loaded?.total ?? 0);

  #source = $state.raw<RowSource>();
  /** The rows on show, if any, are still those of the list before. */
  readonly replacing = $derived(this.loaded?.source.key !== this.#source?.key);
  /** The rows on show were loaded for the present source. */
  readonly isFresh = $derived(this.loaded?.source === this.#source);

  #wanted = { start: 0, end: 0 };
  #loading: AbortController | undefined;

  at(index: number): ViewRow | undefined {
    return this.loaded?.rows[index - this.loaded.offset];
  }

  async fetch(index: number): Promise<ViewRow | undefined> {
    if (!this.loaded) return undefined;
    const request = { view: this.loaded.source.view, offset: index, limit: 1 };
    return this.at(index) ?? (await service.call('games.page', request)).rows.at(0);
  }

  setSource(source: RowSource | undefined): void {
    if (source?.key !== this.#source?.key) {
      this.#loading?.abort();
      this.#loading = undefined;
      this.#wanted = { start: 0, end: this.#wanted.end - this.#wanted.start };
    }
    this.#source = source;
    if (!source) this.loaded = this.error = undefined;
    void this.load();
  }

  want(start: number, end: number): void {
    if (this.replacing) return;
    this.#wanted = { start, end };
    void this.load();
  }

  /** One request at a time, for the latest wish, so that a dragged scrollbar builds no backlog. */
  async load(): Promise<void> {
    const source = this.#source;
    if (!source || this.#loading || this.#isCovered()) return;
    const { signal } = (this.#loading = new AbortController());
    const offset = Math.max(0, this.#wanted.start - MARGIN);
    const limit = Math.min(MOST_ROWS, this.#wanted.end + MARGIN - offset);
    try {
      const page = await service.call('games.page', { view: source.view, offset, limit }, { signal });
      if (signal.aborted) return;
      this.loaded = { ...page, source, offset };
      this.error = undefined;
    } catch (error) {
      if (signal.aborted) return;
      if (source === this.#source) {
        this.error = failureOf(error).message;
        this.#loading = undefined;
        return;
      }
    }
    this.#loading = undefined;
    await this.load();
  }

  #isCovered(): boolean {
    if (!this.loaded || this.loaded.source !== this.#source) return false;
    const { offset, rows, total } = this.loaded;
    const start = Math.max(0, this.#wanted.start - MARGIN / 4);
    const end = Math.min(total, this.#wanted.end + MARGIN / 4, start + MOST_ROWS - MARGIN);
    return start >= end || (offset <= start && end <= offset + rows.length);
  }
}
