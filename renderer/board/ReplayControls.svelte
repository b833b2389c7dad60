<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ChevronsLeft from '@lucide/svelte/icons/chevrons-left';
  import ChevronsRight from '@lucide/svelte/icons/chevrons-right';
  import ListCollapse from '@lucide/svelte/icons/list-collapse';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import CommandButton from '../app/CommandButton.svelte';
  import { replay } from '../state/replay.svelte.ts';
  import { countOf } from '../ui/format.ts';
  import type { Matches } from './matches.ts';
  import { foldsVariations, view } from './view.svelte.ts';

  const { matches }: { matches: Matches } = $props();

  const count = $derived(matches.nodes.length);
  const hasVariations = $derived(replay.tree.nodes.some(({ children }) => children.length > 1));
  const place = $derived(matches.nodes.indexOf(replay.node) + 1);
</script>

<div class="toolbar">
  <CommandButton id="board.start" icon={ChevronFirst} />
  <CommandButton id="board.back" icon={ChevronLeft} />
  <CommandButton id="board.autoplay" icon={view.autoplay ? Pause : Play} pressed={view.autoplay} />
  <CommandButton id="board.forward" icon={ChevronRight} />
  <CommandButton id="board.end" icon={ChevronLast} />
  <CommandButton id="board.flip" icon={ArrowUpDown} />
  {#if hasVariations}<CommandButton id="board.fold" icon={ListCollapse} pressed={foldsVariations.current} />{/if}
  {#if count > 0}
    <div class="matches">
      <CommandButton id="board.previousMatch" icon={ChevronsLeft} />
      <span class="count" class:muted={place === 0} role="status">
        {place > 0 ? `Match ${place} of ${count}` : countOf(count, 'match', 'matches')}
      </span>
      <CommandButton id="board.nextMatch" icon={ChevronsRight} />
    </div>
  {/if}
</div>

<style>
  .toolbar {
    gap: 2px;
    padding: 0;
  }

  @container (width < 400px) {
    .toolbar {
      --control-height: 24px;
      flex-wrap: wrap;
      gap: 0;
      font-size: var(--text-small);
    }
  }

  .matches {
    display: flex;
    align-items: center;
    margin-left: auto;
  }

  .count {
    min-width: 6.5em;
    font-weight: 500;
    font-variant-numeric: tabular-nums;
    text-align: center;
    white-space: nowrap;
  }
</style>
