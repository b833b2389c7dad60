<script lang="ts">
  import AddPositionDialog from '../exercises/AddPositionDialog.svelte';
  import PositionsDialog from '../exercises/PositionsDialog.svelte';
  import CompanionsDialog from '../library/import/CompanionsDialog.svelte';
  import ImportDialog from '../library/import/ImportDialog.svelte';
  import ImportReportDialog from '../library/import/ImportReportDialog.svelte';
  import NamesDialog from '../library/names/NamesDialog.svelte';
  import CheckDialog from '../library/upkeep/CheckDialog.svelte';
  import DeletedDialog from '../library/upkeep/DeletedDialog.svelte';
  import DuplicatesDialog from '../library/upkeep/DuplicatesDialog.svelte';
  import SalvageDialog from '../library/upkeep/SalvageDialog.svelte';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import CommandPalette from './CommandPalette.svelte';

  const dialog = $derived(dialogs.current);
  const onclose = dialogs.close;
</script>

{#if dialog?.kind === 'commands'}
  <CommandPalette {onclose} />
{:else if dialog?.kind === 'import'}
  <ImportDialog pasted={dialog.text} firstTab={dialog.tab} {onclose} />
{:else if dialog?.kind === 'names'}
  <NamesDialog {onclose} />
{:else if dialog?.kind === 'addPosition'}
  <AddPositionDialog {onclose} />
{:else if dialog?.kind === 'positions'}
  <PositionsDialog collection={dialog.collection} {onclose} />
{:else if dialog?.kind === 'salvage'}
  <SalvageDialog report={dialog.report} {onclose} />
{:else if dialog?.kind === 'importReport'}
  <ImportReportDialog report={dialog.report} {onclose} />
{:else if dialog?.kind === 'duplicates'}
  <DuplicatesDialog {onclose} />
{:else if dialog?.kind === 'deleted'}
  <DeletedDialog {onclose} />
{:else if dialog?.kind === 'check'}
  <CheckDialog report={dialog.report} {onclose} />
{/if}
<CompanionsDialog />
