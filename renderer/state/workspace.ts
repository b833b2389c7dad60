import { persisted } from '../app/persisted.svelte.ts';

export type ListTab = 'matches' | 'games' | 'collections';

export const listTab = persisted<ListTab>('lists.tab', 'matches');
