import { untrack } from 'svelte';
import type { Query } from '../../electron/service/api.ts';
import { persisted } from '../app/persisted.svelte.ts';
import { matches } from '../list/lists.ts';
import { search } from '../state/search.svelte.ts';
import { viewer } from '../state/viewer.svelte.ts';

export const matchLayout = persisted<'table' | 'diagrams'>('matches.layout', 'table');
export const chartsOpen = persisted('matches.chartsOpen', false);

/** Keeps the list in step with the search. Call it as a component starts. */
export function followMatches(): void {
  matches.follow();
  dropNarrowingWithItsResults();
  previewFirstMatch();
}

/** A click on a chart narrows those results, not the next query's. A new query that sorts also gets its own order. */
function dropNarrowingWithItsResults(): void {
  let narrowed: string | undefined;
  $effect.pre(() => {
    const key = search.found?.key;
    if (narrowed !== undefined && key !== narrowed) {
      matches.filter.current = {};
      if (search.found?.sortLabels.length) matches.sort.current = undefined;
    }
    narrowed = key;
  });
}

/**
 * Until the user picks a game, the board shows the first match of each new query. Once that search has ended the game
 * stays, even if an edit takes it out of the results.
 */
function previewFirstMatch(): void {
  let settled: Query | undefined;
  $effect(() => {
    const { found } = search;
    const first = matches.rows.at(0);
    if (!found || !first || matches.view.result !== found.result || viewer.chosen) return;
    const shown = untrack(() => viewer.request);
    if (shown && (settled === found.query || (!found.summary && shown.id === first.id))) return;
    if (found.summary) settled = found.query;
    untrack(() => viewer.open({ id: first.id, node: first.match?.node }, { chosen: false }));
  });
}
