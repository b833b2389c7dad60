<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { createLibrary } from '../libraries.ts';
  import { importGames, pickGameFiles, pickGameFolder, type ImportItem } from './importing.ts';
  import { droppedFiles } from './incoming.ts';

  const { pasted, onclose }: { pasted?: string; onclose: () => void } = $props();

  let text = $derived(pasted ?? '');
  let keepDuplicates = $state(false);

  function start(choose: () => Promise<ImportItem[]> | ImportItem[]): void {
    void attempt(async () => {
      const items = await choose();
      if (items.length === 0) return;
      onclose();
      await importGames(items, { keepDuplicates });
    });
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    const transfer = event.dataTransfer;
    if (transfer) start(() => droppedFiles(transfer));
  }
</script>

<Dialog title="Import games" width={540} {onclose}>
  <div class="into">
    <p class="truncate">Into the library <strong>{library.info?.name}</strong></p>
    <Button onclick={() => attempt(createLibrary)}>Use a new library…</Button>
  </div>
  <div class="zone" role="group" aria-label="Files" data-takes-files {ondrop}>
    <EmptyState icon={FileUp} title="Drop files or folders here" text="PGN, also packed as .zip, .gz, .bz2 or .zst">
      <Button
        variant={text ? 'plain' : 'primary'}
        data-autofocus={pasted ? undefined : true}
        onclick={() => start(pickGameFiles)}
      >
        Choose files…
      </Button>
      <Button onclick={() => start(pickGameFolder)}>Choose a folder…</Button>
    </EmptyState>
  </div>
  <label class="field">
    Or paste PGN
    <textarea rows="5" spellcheck="false" placeholder="1. e4 e5 2. Nf3 Nc6" bind:value={text}></textarea>
  </label>
  {#snippet footer()}
    <label class="option spacer"><input type="checkbox" bind:checked={keepDuplicates} /> Keep duplicates</label>
    <Button onclick={onclose}>Cancel</Button>
    <Button
      variant={text ? 'primary' : 'plain'}
      disabled={text.trim() === ''}
      data-autofocus
      onclick={() => start(() => [{ text, name: 'Pasted text' }])}
    >
      Import the text
    </Button>
  {/snippet}
</Dialog>

<style>
  .into {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  strong {
    font-weight: 600;
  }

  .zone {
    padding: 6px;
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
  }

  .field textarea {
    font: var(--text-small) / 1.5 var(--font-code);
    resize: none;
  }

  .option {
    display: flex;
    align-items: center;
    gap: 4px;
  }
</style>
