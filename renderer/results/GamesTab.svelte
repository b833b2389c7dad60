<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import List from '@lucide/svelte/icons/list';
  import Search from '@lucide/svelte/icons/search';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { runCommand } from '../app/commands.svelte.ts';
  import Charts from '../list/charts/Charts.svelte';
  import GameTable from '../list/GameTable.svelte';
  import ListFrame from '../list/ListFrame.svelte';
  import ListMenus from '../list/ListMenus.svelte';
  import { matches } from '../list/lists.ts';
  import { library } from '../state/library.svelte.ts';
  import { scope } from '../state/scope.svelte.ts';
  import { search } from '../state/search.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { chartsOpen, matchLayout } from './matches.svelte.ts';
  import MatchGrid from './MatchGrid.svelte';
  import ScopeMenu from './ScopeMenu.svelte';
  import SearchNews from './SearchNews.svelte';
  import SearchStatus from './SearchStatus.svelte';

  const LAYOUTS = [
    { layout: 'table', label: 'Table', icon: List },
    { layout: 'diagrams', label: 'Diagrams', icon: LayoutGrid },
  ] as const;

  const hasGames = $derived((search.found?.games ?? 0) > 0);
</script>

{#snippet charts()}<Charts list={matches} finished={search.found?.summary !== undefined || !search.running} />{/snippet}

{#snippet noMatches()}
  {#if search.running}
    <EmptyState icon={Search} title="No match so far" />
  {:else if search.stopped || !search.found?.summary}
    <EmptyState icon={Search} title="No match before the search stopped" />
  {:else if library.info?.games === 0}
    <EmptyState icon={SearchX} title="There are no games to search yet">
      <Button variant="primary" onclick={() => runCommand('games.import')}>Import games</Button>
    </EmptyState>
  {:else}
    <EmptyState icon={SearchX} title="No game matches" text="Take a condition out of the query, or search more games.">
      {#if scope.current.kind === 'library'}
        <Button onclick={() => runCommand('games.import')}>Import more games</Button>
      {:else}
        <Button onclick={() => scope.set({ kind: 'library' })}>Search the whole library</Button>
      {/if}
    </EmptyState>
  {/if}
{/snippet}

<div class="toolbar">
  <ScopeMenu />
  <SearchStatus />
  <div class="tools">
    {#each LAYOUTS as { layout, label, icon } (layout)}
      <Button
        variant="quiet"
        {icon}
        {label}
        pressed={matchLayout.current === layout}
        onclick={() => (matchLayout.current = layout)}
      />
    {/each}
    <Button
      variant="quiet"
      icon={ChartColumn}
      label="Charts"
      pressed={chartsOpen.current}
      onclick={() => runCommand('matches.charts')}
    />
    <ListMenus list={matches} />
  </div>
</div>
<SearchNews />

{#if search.found && (hasGames || !search.failure)}
  <ListFrame list={matches} side={chartsOpen.current && hasGames ? charts : undefined} empty={noMatches}>
    {#snippet rows(width)}
      {#if matchLayout.current === 'table'}
        <GameTable list={matches} label="Matches" {width} />
      {:else}
        <MatchGrid {width} />
      {/if}
    {/snippet}
  </ListFrame>
{:else if search.failure?.kind === 'query'}
  <EmptyState
    icon={SearchX}
    title="The query cannot run yet"
    text="The matches appear here as soon as its mistake is mended."
  />
{:else if search.text.trim() === ''}
  <EmptyState
    icon={Search}
    title="What would you like to find?"
    text="Pick a ready-made theme, set up a pattern on a board, or type a query above."
  >
    <Button variant="primary" onclick={() => runCommand('query.themes')}>Browse themes</Button>
    <Button onclick={() => runCommand('query.compose')}>Draw a pattern</Button>
  </EmptyState>
{:else if search.stopped}
  {@render noMatches()}
{/if}

<style>
  .toolbar {
    position: relative;
  }

  .tools {
    display: flex;
    gap: 2px;
  }
</style>
