<!-- @component A place in a dialog that takes dropped files itself. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { Snippet } from 'svelte';
  import type { LocalFile } from '../../app/host-files.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { droppedFiles } from './incoming.ts';

  interface Props {
    title: string;
    text?: string;
    onfiles: (files: LocalFile[]) => unknown;
    children: Snippet;
  }

  const { title, text, onfiles, children }: Props = $props();

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    const transfer = event.dataTransfer;
    if (transfer) void attempt(async () => onfiles(await droppedFiles(transfer)));
  }
</script>

<div role="group" aria-label="Files" data-takes-files {ondrop}>
  <EmptyState icon={FileUp} {title} {text} {children} />
</div>

<style>
  div {
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
  }
</style>
