<script lang="ts">
  import { nameOf, pickFiles, type LocalFile } from '../../app/host-files.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { companions } from './companions.svelte.ts';
  import DropZone from './DropZone.svelte';

  const LIST = new Intl.ListFormat('en-GB');
  const named = (names: string[]): string => LIST.format(names.map(nameOf));

  function add(more: LocalFile[]): void {
    const files = more.filter((file) => file instanceof File);
    if (files.length > 0) companions.question?.answer(files);
  }

  const giveUp = (): void => companions.question?.answer(undefined);
</script>

{#if companions.question}
  <Dialog title="The database has more files" width={520} onclose={giveUp}>
    {#each companions.question.lacking as { database, missing, optional }, index (index)}
      <p>
        {database} cannot be read without <strong>{named(missing)}</strong>.
        {#if optional.length > 0}<span class="muted">Add {named(optional)} too, if the database has them.</span>{/if}
      </p>
    {/each}
    <DropZone
      title="Drop them here"
      text="They are in the same folder. You can pick all files of that name."
      onfiles={add}
    >
      <Button
        variant="primary"
        data-autofocus
        onclick={async () => add(await pickFiles('games', 'Add the files', true))}
      >
        Add the files…
      </Button>
    </DropZone>
    {#snippet footer()}
      <Button onclick={() => companions.question?.answer([])}>Go on without them</Button>
      <Button onclick={giveUp}>Cancel</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }
</style>
