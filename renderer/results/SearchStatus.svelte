<!-- @component How the search stands: its count and time, or its progress and the way to stop it. -->
<script lang="ts">
  import { games } from '../list/games.ts';
  import { search } from '../state/search.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { countOf, formatDuration, formatNumber } from '../ui/format.ts';
  import Progress from '../ui/Progress.svelte';

  /** A search that ends sooner never shows as running, which keeps the bar still while typing. */
  const NOTICEABLE_MS = 250;

  let slow = $state(false);
  $effect(() => {
    slow = false;
    if (!search.running) return;
    const timer = setTimeout(() => (slow = true), NOTICEABLE_MS);
    return () => clearTimeout(timer);
  });

  const summary = $derived(search.found?.summary);
  const partial = $derived(summary ? undefined : search.found);
  const busy = $derived(search.running && (slow || partial !== undefined));
</script>

<p class="truncate" role="status" aria-label="Search" aria-busy={search.running}>
  {#if busy}
    Searching…
    {#if partial}<span class="muted">{formatNumber(partial.games)} so far</span>{/if}
  {:else if search.stopped}
    Stopped
    {#if partial}<span class="muted">with {countOf(partial.games, 'game')} found</span>{:else if summary}<span
        class="muted"
      >
        · these are the earlier matches
      </span>{/if}
  {:else if search.failure}
    {#if search.found}<span class="muted">From the last query that ran</span>{/if}
  {:else if search.wanted === undefined || search.found?.isInWords}
    {#if games.rows.loaded}<strong>{countOf(games.rows.total, 'game')}</strong>{/if}
  {:else if summary}
    <strong>{formatNumber(summary.games)}</strong> of {countOf(summary.searched, 'game')}
    <span class="muted">· {formatDuration(summary.milliseconds)}</span>
  {/if}
</p>
{#if busy}
  <Button onclick={() => search.stop()}>Stop</Button>
  <div class="progress"><Progress label="Search" height={2} fraction={partial?.fraction} /></div>
{:else if search.stopped}
  <Button onclick={() => search.again()}>Search again</Button>
{/if}

<style>
  p {
    padding: 0 6px;
  }

  strong {
    font-weight: 600;
  }

  .progress {
    position: absolute;
    inset: auto 0 -1px;
  }
</style>
