<!-- @component How a round went, and the way to the next. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import { capitalised } from '../ui/format.ts';
  import { attempt, notify } from '../ui/toasts.svelte.ts';
  import ExerciseGrid from './ExerciseGrid.svelte';
  import { practice } from './practice.svelte.ts';
  import type { Session } from './session.svelte.ts';

  const { session }: { session: Session } = $props();

  const { round, outcomes, failed, unseen } = $derived(session);
  const solved = $derived(outcomes.filter((outcome) => outcome === 'solved').length);
  const onward = $derived(
    capitalised(
      [failed.length > 0 && `repeat the ${failed.length} failed`, unseen > 0 && 'go on']
        .filter(Boolean)
        .join(', then '),
    ),
  );
  let loading = $state(false);

  async function goOn(): Promise<void> {
    loading = true;
    await attempt(async () => (await session.startRound()) || notify('There are no more exercises.'));
    loading = false;
  }
</script>

<section aria-label="Summary">
  <header>
    <h3 class="spacer">{solved} of {round.length} solved at the first try</h3>
    {#if onward}<Button onclick={practice.end}>Done</Button>{/if}
    <Button
      variant="primary"
      disabled={loading}
      data-autofocus
      onclick={onward ? goOn : practice.end}
      {@attach (button) => button.focus()}
    >
      {onward || 'Done'}
    </Button>
  </header>
  <ExerciseGrid exercises={round} onopen={(exercise) => practice.openGame(exercise)}>
    {#snippet caption(exercise)}
      {@const index = round.indexOf(exercise)}
      <span class={outcomes[index] ?? 'muted'}>{index + 1}. {capitalised(outcomes[index] ?? 'skipped')}</span>
    {/snippet}
  </ExerciseGrid>
</section>

<style>
  section {
    width: min(100%, 1000px);
    margin: 0 auto;
  }

  header {
    --control-height: 36px;
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 16px 0 20px;
  }

  h3 {
    font-size: 22px;
  }

  .solved {
    color: var(--good);
  }

  .failed {
    color: var(--danger);
  }
</style>
