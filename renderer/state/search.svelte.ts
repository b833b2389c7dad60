import { untrack } from 'svelte';
import type {
  Failure,
  FileGrant,
  GameFilter,
  Query,
  SearchProgress,
  SearchSummary,
  View,
} from '../../electron/service/api.ts';
import { failureOf, service } from '../app/service.ts';
import { library } from './library.svelte.ts';
import { inNotation } from './notation.ts';
import { scope } from './scope.svelte.ts';
import { asksOnlyAboutTags } from './tags-only.ts';
import { viewer } from './viewer.svelte.ts';
import { TYPING_PAUSE_MS, words } from './words.svelte.ts';
import { listTab, savedQuery } from './workspace.ts';

/** The results on show. */
export interface Found extends SearchProgress {
  query: Query;
  /** That of the games that were searched. */
  filter?: GameFilter;
  /** The query is only the part of some chess words that the filter cannot answer. */
  isInWords: boolean;
  marksMoves: boolean;
  /** The same for two runs of one query over one scope. */
  key: string;
  /** Set once the search has run to its end. */
  summary?: SearchSummary;
}

/** Older results stay this long while a newer search has found nothing yet. */
const PATIENCE_MS = 400;
const QUICK_SEARCH_MS = 2000;
/** The time of a search through so few games is that of starting the threads. */
const FEW_GAMES = 1000;

/** Whether a search is too slow, or does too much, to be run again unasked. */
function isCostly({ milliseconds, searched, written }: SearchSummary): boolean {
  return (milliseconds > QUICK_SEARCH_MS && searched > FEW_GAMES) || written.length > 0;
}

/** The search is either the chess words or the editor's query. This runs whatever CQL it needs. */
class Search {
  /** Kept while a newer query is being typed, is wrong, or has nothing to show yet. */
  found = $state.raw<Found>();
  /** Why the present text has no results. */
  failure = $state.raw<Failure>();
  running = $state(false);
  /** The search was ended before its time. */
  stopped = $state(false);
  /** The files that the user has allowed queries to use. */
  files = $state.raw<FileGrant[]>([]);

  /** The query of the results on show, which the board marks and explains. */
  readonly query = $derived(this.found?.query);
  readonly marksMoves = $derived(this.found?.marksMoves ?? false);

  /** The games to search, or to list if no query is wanted. */
  readonly view: View = $derived({ ...scope.view, filter: { ...scope.view.filter, ...words.understood?.filter } });
  /** The query to run. */
  readonly wanted: string | undefined = $derived(
    words.active ? (words.understood?.query ?? undefined) : this.text.trim() === '' ? undefined : this.text,
  );

  /** The library's revision when the last search began. */
  #revision = $state(0);
  readonly #behind = $derived(!this.running && this.#revision !== library.revision);
  readonly #costly = $derived(this.stopped || (this.found?.summary !== undefined && isCostly(this.found.summary)));
  /** The library has changed since the search, and it is up to the user to run it again. */
  readonly outdated = $derived(this.#behind && this.#costly);

  #controller: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** What the editor holds. For words, that is their CQL, and changing it ends them. */
  get text(): string {
    return words.active ? inNotation(words.understood?.cql ?? '') : (savedQuery.current ?? '');
  }

  /** For typing: the search follows after a short pause. */
  set text(text: string) {
    if (text === this.text) return;
    this.#take(text);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#start(), TYPING_PAUSE_MS);
  }

  /** Searches at once, and unless `keepGame` is set, puts the first match on the board. */
  run(text: string, options?: { keepGame: boolean }): void {
    this.#take(text);
    this.again(options);
  }

  /** As `run`, for the words or the query that is there. */
  again({ keepGame = false } = {}): void {
    listTab.current = 'games';
    viewer.chosen = keepGame;
    void this.#start();
  }

  /** Ends the search and keeps what it has found. */
  stop(): void {
    this.#abort();
    this.stopped = true;
  }

  /** Forgets all that belongs to the library that was open. */
  reset(): void {
    this.#abort();
    words.reset();
    this.found = undefined;
    this.failure = undefined;
    this.files = [];
  }

  allow(grant: FileGrant): void {
    this.files = [...this.files, grant];
    this.again();
  }

  /** Keeps the results in step with the words, the scope and the library. Call it as a component starts. */
  follow(): void {
    words.follow();
    const key = $derived(JSON.stringify([this.view, words.active && this.wanted]));
    $effect(() => {
      void key;
      untrack(() => void this.#start());
    });
    $effect(() => {
      if (this.#behind && !this.#costly) untrack(() => void this.#start({ again: true }));
    });
  }

  #take(text: string): void {
    if (words.active) words.set('');
    savedQuery.current = text;
    listTab.current = 'games';
  }

  #abort(): void {
    clearTimeout(this.#timer);
    this.#controller?.abort();
    this.running = this.stopped = false;
  }

  async #start({ again = false } = {}): Promise<void> {
    this.#abort();
    this.#revision = library.revision;
    const { wanted: text, view } = this;
    if (text === undefined || !library.info) {
      this.found = this.failure = undefined;
      return;
    }
    const { signal } = (this.#controller = new AbortController());
    const request = { query: { text, files: this.files }, scope: view };
    const key = JSON.stringify([text, view]);
    const about = {
      key,
      filter: view.filter,
      isInWords: words.active,
      marksMoves: words.understood?.marksMoves ?? !asksOnlyAboutTags(text),
    };
    const earlier = this.found;
    // A search that is only repeated keeps its query's object, so that the board has no reason to ask again.
    const query = again && earlier?.key === key ? earlier.query : request.query;
    const began = performance.now();
    const show = (progress: SearchProgress, summary?: SearchSummary): void => {
      if (signal.aborted) return;
      this.found = { ...progress, ...about, query, summary };
      this.failure = undefined;
    };
    const onProgress = (progress: SearchProgress): void => {
      const hasNews = progress.games > 0 && earlier?.key !== key;
      if (hasNews || performance.now() - began > PATIENCE_MS) show(progress);
    };

    this.running = true;
    try {
      const summary = await service.call('search', request, { signal, onProgress });
      show({ ...summary, fraction: 1 }, summary);
    } catch (error) {
      const failure = failureOf(error);
      if (signal.aborted) return;
      if (failure.kind === 'cancelled') this.stopped = true;
      else this.failure = failure;
    }
    if (!signal.aborted) this.running = false;
  }
}

export const search = new Search();
