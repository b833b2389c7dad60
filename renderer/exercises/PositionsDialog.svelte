<!-- @component The positions of a collection, a page at a time. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Collection, Exercise } from '../../electron/service/api.ts';
  import { fetched } from '../app/fetched.svelte.ts';
  import { service } from '../app/service.ts';
  import { writeMove } from '../chess/game/notation.ts';
  import { library } from '../state/library.svelte.ts';
  import { viewer } from '../state/viewer.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Pager from '../ui/Pager.svelte';
  import Progress from '../ui/Progress.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { positionsOf } from './actions.ts';
  import { solutionsOf } from './describe.ts';
  import ExerciseGrid from './ExerciseGrid.svelte';

  const { collection, onclose }: { collection: Collection; onclose: () => void } = $props();
  const ON_A_PAGE = 12;

  let offset = $state(0);
  const total = $derived(library.collections.find(({ id }) => id === collection.id)?.positions ?? 0);
  const shown = fetched(
    () => ({ total, offset }),
    ({ offset }, signal) =>
      service.call('exercises.list', { ...positionsOf(collection), offset, limit: ON_A_PAGE }, { signal }),
  );

  function onopen({ game, node }: Exercise): void {
    viewer.open({ id: game, node });
    onclose();
  }

  async function remove({ game, fen }: Exercise): Promise<void> {
    await service.call('collections.removePositions', { id: collection.id, positions: [{ game, fen }] });
    await library.changed();
  }
</script>

<Dialog title="Positions of {collection.name}" width={1030} height={560} {onclose}>
  {#if shown.failure}
    <EmptyState error title="The positions could not be listed" text={shown.failure} />
  {:else if total === 0}
    <EmptyState title="No positions" text="The games stay in the collection." />
  {:else if shown.latest}
    <ExerciseGrid exercises={shown.latest.answer.exercises} {onopen}>
      {#snippet caption(exercise)}
        {@const { practice } = exercise}
        {writeMove(solutionsOf(exercise)[0][0])}
        <span class="spacer muted truncate">
          {#if practice}· solved {practice.solved} of {practice.solved + practice.failed}{/if}
        </span>
        <Button
          variant="quiet"
          icon={Trash}
          label="Remove this position"
          disabled={!library.writable}
          onclick={() => attempt(() => remove(exercise))}
        />
      {/snippet}
    </ExerciseGrid>
  {:else}
    <Progress label="Loading the positions" />
  {/if}
  {#snippet footer()}
    <Pager bind:offset size={ON_A_PAGE} {total} />
    <Button variant="primary" onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>
