<!-- @component What a search has to say besides its matches: failures, messages and files. -->
<script lang="ts">
  import type { FileNeed } from '../../electron/service/api.ts';
  import { deliver, pickDestination, pickFile } from '../app/host-files.ts';
  import { search } from '../state/search.svelte.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { countOf } from '../ui/format.ts';
  import { attempt } from '../ui/toasts.svelte.ts';
  import MissingEvaluations from './MissingEvaluations.svelte';

  const { failure, found } = $derived(search);
  const summary = $derived(failure ? undefined : found?.summary);
  const messages = $derived(summary?.messages ?? []);

  let readingMessages = $state(false);
  /** A download's address works once. */
  let delivered = $state.raw<(string | undefined)[]>([]);

  async function allow({ name, access }: FileNeed): Promise<void> {
    if (access === 'read') {
      const file = await pickFile('any', `Choose the file that the query reads as ${name}`);
      if (file) search.allow({ name, access, file });
    } else {
      const to = await pickDestination('any', `Choose the file that the query writes as ${name}`, name);
      if (to) search.allow({ name, access, path: to.path });
    }
  }
</script>

<div class="news">
  {#if failure?.file}
    {@const need = failure.file}
    <Banner
      tone="warning"
      text="This query wants to {need.access} the file “{need.name}”. It runs only if you allow that."
    >
      <Button onclick={() => attempt(() => allow(need))}>
        {need.access === 'read' ? 'Choose the file…' : 'Allow…'}
      </Button>
    </Banner>
  {:else if failure && failure.kind !== 'query'}
    <Banner tone="danger" text={failure.message}>
      <Button onclick={() => search.again()}>Try again</Button>
    </Banner>
  {:else if search.outdated}
    <Banner text="The library has changed since this search.">
      <Button onclick={() => search.again({ keepGame: true })}>Search again</Button>
    </Banner>
  {/if}
  <MissingEvaluations />
  {#if messages.length === 1}
    <Banner text={messages[0]} />
  {:else if messages.length > 1}
    <Banner text="The query printed {countOf(messages.length, 'line')}.">
      <Button onclick={() => (readingMessages = true)}>Read</Button>
    </Banner>
  {/if}
  {#each summary?.written ?? [] as file, index (index)}
    <Banner text="The query wrote {file.name}.">
      {#if file.download && !delivered.includes(file.download)}
        <Button
          onclick={() => {
            deliver(file);
            delivered = [...delivered, file.download];
          }}
        >
          Save the file
        </Button>
      {/if}
    </Banner>
  {/each}
</div>

{#if readingMessages}
  <Dialog title="What the query printed" width={680} height={520} onclose={() => (readingMessages = false)}>
    <textarea aria-label="Messages" readonly value={messages.join('\n')}></textarea>
  </Dialog>
{/if}

<style>
  .news {
    display: grid;
    flex: none;
    gap: 4px;
    max-height: 35%;
    overflow-y: auto;
  }

  .news:has(:global(*)) {
    padding: 0 10px 8px;
  }

  textarea {
    flex: 1;
    font: var(--text-small) / 1.6 var(--font-code);
    resize: none;
  }
</style>
