<script lang="ts">
  import { untrack } from 'svelte';
  import { replay } from '../state/replay.svelte.ts';
  import { search } from '../state/search.svelte.ts';
  import { words } from '../state/words.svelte.ts';
  import Tabs from '../ui/Tabs.svelte';
  import EditPanel from './editing/EditPanel.svelte';
  import ExplorerPanel from './explorer/ExplorerPanel.svelte';
  import { panelTab, type PanelTab } from './view.svelte.ts';
  import WhyPanel from './why/WhyPanel.svelte';

  const TABS: { id: PanelTab; label: string }[] = [
    { id: 'why', label: 'Why it matched' },
    { id: 'explorer', label: 'Explorer' },
    { id: 'edit', label: 'Annotate' },
  ];

  const tabs = $derived(TABS.filter(({ id }) => id !== 'edit' || replay.editing));

  /** Without a query, or with words about tags, there is nothing to explain, and the games make a repertoire. */
  const isRepertoire = $derived(search.query === undefined || words.understood?.marksMoves === false);
  const shown = $derived(panelTab.current === 'why' && isRepertoire ? 'explorer' : panelTab.current);

  $effect(() => {
    if (replay.editing) untrack(() => (panelTab.current = 'edit'));
    else if (!tabs.some(({ id }) => id === panelTab.current)) panelTab.current = 'why';
  });
</script>

<div>
  <Tabs
    label="About this position"
    tabs={tabs.filter(({ id }) => id !== 'why' || !isRepertoire)}
    bind:selected={() => shown, (tab) => (panelTab.current = tab)}
  >
    {#if shown === 'explorer'}
      <ExplorerPanel />
    {:else if shown === 'edit'}
      <EditPanel />
    {:else}
      <WhyPanel />
    {/if}
  </Tabs>
</div>

<style>
  div {
    display: flex;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    container-type: inline-size;
    --bar-height: 36px;
  }
</style>
