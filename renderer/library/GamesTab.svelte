<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import FileUp from '@lucide/svelte/icons/file-up';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { runCommand } from '../app/commands.svelte.ts';
  import Charts from '../list/charts/Charts.svelte';
  import GameTable from '../list/GameTable.svelte';
  import ListFrame from '../list/ListFrame.svelte';
  import ListMenus from '../list/ListMenus.svelte';
  import { games } from '../list/lists.ts';
  import { library } from '../state/library.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import FilterInput from './filter/FilterInput.svelte';
  import FilterPanel from './filter/FilterPanel.svelte';
  import { filtersOpen, gameChartsOpen, PLAYER_FIELD_ID } from './games.ts';

  const MOST_PEOPLE = 100;
  const ownNames = $derived(library.ownNames.slice(0, MOST_PEOPLE));
  const onlyMine = $derived(JSON.stringify(games.filter.current.people) === JSON.stringify(ownNames));

  function setWho(who: { player?: string; people?: string[] }): void {
    const color = (who.player ?? who.people) ? games.filter.current.color : undefined;
    games.narrow({ player: undefined, people: undefined, ...who, color });
  }
</script>

{#snippet side()}
  {#if filtersOpen.current}<FilterPanel list={games} />{:else}<Charts list={games} />{/if}
{/snippet}

<div class="toolbar">
  <div class="player">
    <FilterInput
      id={PLAYER_FIELD_ID}
      label="Player"
      placeholder="Find a player"
      suggest="player"
      value={games.filter.current.player}
      apply={(player) => setWho({ player })}
      pick={(name) => setWho({ people: [name] })}
    />
  </div>
  {#if ownNames.length > 0}
    <Button variant="quiet" pressed={onlyMine} onclick={() => setWho(onlyMine ? {} : { people: ownNames })}>
      Mine
    </Button>
  {/if}
  <span class="spacer"></span>
  <Button
    variant="quiet"
    icon={SlidersHorizontal}
    pressed={filtersOpen.current}
    onclick={() => runCommand('games.filters')}
  >
    Filters
  </Button>
  <Button
    variant="quiet"
    icon={ChartColumn}
    label="Charts"
    pressed={gameChartsOpen.current && !filtersOpen.current}
    onclick={() => runCommand('matches.charts')}
  />
  <ListMenus list={games} />
</div>
<ListFrame list={games} side={filtersOpen.current || gameChartsOpen.current ? side : undefined}>
  {#snippet rows(width)}<GameTable list={games} label="Games" {width} />{/snippet}
  {#snippet empty()}
    <EmptyState
      icon={FileUp}
      title="This library has no games yet"
      text="Fetch them from lichess or chess.com, or drop PGN files or a ChessBase or Scid database on the window."
    >
      <Button variant="primary" onclick={() => runCommand('games.import')}>Import games</Button>
      <Button onclick={() => runCommand('accounts.show')}>Fetch an account</Button>
      <Button onclick={() => runCommand('game.new')}>Enter a game</Button>
    </EmptyState>
  {/snippet}
</ListFrame>

<style>
  .toolbar {
    gap: 2px;
  }

  .player {
    flex: 0 1 260px;
    min-width: 0;
  }
</style>
