<script lang="ts">
  import Cpu from '@lucide/svelte/icons/cpu';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Folder from '@lucide/svelte/icons/folder';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Search from '@lucide/svelte/icons/search';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import type { Collection } from '../../electron/service/api.ts';
  import {
    createCollection,
    deleteCollection,
    describeContents,
    renameCollection,
    showCollection,
  } from '../list/collection-actions.ts';
  import { exportGames } from '../list/game-actions.ts';
  import { canReview, reviewGames } from '../list/review.svelte.ts';
  import { library } from '../state/library.svelte.ts';
  import { scope } from '../state/scope.svelte.ts';
  import { listTab } from '../state/workspace.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuEntry } from '../ui/menu.ts';
  import { attempt } from '../ui/toasts.svelte.ts';

  /** What can be done with a collection's positions. */
  const { exercises }: { exercises: Snippet<[Collection]> } = $props();

  function searchIn({ id }: Collection): void {
    scope.set({ kind: 'collection', id });
    listTab.current = 'games';
  }

  function itemsOf(collection: Collection): MenuEntry[] {
    const view = { filter: { collection: collection.id } };
    const disabled = !library.writable;
    return [
      { label: 'Search this collection', icon: Search, run: () => searchIn(collection) },
      { label: 'Export as PGN', icon: Download, run: () => exportGames({ view }, collection.name) },
      { label: 'Review with Stockfish', icon: Cpu, disabled: !canReview(), run: () => reviewGames({ view }) },
      'separator',
      { label: 'Rename…', icon: Pencil, disabled, run: () => renameCollection(collection) },
      { label: 'Delete…', icon: Trash, disabled, run: () => deleteCollection(collection) },
    ];
  }
</script>

{#snippet create()}
  <Button icon={FolderPlus} disabled={!library.writable} onclick={() => attempt(() => createCollection())}>
    New collection
  </Button>
{/snippet}

{#if library.collections.length === 0}
  <EmptyState
    icon={Folder}
    title="No collections yet"
    text="A collection is a named set of games, and of positions in them to practise or print. Tick games in a list and choose Collect, or keep all the matches of a search."
    children={create}
  />
{:else}
  <div class="toolbar">{@render create()}</div>
  <ul aria-label="Collections">
    {#each library.collections as collection (collection.id)}
      <li>
        <button type="button" onclick={() => showCollection(collection)}>
          <Folder size={16} />
          <span class="spacer truncate">{collection.name}</span>
          <span class="muted">{describeContents(collection)}</span>
        </button>
        {#if collection.positions}{@render exercises(collection)}{/if}
        <Menu label="Actions for {collection.name}" icon={Ellipsis} items={itemsOf(collection)} />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    overflow-y: auto;
    border-top: 1px solid var(--border);
  }

  li {
    display: flex;
    align-items: center;
    padding-right: 10px;
    border-bottom: 1px solid var(--border);
  }

  li:hover {
    background: var(--surface-sunken);
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 10px;
    min-width: 0;
    height: 40px;
    padding: 0 12px;
    text-align: left;
    white-space: nowrap;
    outline-offset: -2px;
  }
</style>
