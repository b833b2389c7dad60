import { untrack } from 'svelte';
import { persisted } from '../app/persisted.svelte.ts';
import { games } from '../list/games.ts';
import { search } from '../state/search.svelte.ts';
import { viewer } from '../state/viewer.svelte.ts';
import { words } from '../state/words.svelte.ts';

export const matchLayout = persisted<'table' | 'diagrams'>('matches.layout', 'table');
export const chartsOpen = persisted('matches.chartsOpen', false);

/** Keeps the list in step with the search. Call it as a component starts. */
export function followMatches(): void {
  games.follow();
  dropNarrowingWithItsResults();
  previewFirstMatch();
}

/** A click on a chart narrows those results, not the next search's. A new query that sorts also gets its own order. */
function dropNarrowingWithItsResults(): void {
  let narrowed: string | undefined;
  $effect.pre(() => {
    const key = games.basis?.key;
    if (key === undefined) return;
    if (narrowed !== undefined && key !== narrowed) {
      games.filter.current = {};
      if (games.basis?.sortLabels?.length) games.sort.current = undefined;
    }
    narrowed = key;
  });
}

/**
 * Until the user picks a game, the board shows the first match of each new search. Once that search has ended the game
 * stays, even if an edit takes it out of the results.
 */
function previewFirstMatch(): void {
  let settled: unknown;
  $effect(() => {
    const { found } = search;
    const { basis, rows } = games;
    const first = rows.at(0);
    const isCurrent =
      basis &&
      !rows.replacing &&
      rows.loaded?.source.key.startsWith(basis.key) &&
      games.view.result === basis.view.result;
    if (!(found || words.active) || !first || !isCurrent || viewer.chosen) return;
    const asked = found?.query ?? basis.key;
    const hasEnded = !found || (found.summary !== undefined && rows.isFresh);
    const shown = untrack(() => viewer.request);
    if (shown && (settled === asked || (!hasEnded && shown.id === first.id))) return;
    if (hasEnded) settled = asked;
    untrack(() => viewer.open({ id: first.id, node: first.match?.node }, { chosen: false }));
  });
}
