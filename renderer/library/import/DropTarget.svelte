<!-- @component Makes the whole window take dropped files and pasted PGN. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { library } from '../../state/library.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { companions } from './companions.svelte.ts';
  import { droppedFiles, handlePaste, openFiles } from './incoming.ts';

  /** How many nested elements the drag is over. The pointer does not move during a drag, so its move ends one. */
  let depth = $state(0);

  function filesOf(event: DragEvent): DataTransfer | undefined {
    return event.dataTransfer?.types.includes('Files') ? event.dataTransfer : undefined;
  }

  function ondragover(event: DragEvent): void {
    if (filesOf(event)) event.preventDefault();
  }

  // Taken on its way down, before the query's editor could insert the file as text.
  function ondropcapture(event: DragEvent): void {
    depth = 0;
    const transfer = filesOf(event);
    if (!transfer || (event.target instanceof Element && event.target.closest('[data-takes-files]'))) return;
    event.preventDefault();
    event.stopPropagation();
    void attempt(async () => {
      const files = await droppedFiles(transfer);
      if (companions.question) companions.question.answer(files.filter((file) => file instanceof File));
      else await openFiles(files);
    });
  }
</script>

<svelte:window
  ondragenter={(event) => filesOf(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  onpointermove={() => (depth = 0)}
  {ondragover}
  {ondropcapture}
  onpaste={handlePaste}
/>

{#if depth > 0}
  <div>
    <EmptyState
      icon={FileUp}
      title={library.info ? `Drop to import into ${library.info.name}` : 'Drop a library to open it'}
      text="PGN files, ChessBase and Scid databases, archives and folders are imported. A .cql query or a library is opened."
    />
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 600;
    inset: 10px;
    display: flex;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--surface) 94%, transparent);
    pointer-events: none;
  }
</style>
