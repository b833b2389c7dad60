<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Minus from '@lucide/svelte/icons/minus';
  import X from '@lucide/svelte/icons/x';
  import type { SvelteMap } from 'svelte/reactivity';
  import type { PlayedMove } from '../../chess/game/edits.ts';
  import { describePlace } from '../../chess/game/notation.ts';
  import { sideToMove } from '../../chess/placement.ts';
  import Code from '../../cql/Code.svelte';
  import { countOf } from '../../ui/format.ts';
  import { phrasesOf } from '../remarks.ts';
  import type { Reason } from './reasons.ts';

  interface Props {
    reasons: Reason[];
    positions: PlayedMove[];
    unfolded: SvelteMap<string, boolean>;
    onpoint: (by: 'hovered' | 'focused', key: string | undefined) => void;
  }

  const { reasons, positions, unfolded, onpoint }: Props = $props();

  const MOST_SQUARES_NAMED = 5;
  const OUTCOMES = {
    matched: { icon: Check, name: 'Matched' },
    failed: { icon: X, name: 'Failed' },
    notReached: { icon: Minus, name: 'Not tried' },
  };

  const named = (squares: string[]): string =>
    squares.length > MOST_SQUARES_NAMED ? countOf(squares.length, 'square') : squares.join(' ');

  function valueOf({ value, squares, outside }: Reason): string {
    if (outside.length > 0) return `outside: ${named(outside)}`;
    if (value === '[]') return 'no squares';
    if (squares.length > 0) return named(squares);
    const phrases = phrasesOf(value ?? '', sideToMove(positions[0].fen));
    return phrases
      .map((phrase) =>
        typeof phrase === 'string' ? phrase : positions[phrase] ? describePlace(positions[phrase]) : '?',
      )
      .join('');
  }
</script>

{#snippet list(items: Reason[], within?: Reason)}
  <ul aria-label={within ? undefined : 'Filters'}>
    {#each items as reason (reason.key)}
      {@const { icon: Outcome, name } = OUTCOMES[reason.outcome]}
      {@const hasParts = reason.parts.length > 0}
      {@const open = hasParts && (unfolded.get(reason.key) ?? reason.open)}
      <li>
        <button
          type="button"
          class={reason.outcome}
          aria-expanded={hasParts ? open : undefined}
          onclick={() => unfolded.set(reason.key, !open)}
          onpointerenter={() => onpoint('hovered', reason.key)}
          onpointerleave={() => onpoint('hovered', undefined)}
          onfocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && onpoint('focused', reason.key)}
          onblur={() => onpoint('focused', undefined)}
        >
          <span class="fold muted" class:open>
            {#if hasParts}<ChevronRight size={13} />{/if}
          </span>
          <span class="outcome" role="img" aria-label={name}><Outcome size={14} strokeWidth={2.5} /></span>
          <span class="spacer truncate" title={reason.code}>
            {#if reason.label}<span class="label">{reason.label}</span>{/if}
            <Code text={reason.code} />
            {#if reason.note}<span class="note muted">{reason.note}</span>{/if}
          </span>
          {#if reason.elsewhere !== undefined && reason.elsewhere !== within?.elsewhere}
            <span class="place muted">{describePlace(positions[reason.elsewhere])}</span>
          {/if}
          <span class="value truncate">{valueOf(reason)}</span>
          {#if reason.outcome === 'notReached'}<span class="place muted" aria-hidden="true">not tried</span>{/if}
        </button>
        {#if open}{@render list(reason.parts, reason)}{/if}
      </li>
    {/each}
    {#if within?.omitted}<li class="omitted muted">and {countOf(within.omitted, 'other')}</li>{/if}
  </ul>
{/snippet}

{@render list(reasons)}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li :global(ul) {
    margin-left: 6px;
    border-left: 1px solid var(--border);
  }

  button {
    display: flex;
    align-items: center;
    gap: 3px;
    width: 100%;
    height: 25px;
    padding: 0 4px 0 0;
    border-radius: 4px;
    outline-offset: -2px;
    text-align: left;
  }

  button:hover {
    background: var(--hover);
  }

  .fold,
  .outcome {
    display: flex;
    flex: none;
    width: 14px;
  }

  .open {
    rotate: 90deg;
  }

  .outcome {
    margin-right: 2px;
    color: var(--good);
  }

  .failed :is(.outcome, .value) {
    color: var(--danger);
  }

  .notReached .outcome {
    color: var(--text-muted);
  }

  .label,
  .note,
  .place,
  .value,
  .omitted {
    font-size: var(--text-small);
  }

  .label {
    margin-right: 4px;
    font-weight: 500;
  }

  .note {
    margin-left: 6px;
  }

  .place {
    flex: none;
  }

  .value {
    flex: none;
    max-width: 45%;
    padding-left: 6px;
    font-weight: 500;
  }

  .omitted {
    padding: 2px 0 2px 40px;
  }
</style>
