<!-- @component A row of tabs and the panel below it; the caller renders the selected tab's content. -->
<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';
  import { stepIndex } from './step-index.ts';

  interface Props {
    label: string;
    tabs: readonly { id: Id; label: string; badge?: string }[];
    selected: Id;
    children: Snippet;
    /** Controls at the right of the row. */
    actions?: Snippet;
  }

  let { label, tabs, selected = $bindable(), children, actions }: Props = $props();
  const prefix = $props.id();

  function onkeydown(event: KeyboardEvent, index: number): void {
    const next = stepIndex(event, index, tabs.length, 'horizontal');
    if (next === undefined) return;
    selected = tabs[next].id;
    document.getElementById(`${prefix}-${tabs[next].id}`)?.focus();
  }
</script>

<div class="tabs">
  <div class="toolbar">
    <div role="tablist" aria-label={label}>
      {#each tabs as tab, index (tab.id)}
        <button
          type="button"
          role="tab"
          id="{prefix}-{tab.id}"
          aria-selected={tab.id === selected}
          aria-controls="{prefix}-panel"
          tabindex={tab.id === selected ? 0 : -1}
          onclick={() => (selected = tab.id)}
          onkeydown={(event) => onkeydown(event, index)}
        >
          {tab.label}
          {#if tab.badge}<span class="badge">{tab.badge}</span>{/if}
        </button>
      {/each}
    </div>
    <span class="spacer"></span>
    {@render actions?.()}
  </div>
  <div role="tabpanel" id="{prefix}-panel" aria-labelledby="{prefix}-{selected}">
    {@render children()}
  </div>
</div>

<style>
  .tabs,
  [role='tabpanel'] {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .toolbar {
    position: relative;
    gap: 0;
    padding-left: 4px;
    box-shadow: inset 0 -1px var(--border);
  }

  [role='tablist'] {
    display: flex;
    align-self: stretch;
  }

  [role='tab'] {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 10px;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
    outline-offset: -4px;
  }

  @container (width < 280px) {
    [role='tab'] {
      padding: 0 4px;
      font-size: var(--text-small);
    }
  }

  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--text);
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }

  .badge {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--hover);
    font-size: 11px;
    font-variant-numeric: tabular-nums;
  }

  [aria-selected='true'] .badge {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
