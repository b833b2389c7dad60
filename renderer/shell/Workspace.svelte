<!-- @component The three panes of an open library: the search, the lists and the board. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { registerCommands } from '../app/commands.svelte.ts';
  import { persisted } from '../app/persisted.svelte.ts';
  import BoardPane from '../board/BoardPane.svelte';
  import CollectionExercises from '../exercises/CollectionExercises.svelte';
  import Practice from '../exercises/Practice.svelte';
  import Welcome from '../library/accounts/Welcome.svelte';
  import CollectionsTab from '../library/CollectionsTab.svelte';
  import { games } from '../list/games.ts';
  import QueryPane from '../query/QueryPane.svelte';
  import { followMatches } from '../results/matches.svelte.ts';
  import GamesTab from '../results/GamesTab.svelte';
  import SearchStatus from '../results/SearchStatus.svelte';
  import { library } from '../state/library.svelte.ts';
  import { search } from '../state/search.svelte.ts';
  import { listTab } from '../state/workspace.ts';
  import { formatNumber } from '../ui/format.ts';
  import SplitPane from '../ui/SplitPane.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { listCommands } from './list-commands.ts';
  import Pane from './Pane.svelte';
  import { viewCommands } from './view-commands.ts';

  const leftShare = persisted('panes.left', 0.39);

  const tabs = $derived([
    { id: 'games', label: 'Games', badge: games.rows.loaded && formatNumber(games.rows.total) },
    {
      id: 'collections',
      label: 'Collections',
      badge: library.collections.length > 0 ? formatNumber(library.collections.length) : undefined,
    },
  ] as const);

  search.follow();
  followMatches();
  onMount(() => registerCommands([...listCommands, ...viewCommands]));
</script>

{#snippet left()}
  <div>
    <Pane label="Query pane"><QueryPane /></Pane>
    <Pane label="List pane">
      <Tabs label="Lists" {tabs} bind:selected={listTab.current}>
        {#snippet actions()}{#if listTab.current === 'games'}<SearchStatus />{/if}{/snippet}
        {#if listTab.current === 'games'}
          <GamesTab />
        {:else}
          <CollectionsTab>
            {#snippet exercises(collection)}<CollectionExercises {collection} />{/snippet}
          </CollectionsTab>
        {/if}
      </Tabs>
      <Welcome />
    </Pane>
  </div>
{/snippet}

{#snippet board()}
  <Pane label="Board pane"><BoardPane /></Pane>
{/snippet}

<SplitPane
  label="Width of the lists"
  direction="row"
  minimum={[430, 510]}
  bind:share={leftShare.current}
  first={left}
  second={board}
/>
<Practice />

<style>
  /* The search is as tall as what it holds, and the lists have the rest. */
  div {
    display: grid;
    grid-template: fit-content(48%) minmax(0, 1fr) / 100%;
    gap: 10px;
    min-height: 0;
  }
</style>
