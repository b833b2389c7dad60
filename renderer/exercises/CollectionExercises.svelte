<!-- @component In a collection's row: what can be done with its positions. -->
<script lang="ts">
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import type { Collection } from '../../electron/service/api.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import { POSITION_ACTIONS, positionsOf } from './actions.ts';

  const { collection }: { collection: Collection } = $props();

  const items = $derived([
    ...POSITION_ACTIONS.map(({ title, icon, run }) => ({
      label: title,
      icon,
      run: () => run(positionsOf(collection), collection.name),
    })),
    { label: 'See or remove positions…', icon: LayoutGrid, run: () => dialogs.open({ kind: 'positions', collection }) },
  ]);
</script>

<Menu label="Exercises of {collection.name}" {items}>Exercises</Menu>
