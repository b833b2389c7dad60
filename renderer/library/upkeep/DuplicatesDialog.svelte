<!-- @component Reviews the groups of copies that the last search for duplicates found. -->
<script lang="ts">
  import CopyCheck from '@lucide/svelte/icons/copy-check';
  import Eye from '@lucide/svelte/icons/eye';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { GameRow } from '../../../electron/service/api.ts';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { service } from '../../app/service.ts';
  import { deleteGames, deleteSpareCopies } from '../../list/game-actions.ts';
  import { dialogs } from '../../state/dialogs.svelte.ts';
  import { library } from '../../state/library.svelte.ts';
  import { viewer } from '../../state/viewer.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { countOf, formatDate, formatNumber, formatResult } from '../../ui/format.ts';
  import Pager from '../../ui/Pager.svelte';
  import { attempt, notify } from '../../ui/toasts.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();
  const PAGE_SIZE = 25;
  const DOUBTS = {
    spelling: 'May be copies: the moves are the same, but a name is spelled another way.',
    'cut short': 'May be copies: one stops before the end of the other.',
  };

  let offset = $state(0);
  const page = fetched(
    () => ({ offset, revision: library.revision }),
    (asked, signal) => service.call('duplicates.page', { offset: asked.offset, limit: PAGE_SIZE }, { signal }),
  );
  const { total, redundant, groups } = $derived(page.latest?.answer ?? { total: 0, redundant: 0, groups: [] });

  function show({ id, number }: GameRow): void {
    viewer.open({ id });
    notify(`Game ${formatNumber(number)} is on the board.`, {
      label: 'Back to duplicates',
      run: () => dialogs.open({ kind: 'duplicates' }),
    });
    onclose();
  }
</script>

<Dialog title="Duplicates" width={820} height={total > 0 ? 600 : undefined} {onclose}>
  {#if page.failure}
    <EmptyState error title="The duplicates could not be listed" text={page.failure} />
  {:else if total > 0}
    <p class="muted">
      {countOf(total, 'game seems', 'games seem')} to be here more than once. A spare copy has no annotation that the other
      copies lack.
    </p>
    {#key offset}
      <div class="groups">
        {#each groups as group (group.rows[0].id)}
          <ul>
            {#if group.doubt}<li class="doubt muted">{DOUBTS[group.doubt]}</li>{/if}
            {#each group.rows as row (row.id)}
              {@const number = formatNumber(row.number)}
              {@const spare = group.redundant.includes(row.id)}
              <li>
                <span class="muted">{number}</span>
                <span class="truncate">{row.white} – {row.black}</span>
                <span>{formatResult(row.result)}</span>
                <span class="muted truncate">
                  {[countOf(Math.ceil(row.plies / 2), 'move'), formatDate(row.date), row.event]
                    .filter(Boolean)
                    .join(', ')}
                </span>
                <span class="verdict" class:spare>{spare ? 'Spare' : row.annotated ? 'Annotated' : 'Kept'}</span>
                <span class="buttons">
                  <Button variant="quiet" icon={Eye} label="Show game {number}" onclick={() => show(row)} />
                  <Button
                    variant="quiet"
                    icon={Trash}
                    label="Delete game {number}"
                    disabled={!library.writable}
                    onclick={() => attempt(() => deleteGames({ ids: [row.id] }, 1))}
                  />
                </span>
              </li>
            {/each}
          </ul>
        {/each}
      </div>
    {/key}
  {:else if page.latest}
    <EmptyState icon={CopyCheck} title="No duplicates" text="No two games have the same players and moves." />
  {/if}
  {#snippet footer()}
    <Pager bind:offset size={PAGE_SIZE} {total} />
    <Button onclick={onclose}>Done</Button>
    {#if redundant > 0}
      <Button variant="primary" disabled={!library.writable} onclick={() => attempt(deleteSpareCopies)}>
        Delete {countOf(redundant, 'spare copy', 'spare copies')}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .groups {
    display: grid;
    gap: 8px;
    overflow-y: auto;
  }

  ul {
    margin: 0;
    padding: 3px 4px 3px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  li {
    display: grid;
    grid-template-columns: 64px minmax(0, 4fr) 36px minmax(0, 3fr) 76px auto;
    align-items: center;
    gap: 10px;
  }

  .doubt {
    display: block;
    padding: 4px 0 2px;
    font-size: var(--text-small);
  }

  .verdict {
    justify-self: end;
    padding: 1px 8px;
    border-radius: 10px;
    background: var(--good-soft);
    color: var(--good);
    font-size: var(--text-small);
  }

  .spare {
    background: var(--warning-soft);
    color: var(--warning);
  }

  .buttons {
    display: flex;
  }
</style>
