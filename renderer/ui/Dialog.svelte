<!-- @component A modal dialog, open for as long as it is mounted. Mark the first field `data-autofocus`. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onMount, type Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { openDialogs } from './dialog-stack.svelte.ts';
  import Notices from './Notices.svelte';

  interface Props {
    title: string;
    width?: number;
    /** A fixed height, for content that changes while the dialog is open. */
    height?: number;
    /** Covers the window, so that nothing of it shows. */
    whole?: boolean;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, width = 460, height, whole = false, onclose, children, footer }: Props = $props();
  const titleId = $props.id();

  onMount(() => {
    openDialogs.push(titleId);
    return () => openDialogs.splice(openDialogs.indexOf(titleId), 1);
  });

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }
</script>

<dialog
  aria-labelledby={titleId}
  class:whole
  style:width={whole ? undefined : `${width}px`}
  style:height={height ? `${height}px` : undefined}
  {onclose}
  {@attach show}
>
  <div class="heading">
    <h2 id={titleId} class="truncate">{title}</h2>
    <Button variant="quiet" icon={X} label="Close" onclick={onclose} />
  </div>
  <div class="content">{@render children()}</div>
  {#if footer}<div class="actions">{@render footer()}</div>{/if}
  {#if openDialogs.at(-1) === titleId}<Notices />{/if}
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow);
  }

  .whole {
    --notices-place: 6px 52px auto auto;
    width: 100vw;
    max-width: none;
    height: 100vh;
    max-height: none;
    border: 0;
    border-radius: 0;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: #14110c70;
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 12px 12px 6px 20px;
  }

  .content {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 12px;
    min-height: 0;
    padding: 4px 20px 20px;
    overflow: auto;
  }

  .actions {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: 8px;
    padding: 12px 20px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
</style>
