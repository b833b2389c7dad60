import { persisted } from '../app/persisted.svelte.ts';

export type ListTab = 'games' | 'collections';

/** Older settings may also say `matches`. */
const saved = persisted<string>('lists.tab', 'games');

export const listTab = {
  get current(): ListTab {
    return saved.current === 'collections' ? 'collections' : 'games';
  },
  set current(tab: ListTab) {
    saved.current = tab;
  },
};

/** The editor's text, which stays undefined until there has been a search. */
export const savedQuery = persisted<string | undefined>('query.text', undefined);
