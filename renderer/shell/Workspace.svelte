<!-- @component The three panes of an open library: the query, the lists and the board. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { registerCommands } from '../app/commands.svelte.ts';
  import { persisted } from '../app/persisted.svelte.ts';
  import BoardPane from '../board/BoardPane.svelte';
  import CollectionsTab from '../library/CollectionsTab.svelte';
  import GamesTab from '../library/GamesTab.svelte';
  import { games } from '../list/lists.ts';
  import QueryPane from '../query/QueryPane.svelte';
  import { followMatches } from '../results/matches.svelte.ts';
  import MatchesTab from '../results/MatchesTab.svelte';
  import { library } from '../state/library.svelte.ts';
  import { search } from '../state/search.svelte.ts';
  import { listTab } from '../state/workspace.ts';
  import { formatNumber } from '../ui/format.ts';
  import SplitPane from '../ui/SplitPane.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { listCommands } from './list-commands.ts';
  import Pane from './Pane.svelte';
  import { viewCommands } from './view-commands.ts';

  const leftShare = persisted('panes.left', 0.5);
  const queryShare = persisted('panes.query', 0.3);

  const tabs = $derived([
    { id: 'matches', label: 'Matches', badge: search.found && formatNumber(search.found.games) },
    { id: 'games', label: 'Games', badge: formatNumber(library.info?.games ?? 0) },
    {
      id: 'collections',
      label: 'Collections',
      badge: library.collections.length > 0 ? formatNumber(library.collections.length) : undefined,
    },
  ] as const);

  search.follow();
  games.follow();
  followMatches();
  onMount(() => registerCommands([...listCommands, ...viewCommands]));
</script>

{#snippet query()}
  <Pane label="Query pane"><QueryPane /></Pane>
{/snippet}

{#snippet lists()}
  <Pane label="List pane">
    <Tabs label="Lists" {tabs} bind:selected={listTab.current}>
      {#if listTab.current === 'matches'}
        <MatchesTab />
      {:else if listTab.current === 'games'}
        <GamesTab />
      {:else}
        <CollectionsTab />
      {/if}
    </Tabs>
  </Pane>
{/snippet}

{#snippet left()}
  <SplitPane
    label="Height of the query"
    direction="column"
    minimum={[120, 260]}
    bind:share={queryShare.current}
    first={query}
    second={lists}
  />
{/snippet}

{#snippet board()}
  <Pane label="Board pane"><BoardPane /></Pane>
{/snippet}

<SplitPane
  label="Width of the lists"
  direction="row"
  minimum={[500, 440]}
  bind:share={leftShare.current}
  first={left}
  second={board}
/>
