<script lang="ts">
  import ScanSearch from '@lucide/svelte/icons/scan-search';
  import { SvelteMap } from 'svelte/reactivity';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { describePlace } from '../../chess/game/notation.ts';
  import { pointedFilter } from '../../state/pointed-filter.svelte.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import { search } from '../../state/search.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { view } from '../view.svelte.ts';
  import { explain, subjectOnBoard } from './explain.ts';
  import { overviewOf, squaresOf, type Light } from './light.ts';
  import ReasonList from './ReasonList.svelte';
  import type { Reason } from './reasons.ts';

  const explanation = fetched(() => search.query && subjectOnBoard(search.query), explain);
  const explained = $derived(explanation.latest?.answer);

  /** The user's own choices of what is unfolded, which last from move to move. */
  const unfolded = new SvelteMap<string, boolean>();
  const pointer = $state<{ hovered?: string; focused?: string }>({});

  function find(reasons: Reason[], key: string): Reason | undefined {
    const next = reasons.find((reason) => `${key}.`.startsWith(`${reason.key}.`));
    return !next || next.key === key ? next : find(next.parts, key);
  }

  const pointedKey = $derived(pointer.hovered ?? pointer.focused);
  const pointed = $derived(explained && pointedKey ? find(explained.reasons, pointedKey) : undefined);

  const light = $derived.by((): Light | undefined => {
    if (explained?.position.fen !== replay.position.fen) return undefined;
    if (!pointed) return overviewOf(explained.reasons);
    const elsewhere = pointed.elsewhere === undefined ? undefined : explained.positions[pointed.elsewhere];
    return { squares: squaresOf(pointed), outside: pointed.outside, elsewhere };
  });

  $effect(() => {
    view.light = light;
    pointedFilter.span = explained?.query.text === search.text ? pointed?.span : undefined;
    return () => (view.light = pointedFilter.span = undefined);
  });

  $effect(() => {
    void search.query;
    unfolded.clear();
    pointer.hovered = pointer.focused = undefined;
  });
</script>

{#if !search.query}
  <EmptyState
    icon={ScanSearch}
    title="Nothing to explain yet"
    text="Once a query has run, each filter’s value shows here, move by move."
  />
{:else if explanation.failure}
  <EmptyState error title="This position cannot be explained" text={explanation.failure} />
{:else if explained}
  <p class="verdict" role="status">
    {#if explained.skipped}
      <span class="muted">{explained.skipped}</span>
    {:else}
      <strong class:matched={explained.matched}>{explained.matched ? 'Matches' : 'No match'}</strong>
      <span class="muted">{describePlace(explained.position)}</span>
    {/if}
  </p>
  <div class="reasons">
    <ReasonList
      reasons={explained.reasons}
      positions={explained.positions}
      {unfolded}
      onpoint={(by, key) => (pointer[by] = key)}
    />
  </div>
{/if}

<style>
  .verdict {
    padding: 8px 14px 4px;
  }

  strong {
    color: var(--danger);
    font-weight: 600;
  }

  .matched {
    color: var(--good);
  }

  .reasons {
    padding: 0 8px 8px;
    overflow: hidden auto;
  }
</style>
