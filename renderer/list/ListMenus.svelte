<!-- @component The menus that every list of games has: its order, and what to do with its games. -->
<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Target from '@lucide/svelte/icons/target';
  import CommandButton from '../app/CommandButton.svelte';
  import { commandItem } from '../app/commands.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import type { GameList } from './game-list.svelte.ts';
  import { collectionItems, exportItems, sortItems } from './list-menus.ts';

  const { list }: { list: GameList } = $props();
  const disabled = $derived(list.rows.total === 0);
</script>

{#if list.hasPositions}<CommandButton id="positions.practise" icon={Target}>
    <span class="if-roomy">Practise</span>
  </CommandButton>{/if}
<Menu label="Sort" icon={ArrowUpDown} {disabled} items={sortItems(list)} />
<Menu
  label="Collect or export these games"
  icon={Ellipsis}
  {disabled}
  items={[
    commandItem('games.review'),
    'separator',
    ...exportItems(list),
    'separator',
    ...collectionItems(list),
    'separator',
    commandItem('games.selectAll'),
  ]}
/>
