<script lang="ts">
  import { encodings } from '../../app/host-files.ts';
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import AccountForm from '../accounts/AccountForm.svelte';
  import AccountList from '../accounts/AccountList.svelte';
  import { fetchGames } from '../accounts/fetching.ts';
  import { createLibrary } from '../libraries.ts';
  import DropZone from './DropZone.svelte';
  import { importGames, pickGameFiles, pickGameFolder, type ImportItem } from './importing.ts';

  interface Props {
    pasted?: string;
    firstTab?: 'files' | 'accounts';
    onclose: () => void;
  }

  const { pasted, firstTab = 'files', onclose }: Props = $props();

  const TABS = [
    { id: 'files', label: 'Files and databases' },
    { id: 'accounts', label: 'Online accounts' },
  ] as const;

  let tab = $derived(firstTab);
  let text = $derived(pasted ?? '');
  let keepDuplicates = $state(false);
  let encoding = $state('');

  function start(choose: () => Promise<ImportItem[]> | ImportItem[]): void {
    void attempt(async () => {
      const items = await choose();
      if (items.length === 0) return;
      const options = { keepDuplicates, encoding: encoding || undefined };
      onclose();
      await importGames(items, options);
    });
  }

  function onfetch(request?: Parameters<typeof fetchGames>[0]): void {
    onclose();
    void attempt(() => fetchGames(request));
  }
</script>

<Dialog title="Import games" width={580} height={560} {onclose}>
  <div class="into">
    <p class="truncate">Into the library <strong>{library.info?.name}</strong></p>
    <Button onclick={() => attempt(createLibrary)}>Use a new library…</Button>
  </div>
  <Tabs label="Where the games are" tabs={TABS} bind:selected={tab}>
    <div class="panel">
      {#if tab === 'files'}
        <DropZone
          title="Drop files or folders here"
          text="PGN, ChessBase (.cbh, .cbv), Scid, or lists of FENs; also packed as .zip, .gz, .bz2 or .zst"
          onfiles={(files) => start(() => files)}
        >
          <Button
            variant={text ? 'plain' : 'primary'}
            data-autofocus={pasted ? undefined : true}
            onclick={() => start(pickGameFiles)}
          >
            Choose files…
          </Button>
          <Button onclick={() => start(pickGameFolder)}>Choose a folder…</Button>
        </DropZone>
        <label class="field">
          Or paste PGN
          <textarea rows="5" spellcheck="false" placeholder="1. e4 e5 2. Nf3 Nc6" bind:value={text}></textarea>
        </label>
      {:else}
        <AccountForm {onfetch} />
        <AccountList {onfetch} />
      {/if}
    </div>
  </Tabs>
  {#snippet footer()}
    {#if tab === 'files'}
      <label class="option"><input type="checkbox" bind:checked={keepDuplicates} /> Keep duplicates</label>
      <select
        aria-label="Text encoding"
        title="Name it if accented or Cyrillic letters come out wrong"
        bind:value={encoding}
      >
        <option value="">Detect the encoding</option>
        {#each encodings as { name, label } (name)}<option value={name}>{label}</option>{/each}
      </select>
      <span class="spacer"></span>
      <Button onclick={onclose}>Cancel</Button>
      <Button
        variant={text ? 'primary' : 'plain'}
        disabled={text.trim() === ''}
        data-autofocus
        onclick={() => start(() => [{ text, name: 'Pasted text' }])}
      >
        Import the text
      </Button>
    {:else}
      <p class="spacer muted">Motif goes online only when you press a Fetch button.</p>
      <Button onclick={onclose}>Done</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .into {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: -10px;
  }

  strong {
    font-weight: 600;
  }

  .panel {
    display: grid;
    gap: 12px;
    padding-top: 14px;
  }

  .field textarea {
    font: var(--text-small) / 1.5 var(--font-code);
    resize: none;
  }

  select {
    width: 170px;
  }

  .option {
    display: flex;
    align-items: center;
    gap: 4px;
    white-space: nowrap;
  }
</style>
