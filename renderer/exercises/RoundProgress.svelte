<!-- @component How far the round has come, with a mark for each exercise. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { formatNumber } from '../ui/format.ts';
  import type { Session } from './session.svelte.ts';

  const { session }: { session: Session } = $props();
  const { round, outcomes, index, unseen } = $derived(session);
</script>

<p>
  <strong>Exercise {index + 1} of {round.length}</strong>
  {#if unseen > 0}<span class="muted">· {formatNumber(unseen)} more after these</span>{/if}
</p>
<div aria-hidden="true">
  {#each round.keys() as at (at)}
    <span class={[outcomes[at], { current: at === index }]}>
      {#if outcomes[at] === 'solved'}<Check size={12} strokeWidth={3} />{:else if outcomes[at]}<X
          size={12}
          strokeWidth={3}
        />{/if}
    </span>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(10, 1fr);
    gap: 4px;
    margin-top: -6px;
  }

  div span {
    display: grid;
    place-content: center;
    height: 16px;
    border-radius: 4px;
    background: var(--border);
    color: var(--on-accent);
  }

  div .solved {
    background: var(--good);
  }

  div .failed {
    background: var(--danger);
  }

  .current {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
</style>
