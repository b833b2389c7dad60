<!-- @component A line of news across a pane, with the buttons that answer it. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'info' | 'warning' | 'danger';
    text: string;
    children?: Snippet;
  }

  const { tone = 'info', text, children }: Props = $props();
</script>

<div class={['banner', tone]} role={tone === 'info' ? 'status' : 'alert'}>
  {#if tone === 'info'}<Info size={15} />{:else}<CircleAlert size={15} />{/if}
  <p class="spacer">{text}</p>
  {@render children?.()}
</div>

<style>
  .banner {
    --control-height: 26px;
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    padding: 5px 6px 5px 10px;
    border-radius: var(--radius);
    background: var(--hover);
    color: var(--text-muted);
  }

  p {
    min-width: 0;
    color: var(--text);
    overflow-wrap: anywhere;
  }

  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }

  .danger {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
