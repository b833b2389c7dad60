import Folder from '@lucide/svelte/icons/folder';
import FolderMinus from '@lucide/svelte/icons/folder-minus';
import { SORT_KEYS } from '../../electron/service/api.ts';
import { commandItem } from '../app/commands.svelte.ts';
import { library } from '../state/library.svelte.ts';
import type { MenuEntry } from '../ui/menu.ts';
import { addToCollection, removeFromCollection } from './collection-actions.ts';
import { SORT_NAMES } from './columns.ts';
import type { GameList } from './game-list.svelte.ts';

export function sortItems({ sort, view, rows }: GameList): MenuEntry[] {
  const current = view.sort;
  const querySorts = Boolean(rows.loaded?.source.sortLabels?.length);
  const directions = [false, true].map((descending) => ({
    label: descending ? 'Descending' : 'Ascending',
    checked: current !== undefined && Boolean(current.descending) === descending,
    run: () => (sort.current = { key: current?.key ?? 'number', descending }),
  }));
  return [
    ...(querySorts ? [{ label: 'The query’s order', checked: !current, run: () => (sort.current = undefined) }] : []),
    ...SORT_KEYS.map((key) => ({
      label: SORT_NAMES[key],
      checked: current?.key === key,
      run: () => (sort.current = { key }),
    })),
    'separator',
    ...directions,
  ];
}

export function exportItems(list: GameList): MenuEntry[] {
  const ofMatches = list.rows.loaded?.source.sortLabels ? ['games.exportCommented'] : [];
  const ofPositions = list.hasPositions ? ['positions.pgn', 'positions.fen', 'positions.print'] : [];
  return ['games.export', ...ofMatches, ...ofPositions, 'games.merge'].map(commandItem);
}

export function collectionItems(list: GameList): MenuEntry[] {
  const shown = list.view.filter?.collection;
  const items = library.collections.flatMap((collection) => {
    const disabled = !library.writable;
    if (collection.id !== shown) {
      const run = (): unknown => addToCollection(collection, list.positions());
      return { label: `Add to ${collection.name}`, icon: Folder, disabled, run };
    }
    const run = (): unknown => removeFromCollection(collection, list.selection());
    return list.tickedCount > 0 ? { label: `Remove from ${collection.name}`, icon: FolderMinus, disabled, run } : [];
  });
  return [commandItem('games.collect'), ...items];
}
