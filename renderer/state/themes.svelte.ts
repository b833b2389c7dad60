import type { Theme } from '../../electron/service/api.ts';
import { fetched } from '../app/fetched.svelte.ts';
import { service } from '../app/service.ts';

/** The gallery's themes, once they have come. Call it as a component starts. */
export function fetchedThemes(): { readonly all: Theme[] | undefined; readonly failure: string | undefined } {
  const themes = fetched(
    () => ({}),
    (request, signal) => service.call('themes.list', request, { signal }),
  );
  return {
    get all() {
      return themes.latest?.answer;
    },
    get failure() {
      return themes.failure;
    },
  };
}
