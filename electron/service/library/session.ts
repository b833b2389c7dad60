import { setTimeout } from 'node:timers/promises';
import type { JobOptions } from '../../../engine/library/jobs.ts';
import { Library } from '../../../engine/library/library.ts';
import type { GameIds, GameSelection } from '../../../engine/library/types.ts';
import { Searcher } from '../../../engine/search/searcher.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import { Words } from '../../../engine/words/words.ts';
import type { Fraction, Selection, Theme, View } from '../api.ts';
import { loadThemes } from '../themes.ts';
import { DuplicateReview } from './duplicate-review.ts';
import type { OpenMode } from './library-host.ts';
import { Results } from './results.ts';

/** Less than the command line takes, as the app also holds sorted lists and results. */
const SEARCH_CACHE_BYTES = 750_000_000;

/** In milliseconds. It leaves the processors to the first page of games. */
const WARM_UP_DELAY = 1000;

export const isFiltered = ({ filter = {} }: View): boolean => Object.keys(filter).length > 0;

export function jobOptions({ flag, emit }: CallContext<Fraction>): JobOptions {
  return { cancel: flag, onProgress: (fraction) => emit({ fraction }) };
}

/** An open library, and what is kept for it between calls. */
export class Session {
  readonly library: Library;
  readonly searcher: Searcher;
  readonly duplicates: DuplicateReview;
  readonly results = new Results();
  runningSearches = 0;
  private warming?: AbortController;
  private loadedThemes?: Promise<Theme[]>;
  private grammar?: Promise<Words>;

  private constructor(library: Library) {
    this.library = library;
    this.searcher = Searcher.open(library.path, { cacheBytes: SEARCH_CACHE_BYTES });
    this.duplicates = new DuplicateReview(library);
  }

  static async open(path: string, mode: OpenMode, options: JobOptions): Promise<Session> {
    if (mode === 'create') return new Session(Library.create(path));
    const library = await Library.openAsync(path, { ...options, create: mode !== 'open' });
    if (typeof mode === 'object' && library.info().games === 0) {
      await library.importGames([{ path: mode.fillFrom }], { threads: 1 });
    }
    return new Session(library);
  }

  /** Gets the next search and sort ready in the background. If that fails, they will say why. */
  warmUp(): void {
    this.stopWarmingUp();
    this.warming = new AbortController();
    const { signal } = this.warming;
    setTimeout(WARM_UP_DELAY, null, { signal })
      .then(() => this.searcher.prepare(signal))
      .catch(() => {});
    setTimeout(WARM_UP_DELAY, null, { ref: false })
      .then(() => this.library.prepareSorting())
      .catch(() => {});
  }

  /** A search loads the games as it goes, and shows matches meanwhile, so it should not wait for all to be loaded. */
  stopWarmingUp(): void {
    this.warming?.abort();
  }

  themes(): Promise<Theme[]> {
    return (this.loadedThemes ??= loadThemes());
  }

  words(): Promise<Words> {
    return (this.grammar ??= this.themes().then((themes) => new Words(this.library, themes)));
  }

  selectionOf({ result, filter, sort }: View): GameSelection {
    return { within: result === undefined ? undefined : this.results.get(result).ids, filter, sort };
  }

  /** The games that a search or the explorer looks at. Undefined for all. */
  scopeOf(view: View): Uint32Array | undefined {
    const narrowed = view.result !== undefined || isFiltered(view);
    return narrowed ? this.library.select(this.selectionOf({ ...view, sort: undefined })) : undefined;
  }

  /** In the view's order only if `ordered`, since sorting millions of games takes long. */
  idsOf(selection: Selection, { ordered = false } = {}): GameIds {
    if ('ids' in selection) return selection.ids;
    const { view, except } = selection;
    const ranges = selection.ranges?.toSorted(([one], [other]) => one - other) ?? [[0, Infinity]];
    const sort = ordered || selection.ranges ? view.sort : undefined;
    const first = ranges[0]?.[0] ?? 0;
    const last = ranges.reduce((most, [, end]) => Math.max(most, end), first);
    const span = this.library.listing.slice(this.selectionOf({ ...view, sort }), first, last);
    const chosen = new Uint8Array(span.length);
    // Ranges may overlap, and no row is filled twice.
    let filled = first;
    for (const [start, end] of ranges) {
      if (end > filled) chosen.fill(1, Math.max(start, filled) - first, end - first);
      filled = Math.max(filled, end);
    }
    const excluded = new Set(except);
    return span.filter((id, row) => chosen[row] === 1 && !excluded.has(id));
  }

  async close(): Promise<void> {
    this.stopWarmingUp();
    await this.searcher.close();
    this.library.close();
  }
}
