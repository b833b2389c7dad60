import { untrack } from 'svelte';
import type { GameFilter, GameSort, PositionSource, Selection, View } from '../../electron/service/api.ts';
import { persisted, type Persisted } from '../app/persisted.svelte.ts';
import { service } from '../app/service.ts';
import { library } from '../state/library.svelte.ts';
import { viewer } from '../state/viewer.svelte.ts';
import { clamp } from '../ui/clamp.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { narrowed } from './narrowed.ts';
import { countRows, toggleRow, withRows, type RowRanges } from './row-ranges.ts';
import { RowWindow, type RowSource } from './row-window.svelte.ts';

/** What a list shows before the user's filter and sort; undefined when there is nothing to show. */
type Basis = () => RowSource | undefined;

const NEWEST_FIRST: GameSort = { key: 'date', descending: true };

/** A list of games with its filter, its sort, the row that is open and the rows that are ticked. */
export class GameList {
  readonly rows = new RowWindow();
  /** What clicks on the charts have added to the search. */
  readonly filter: Persisted<GameFilter>;
  readonly sort: Persisted<GameSort | undefined>;
  readonly #basis: Basis;

  ticked = $state.raw<RowRanges>([]);
  /** The row that was opened last, as long as the list has not changed since. */
  cursor = $state<number>();
  /** Scroll to the game on the board when rows next arrive, as after a restart. */
  revealOnLoad = true;
  #anchor = 0;

  readonly tickedCount = $derived(countRows(this.ticked));
  /** The view of the rows on show. */
  readonly view: View = $derived(this.rows.loaded?.source.view ?? {});

  readonly #marksMoves = $derived(this.rows.loaded?.source.marksMoves ?? false);
  readonly hasPositions = $derived(this.#marksMoves && this.rows.total > 0);

  constructor(name: string, filter: Persisted<GameFilter>, basis: Basis) {
    this.filter = filter;
    this.sort = persisted(`${name}.sort`, undefined);
    this.#basis = basis;
  }

  get basis(): RowSource | undefined {
    return this.#basis();
  }

  /** Keeps the rows in step with the library. Call it as a component starts. */
  follow(): void {
    $effect(() => {
      void library.revision;
      const { basis } = this;
      const order = { filter: narrowed(basis?.view.filter, this.filter.current), sort: this.sort.current };
      if (!basis?.sortLabels?.length) order.sort ??= NEWEST_FIRST;
      const source = basis && {
        ...basis,
        view: { ...basis.view, ...order },
        key: basis.key + JSON.stringify(order),
      };
      untrack(() => this.rows.setSource(source));
    });
    // Row numbers mean other games once the list has changed.
    const shown = $derived(this.rows.loaded?.source);
    $effect(() => {
      this.ticked = [];
      this.cursor = undefined;
      if (!shown || !this.revealOnLoad) return;
      this.revealOnLoad = false;
      untrack(() => attempt(async () => (this.cursor = await this.#openRow())));
    });
  }

  reset(): void {
    this.filter.current = {};
    this.rows.setSource(undefined);
  }

  narrow(change: GameFilter): void {
    const fields = Object.entries({ ...this.filter.current, ...change });
    this.filter.current = Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }

  async open(index: number): Promise<void> {
    this.cursor = this.#anchor = index;
    const row = await this.rows.fetch(index);
    if (row && this.cursor === index) viewer.open({ id: row.id, node: (row.match ?? row.position)?.node });
  }

  /** Opens the game some rows on from the open one, and with `tick` ticks the rows on the way. */
  async step(rows: number, { tick = false } = {}): Promise<void> {
    const from = await this.#openRow();
    const to = from === undefined && Number.isFinite(rows) ? 0 : clamp((from ?? 0) + rows, 0, this.rows.total - 1);
    if (tick) this.ticked = withRows(this.ticked, from ?? to, to);
    if (to !== from) await this.open(to);
  }

  toggle(index: number): void {
    this.ticked = toggleRow(this.ticked, index);
    this.#anchor = index;
  }

  async toggleOpenRow(): Promise<void> {
    const index = await this.#openRow();
    if (index !== undefined) this.toggle(index);
  }

  tickUpTo(index: number): void {
    this.ticked = withRows(this.ticked, Math.min(this.#anchor, this.rows.total - 1), index);
  }

  tickAll(): void {
    this.ticked = [[0, this.rows.total]];
  }

  /** The ticked games, or the whole list when none is ticked. */
  selection(): Selection {
    const { ticked, view, rows } = this;
    if (ticked.length === 0) return { view };
    // Ids name the very games that the user sees, whatever has happened to the list meanwhile.
    if (ticked.every(([start, end]) => rows.at(start) && rows.at(end - 1))) {
      const indexes = ticked.flatMap(([start, end]) => Array.from({ length: end - start }, (_, at) => start + at));
      return { ids: indexes.flatMap((index) => rows.at(index)?.id ?? []) };
    }
    return { view, ranges: ticked };
  }

  /** The selection with the positions that the rows stand for: those of the matches, or else a collection's. */
  positions(): PositionSource {
    const { result, filter } = this.view;
    return {
      selection: this.selection(),
      result: (this.#marksMoves && result) || null,
      collection: filter?.collection,
    };
  }

  async #openRow(): Promise<number | undefined> {
    const id = viewer.gameId;
    if (this.cursor !== undefined && (this.rows.at(this.cursor)?.id ?? id) === id) return this.cursor;
    if (id === undefined || !this.rows.loaded) return undefined;
    const near = this.rows.loaded.rows.findIndex((row) => row.id === id);
    if (near >= 0) return this.rows.loaded.offset + near;
    return (await service.call('games.locate', { view: this.view, id })) ?? undefined;
  }
}
