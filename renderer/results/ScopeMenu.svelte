<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import { games, searchWithinGames } from '../list/games.ts';
  import { library } from '../state/library.svelte.ts';
  import { scope, type Scope } from '../state/scope.svelte.ts';
  import { search } from '../state/search.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import type { MenuEntry, MenuItem } from '../ui/menu.ts';

  function choice(label: string, option: Scope): MenuItem {
    const checked = JSON.stringify(option) === JSON.stringify(scope.current);
    return { label, checked, run: () => scope.set(option) };
  }

  const items: MenuEntry[] = $derived([
    choice('Whole library', { kind: 'library' }),
    {
      label: 'These results, with the next search',
      checked: scope.current.kind === 'results',
      disabled: search.running || games.rows.total === 0,
      run: searchWithinGames,
    },
    ...(library.collections.length > 0 ? (['separator'] as const) : []),
    ...library.collections.map(({ id, name }) => ({ ...choice(name, { kind: 'collection', id }), icon: Folder })),
  ]);
</script>

<Menu label="Where to search" variant="plain" {items}>
  <span class="visually-hidden">Search in</span>
  <span class="name truncate">{scope.name}</span>
</Menu>

<style>
  .name {
    max-width: 170px;
  }
</style>
