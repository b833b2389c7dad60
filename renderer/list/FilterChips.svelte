<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { library } from '../state/library.svelte.ts';
  import { countOf } from '../ui/format.ts';
  import { chipsOf } from './filter-chips.ts';
  import type { GameList } from './game-list.svelte.ts';

  const { list }: { list: GameList } = $props();
  const chips = $derived(chipsOf(list.filter.current, (id) => library.collectionName(id)));
</script>

{#if chips.length > 0}
  <div class="chips" role="group" aria-label="Filter in use">
    {#each chips as { text, removal }, index (index)}
      <button
        type="button"
        class="chip"
        title={text}
        aria-label="Remove filter: {text}"
        onclick={() => list.narrow(removal)}
      >
        <span class="truncate">{text}</span>
        <X size={12} />
      </button>
    {/each}
    {#if chips.length > 1}
      <button type="button" class="muted" onclick={() => (list.filter.current = {})}>Clear all</button>
    {/if}
    <span class="count muted" role="status">{countOf(list.rows.total, 'game')}</span>
  </div>
{/if}

<style>
  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 0 12px 8px 10px;
    font-size: var(--text-small);
  }

  button {
    display: flex;
    align-items: center;
    gap: 4px;
    max-width: 240px;
    height: 24px;
    padding: 0 7px 0 10px;
    border-radius: 12px;
  }

  button:hover {
    color: var(--text);
  }

  .chip {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }

  .count {
    margin-left: auto;
  }
</style>
