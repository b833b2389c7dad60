<!-- @component The changes to many games that can still be undone. -->
<script lang="ts">
  import { fetched } from '../../app/fetched.svelte.ts';
  import { service } from '../../app/service.ts';
  import { undoEdit } from '../../list/game-actions.ts';
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { countOf, formatTime } from '../../ui/format.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';

  const edits = fetched(
    () => library.revision,
    (_, signal) => service.call('edits.list', {}, { signal }),
  );
</script>

{#if edits.failure}
  <EmptyState error title="The changes could not be listed" text={edits.failure} />
{:else if edits.latest?.answer.length === 0}
  <EmptyState
    title="Nothing to undo"
    text="Each renaming and each review is listed here until the library is compacted."
  />
{/if}
{#each edits.latest?.answer ?? [] as edit (edit.id)}
  <div>
    <p class="spacer">
      {edit.label}<br /><span class="muted">{countOf(edit.games, 'game')} · {formatTime(edit.time)}</span>
    </p>
    <Button disabled={!library.writable} onclick={() => attempt(() => undoEdit(edit))}>Undo</Button>
  </div>
{/each}

<style>
  div {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 6px 0;
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
</style>
