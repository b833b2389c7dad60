<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { service } from '../../app/service.ts';
  import { undoDeletion } from '../../list/game-actions.ts';
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { countOf, formatTime } from '../../ui/format.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();

  const deletions = fetched(
    () => library.revision,
    (_, signal) => service.call('games.deletions', {}, { signal }),
  );
</script>

<Dialog title="Deleted games" {onclose}>
  {#if deletions.failure}
    <EmptyState error title="The deletions could not be listed" text={deletions.failure} />
  {:else if deletions.latest?.answer.length === 0}
    <EmptyState icon={Trash} title="No deleted games" text="Games that you delete can be brought back from here." />
  {/if}
  {#each deletions.latest?.answer ?? [] as deletion (deletion.id)}
    <div>
      <span>{countOf(deletion.games, 'game')}</span>
      <span class="spacer muted">{formatTime(deletion.time)}</span>
      <Button disabled={!library.writable} onclick={() => attempt(() => undoDeletion(deletion))}>Bring back</Button>
    </div>
  {/each}
</Dialog>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 12px;
  }
</style>
