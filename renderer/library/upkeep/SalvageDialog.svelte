<script lang="ts">
  import type { SalvageReport } from '../../../electron/service/api.ts';
  import { library } from '../../state/library.svelte.ts';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { countOf } from '../../ui/format.ts';

  const { report, onclose }: { report: SalvageReport; onclose: () => void } = $props();
</script>

<Dialog title="Salvage report" width={560} {onclose}>
  <p>
    The new library {library.info?.name} has {countOf(report.saved, 'game')}.
    {#if report.lost > 0}{countOf(report.lost, 'game')} could not be saved.{/if}
    The damaged file is left as it was.
  </p>
  {#each report.problems as problem, index (index)}<Banner tone="warning" text={problem} />{/each}
  {#snippet footer()}<Button variant="primary" data-autofocus onclick={onclose}>Done</Button>{/snippet}
</Dialog>
