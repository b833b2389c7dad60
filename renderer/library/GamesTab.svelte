<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { runCommand } from '../app/commands.svelte.ts';
  import GameTable from '../list/GameTable.svelte';
  import ListFrame from '../list/ListFrame.svelte';
  import ListMenus from '../list/ListMenus.svelte';
  import { games } from '../list/lists.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import FilterInput from './filter/FilterInput.svelte';
  import FilterPanel from './filter/FilterPanel.svelte';
  import { filtersOpen, PLAYER_FIELD_ID } from './games.ts';

  function setPlayer(player: string | undefined): void {
    games.narrow(player ? { player } : { player, color: undefined });
  }
</script>

{#snippet filters()}<FilterPanel list={games} />{/snippet}

<div class="toolbar">
  <div class="player">
    <FilterInput
      id={PLAYER_FIELD_ID}
      label="Player"
      placeholder="Find a player"
      suggest="player"
      value={games.filter.current.player}
      apply={setPlayer}
    />
  </div>
  <span class="spacer"></span>
  <Button
    variant="quiet"
    icon={SlidersHorizontal}
    pressed={filtersOpen.current}
    onclick={() => runCommand('games.filters')}
  >
    Filters
  </Button>
  <ListMenus list={games} />
</div>
<ListFrame list={games} side={filtersOpen.current ? filters : undefined}>
  {#snippet rows(width)}<GameTable list={games} label="Games" {width} />{/snippet}
  {#snippet empty()}
    <EmptyState
      icon={FileUp}
      title="This library has no games yet"
      text="Drop PGN files or a folder on the window, or paste PGN text."
    >
      <Button variant="primary" onclick={() => runCommand('games.import')}>Import games</Button>
      <Button onclick={() => runCommand('game.new')}>Enter a game</Button>
    </EmptyState>
  {/snippet}
</ListFrame>

<style>
  .player {
    flex: 0 1 260px;
  }
</style>
