<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import History from '@lucide/svelte/icons/history';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { SavedQuery } from '../../electron/service/api.ts';
  import { commandItem, runCommand } from '../app/commands.svelte.ts';
  import { fetched } from '../app/fetched.svelte.ts';
  import { service, showNotices } from '../app/service.ts';
  import Code from '../cql/Code.svelte';
  import { rememberQuery, runQuery } from '../state/run-query.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { countOf, formatTime } from '../ui/format.ts';
  import Tabs from '../ui/Tabs.svelte';
  import { attempt, notify } from '../ui/toasts.svelte.ts';
  import { containsWords } from './contains-words.ts';

  let { tab = $bindable(), onclose }: { tab: 'saved' | 'history'; onclose: () => void } = $props();

  const TABS = [
    { id: 'saved', label: 'Saved' },
    { id: 'history', label: 'History' },
  ] as const;
  const LINES_SHOWN = 3;

  let words = $state('');
  let revision = $state(0);

  const lists = fetched(
    () => revision,
    async (_, signal) => {
      await rememberQuery();
      const saved = await service.call('queries.list', {}, { signal });
      const history = await service.call('history.list', {}, { signal });
      await showNotices();
      return { saved, history: history.map((entry) => ({ ...entry, name: countOf(entry.games, 'game') })) };
    },
  );
  const all = $derived<SavedQuery[] | undefined>(lists.latest?.answer[tab]);
  const shown = $derived((all ?? []).filter(({ name, text }) => containsWords(`${name} ${text}`, words)));

  async function change(call: Promise<unknown>): Promise<void> {
    await call;
    revision++;
  }

  async function remove({ name, text }: SavedQuery): Promise<void> {
    await change(service.call('queries.delete', { name }));
    notify(`Deleted “${name}”`, { label: 'Undo', run: () => change(service.call('queries.save', { name, text })) });
  }

  function thenClose(action: () => void): void {
    action();
    onclose();
  }
</script>

<Dialog title="Your queries" width={640} height={560} {onclose}>
  <Tabs label="Kind of query" tabs={TABS} bind:selected={tab}>
    {#snippet actions()}
      <input type="search" aria-label="Search your queries" placeholder="Search" bind:value={words} data-autofocus />
    {/snippet}
    {#if lists.failure}
      <EmptyState error title="The list cannot be loaded" text={lists.failure} />
    {:else if all?.length === 0 && tab === 'saved'}
      <EmptyState
        icon={Bookmark}
        title="No saved queries"
        text="Give a query a name, and it is kept here for every library."
      />
    {:else if all?.length === 0}
      <EmptyState icon={History} title="No earlier queries" text="The queries that you search for are listed here." />
    {:else if all && shown.length === 0}
      <EmptyState title="Nothing found" text="Try fewer or other words." />
    {:else}
      <ul>
        {#each shown as query (`${query.name} ${query.text}`)}
          <li>
            <button type="button" class="spacer truncate" onclick={() => thenClose(() => runQuery(query.text))}>
              <span class="heading">
                <strong class="spacer truncate">{query.name}</strong>
                <span class="time muted">{formatTime(query.time)}</span>
              </span>
              <span class="text"><Code text={query.text.trim().split('\n', LINES_SHOWN).join('\n')} /></span>
            </button>
            {#if tab === 'saved'}
              <Button
                variant="quiet"
                icon={Trash}
                label="Delete {query.name}"
                onclick={() => attempt(() => remove(query))}
              />
            {/if}
          </li>
        {/each}
      </ul>
    {/if}
  </Tabs>
  {#snippet footer()}
    {#if tab === 'history'}
      <Button disabled={!all?.length} onclick={() => attempt(() => change(service.call('history.clear', {})))}>
        Clear the history
      </Button>
    {/if}
    <span class="spacer"></span>
    <Button onclick={() => thenClose(() => runCommand('query.open'))}>Open a .cql file…</Button>
    <Button
      variant="primary"
      disabled={commandItem('query.keep').disabled}
      onclick={() => thenClose(() => runCommand('query.keep'))}
    >
      Save the present query…
    </Button>
  {/snippet}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
    overflow: auto;
  }

  li {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 3px 0;
    border-bottom: 1px solid var(--border);
  }

  li > button {
    padding: 6px 12px;
    border-radius: var(--radius);
    outline-offset: -2px;
    text-align: left;
  }

  li > button:hover {
    background: var(--hover);
  }

  .heading {
    display: flex;
    gap: 12px;
  }

  strong {
    font-weight: 600;
  }

  .time {
    font-size: var(--text-small);
  }

  .text {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: pre;
  }
</style>
