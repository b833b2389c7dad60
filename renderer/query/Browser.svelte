<!-- @component A dialog for looking through many things, by category and by words. -->
<script lang="ts" generics="Item extends { category: string }">
  import SearchX from '@lucide/svelte/icons/search-x';
  import type { Snippet } from 'svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { containsWords } from './contains-words.ts';

  interface Props {
    title: string;
    searchLabel: string;
    width: number;
    /** In the order of their categories; undefined while they are loading. */
    items: readonly Item[] | undefined;
    error?: string;
    textOf: (item: Item) => string;
    /** Shows the items of one category. */
    group: Snippet<[Item[]]>;
    onclose: () => void;
  }

  const { title, searchLabel, width, items, error, textOf, group, onclose }: Props = $props();

  let words = $state('');
  let chosen = $state<string>();

  const categories = $derived([...new Set(items?.map(({ category }) => category))]);
  const found = $derived((items ?? []).filter((item) => containsWords(`${item.category} ${textOf(item)}`, words)));
  const groups = $derived(Map.groupBy(found, ({ category }) => category));
  const shown = $derived([...groups].filter(([category]) => chosen === undefined || category === chosen));
</script>

{#snippet choice(category: string | undefined, count: number)}
  <button type="button" aria-pressed={chosen === category} onclick={() => (chosen = category)}>
    <span class="spacer">{category ?? 'All'}</span>
    <span class="count">{count}</span>
  </button>
{/snippet}

<Dialog {title} {width} height={760} {onclose}>
  <div class="browser">
    <div class="choices">
      <input
        type="search"
        aria-label={searchLabel}
        placeholder={searchLabel}
        bind:value={words}
        oninput={() => (chosen = undefined)}
        data-autofocus
      />
      {@render choice(undefined, found.length)}
      {#each categories as category (category)}{@render choice(category, groups.get(category)?.length ?? 0)}{/each}
    </div>
    {#key `${chosen} ${words}`}
      <div class="groups">
        {#each shown as [category, members] (category)}
          <section aria-label={category}>
            <h3>{category}</h3>
            {@render group(members)}
          </section>
        {:else}
          {#if error}
            <EmptyState error title="The list cannot be loaded" text={error} />
          {:else if items}
            <EmptyState icon={SearchX} title="Nothing found" text="Try fewer or other words." />
          {/if}
        {/each}
      </div>
    {/key}
  </div>
</Dialog>

<style>
  .browser {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 216px minmax(0, 1fr);
    gap: 20px;
    min-height: 0;
  }

  .choices,
  .groups {
    display: flex;
    flex-direction: column;
    overflow: hidden auto;
  }

  .groups {
    gap: 16px;
  }

  input {
    margin-bottom: 8px;
  }

  button {
    display: flex;
    gap: 6px;
    padding: 6px 10px;
    border-radius: var(--radius);
    outline-offset: -2px;
    text-align: left;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }

  .count {
    color: var(--text-muted);
    font-variant-numeric: tabular-nums;
  }

  h3 {
    padding: 5px 8px;
  }
</style>
