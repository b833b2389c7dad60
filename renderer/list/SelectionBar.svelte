<script lang="ts">
  import Cpu from '@lucide/svelte/icons/cpu';
  import Download from '@lucide/svelte/icons/download';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import CommandButton from '../app/CommandButton.svelte';
  import { runCommand } from '../app/commands.svelte.ts';
  import { library } from '../state/library.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { formatNumber } from '../ui/format.ts';
  import Menu from '../ui/Menu.svelte';
  import type { GameList } from './game-list.svelte.ts';
  import { collectionItems, exportItems } from './list-menus.ts';

  const { list }: { list: GameList } = $props();
</script>

<div class="toolbar" role="group" aria-label="Selection">
  <Button variant="quiet" icon={X} label="Select none" onclick={() => (list.ticked = [])} />
  <strong class="spacer truncate" role="status">{formatNumber(list.tickedCount)} selected</strong>
  <CommandButton id="games.review" icon={Cpu}><span class="if-roomy">Review</span></CommandButton>
  <Menu label="Collect" icon={FolderPlus} items={collectionItems(list)} disabled={!library.writable}>Collect</Menu>
  <Menu label="Export" icon={Download} items={exportItems(list)}>Export</Menu>
  <Button
    variant="quiet"
    icon={Trash}
    label="Delete"
    disabled={!library.writable}
    onclick={() => runCommand('games.delete')}
  />
</div>

<style>
  .toolbar {
    gap: 2px;
    padding: 0 4px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }

  strong {
    font-weight: 600;
  }
</style>
