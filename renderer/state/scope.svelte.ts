import type { View } from '../../electron/service/api.ts';
import { persisted } from '../app/persisted.svelte.ts';
import { countOf } from '../ui/format.ts';
import { library } from './library.svelte.ts';

export type Scope =
  { kind: 'library' } | { kind: 'collection'; id: number } | { kind: 'results'; view: View; games: number };

const WHOLE_LIBRARY: Scope = { kind: 'library' };
const lasting = persisted<Scope>('search.scope', WHOLE_LIBRARY);

/** The games that a search looks at. */
class SearchScope {
  /** Results end with the service, so a scope of results is not kept for the next start. */
  #results = $state.raw<Scope>();

  readonly current: Scope = $derived.by(() => {
    const scope = this.#results ?? lasting.current;
    // A collection may be gone, and older settings have a further kind.
    const isThere = scope.kind === 'results' || (scope.kind === 'collection' && library.collectionName(scope.id));
    return isThere ? scope : WHOLE_LIBRARY;
  });

  readonly view: View = $derived.by(() => {
    const scope = this.current;
    if (scope.kind === 'collection') return { filter: { collection: scope.id } };
    return scope.kind === 'results' ? scope.view : {};
  });

  readonly name: string = $derived.by(() => {
    const scope = this.current;
    if (scope.kind === 'collection') return library.collectionName(scope.id) ?? '';
    if (scope.kind === 'results') return `Earlier results (${countOf(scope.games, 'game')})`;
    return 'Whole library';
  });

  set(scope: Scope): void {
    this.#results = scope.kind === 'results' ? scope : undefined;
    if (scope.kind !== 'results') lasting.current = scope;
  }
}

export const scope = new SearchScope();
