<!-- @component What a pane shows when it has nothing to list, or when loading failed. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon.ts';

  interface Props {
    title: string;
    text?: string;
    icon?: Icon;
    error?: boolean;
    /** Buttons that lead on from here. */
    children?: Snippet;
  }

  const { title, text, icon, error = false, children }: Props = $props();
  const Glyph = $derived(error ? CircleAlert : icon);
</script>

<div class="empty" class:error role={error ? 'alert' : undefined}>
  {#if Glyph}<span class="glyph"><Glyph size={20} /></span>{/if}
  <p class="title">{title}</p>
  {#if text}<p class="text muted">{text}</p>{/if}
  {#if children}<div class="actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 4px;
    padding: 16px 24px;
    text-align: center;
  }

  .glyph {
    display: flex;
    margin-bottom: 6px;
    padding: 11px;
    border-radius: 50%;
    background: var(--hover);
    color: var(--text-muted);
  }

  .error .glyph {
    background: var(--danger-soft);
    color: var(--danger);
  }

  .title {
    font-size: 14px;
    font-weight: 600;
  }

  .text {
    max-width: 50ch;
    overflow-wrap: anywhere;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 8px;
    margin-top: 10px;
  }
</style>
