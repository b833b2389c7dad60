<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import FileUp from '@lucide/svelte/icons/file-up';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import List from '@lucide/svelte/icons/list';
  import Search from '@lucide/svelte/icons/search';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { runCommand } from '../app/commands.svelte.ts';
  import Charts from '../list/charts/Charts.svelte';
  import GameTable from '../list/GameTable.svelte';
  import ListFrame from '../list/ListFrame.svelte';
  import ListMenus from '../list/ListMenus.svelte';
  import { games } from '../list/games.ts';
  import { library } from '../state/library.svelte.ts';
  import { clearSearch } from '../state/run-query.ts';
  import { scope } from '../state/scope.svelte.ts';
  import { search } from '../state/search.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { chartsOpen, matchLayout } from './matches.svelte.ts';
  import MatchGrid from './MatchGrid.svelte';
  import ScopeMenu from './ScopeMenu.svelte';
  import SearchNews from './SearchNews.svelte';
  import ThemeExample from './ThemeExample.svelte';

  const LAYOUTS = [
    { layout: 'table', label: 'Table', icon: List },
    { layout: 'diagrams', label: 'Diagrams', icon: LayoutGrid },
  ] as const;

  const hasGames = $derived(search.found ? search.found.games > 0 : games.rows.total > 0);
  /** A diagram shows a match, so a list without a query has none. */
  const hasMatches = $derived(search.wanted !== undefined);
</script>

{#snippet charts()}<Charts list={games} finished={search.found?.summary !== undefined || !search.running} />{/snippet}

{#snippet noMatches()}
  {#if library.info?.games === 0}
    <EmptyState
      icon={FileUp}
      title="This library has no games yet"
      text="Fetch them from lichess or chess.com, or drop PGN files or a ChessBase or Scid database on the window."
    >
      <Button variant="primary" onclick={() => runCommand('games.import')}>Import games</Button>
      <Button onclick={() => runCommand('accounts.show')}>Fetch an account</Button>
      <Button onclick={() => runCommand('game.new')}>Enter a game</Button>
    </EmptyState>
  {:else if search.running}
    <EmptyState icon={Search} title="No match so far" />
  {:else if search.stopped || (search.found && !search.found.summary)}
    <EmptyState icon={Search} title="No match before the search stopped" />
  {:else}
    <EmptyState icon={SearchX} title="No game matches" text="Take a condition out of the search, or search more games.">
      <ThemeExample />
      {#if scope.current.kind === 'library'}
        <Button onclick={clearSearch}>Show all games</Button>
        <Button onclick={() => runCommand('games.import')}>Import more games</Button>
      {:else}
        <Button onclick={() => scope.set({ kind: 'library' })}>Search the whole library</Button>
      {/if}
    </EmptyState>
  {/if}
{/snippet}

<div class="toolbar">
  <ScopeMenu />
  <span class="spacer"></span>
  <div class="tools">
    {#each hasMatches ? LAYOUTS : [] as { layout, label, icon } (layout)}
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
    <ListMenus list={games} />
  </div>
</div>
<SearchNews />

{#if games.basis && (hasGames || !search.failure)}
  <ListFrame list={games} side={chartsOpen.current && hasGames ? charts : undefined} empty={noMatches}>
    {#snippet rows(width)}
      {#if matchLayout.current === 'table' || !hasMatches}
        <GameTable list={games} label="Games" {width} />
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
{:else if search.stopped}
  {@render noMatches()}
{/if}

<style>
  .tools {
    display: flex;
    gap: 2px;
  }
</style>
