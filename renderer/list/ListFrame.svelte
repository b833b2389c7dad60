<!-- @component What surrounds a list of games: its filter's chips, a side panel and the selection's bar. -->
<script lang="ts">
  import FunnelX from '@lucide/svelte/icons/funnel-x';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Progress from '../ui/Progress.svelte';
  import FilterChips from './FilterChips.svelte';
  import type { GameList } from './game-list.svelte.ts';
  import SelectionBar from './SelectionBar.svelte';

  interface Props {
    list: GameList;
    rows: Snippet<[width: number]>;
    /** Shown when the list would be empty even without its filter. */
    empty: Snippet;
    side?: Snippet;
  }

  const { list, rows, empty, side }: Props = $props();

  let width = $state(0);
  const filtered = $derived(Object.keys(list.filter.current).length > 0);
</script>

<FilterChips {list} />
<div class="frame">
  {#if list.rows.replacing && !list.rows.error}
    <div class="loading"><Progress label="Loading the list" height={2} /></div>
  {/if}
  <div class="rows" bind:clientWidth={width}>
    {#if list.rows.error}
      <EmptyState error title="The games could not be listed" text={list.rows.error}>
        <Button onclick={() => list.rows.load()}>Try again</Button>
      </EmptyState>
    {:else if list.rows.total > 0}
      {@render rows(width)}
    {:else if filtered}
      <EmptyState icon={FunnelX} title="No game passes the filter">
        <Button onclick={() => (list.filter.current = {})}>Clear the filter</Button>
      </EmptyState>
    {:else if list.rows.loaded}
      {@render empty()}
    {/if}
  </div>
  {#if side}<div class="side">{@render side()}</div>{/if}
</div>
{#if list.tickedCount > 0}<SelectionBar {list} />{/if}

<style>
  .frame {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    border-top: 1px solid var(--border);
  }

  .loading {
    position: absolute;
    z-index: 2;
    inset: -1px 0 auto;
    animation: unseen 0.3s step-end;
  }

  .rows {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    overflow: auto;
  }

  .side {
    position: relative;
    flex: 0 0 clamp(210px, 46%, 300px);
    min-width: 0;
    overflow-y: auto;
    border-left: 1px solid var(--border);
    background: var(--surface-sunken);
  }
</style>
