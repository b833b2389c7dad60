<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import type { CheckReport } from '../../../electron/service/api.ts';
  import { runCommand } from '../../app/commands.svelte.ts';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { countOf } from '../../ui/format.ts';

  const { report, onclose }: { report: CheckReport; onclose: () => void } = $props();
  const remedy = $derived(
    report.indexOnly
      ? {
          text: 'Your games are whole. Rebuilding the index mends all of this.',
          command: 'library.rebuildIndex',
          label: 'Rebuild the index',
        }
      : {
          text: 'The file is damaged. A salvage copies every game that is whole into a new library. Or restore a backup from the library’s menu.',
          command: 'library.salvage',
          label: 'Salvage the games',
        },
  );

  function mend(): void {
    runCommand(remedy.command);
    onclose();
  }
</script>

<Dialog title="Library check" width={520} {onclose}>
  {#if report.problems.length === 0}
    <EmptyState
      icon={ShieldCheck}
      title="All is well"
      text="The file is sound, and its index agrees with its {countOf(report.games, 'game')}."
    />
  {:else}
    <p>{remedy.text}</p>
    {#each report.problems as problem, index (index)}<Banner tone="danger" text={problem} />{/each}
  {/if}
  {#snippet footer()}
    {#if report.problems.length > 0}<Button variant="primary" onclick={mend}>{remedy.label}</Button>{/if}
    <Button data-autofocus onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>
