<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import X from '@lucide/svelte/icons/x';
  import type { Account } from '../../../electron/service/api.ts';
  import { service } from '../../app/service.ts';
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { countOf, formatTime } from '../../ui/format.ts';
  import { attempt, notify } from '../../ui/toasts.svelte.ts';
  import type { FetchRequest } from './fetching.ts';

  const { onfetch }: { onfetch: (request: FetchRequest) => void } = $props();

  function stateOf({ closed, fetchedAt }: Account): string {
    if (closed) return 'closed';
    return fetchedAt === null ? 'not yet fetched to its end' : `fetched ${formatTime(fetchedAt)}`;
  }

  async function forget({ source, name }: Account): Promise<void> {
    await service.call('accounts.forget', { source });
    await library.changed();
    notify(`${name} is no longer followed. The games stay in the library.`);
  }
</script>

{#if library.accounts.length === 0}
  <EmptyState
    title="No accounts yet"
    text="Type a user name, or paste the address of a profile. The library remembers the account, and one click then fetches what is new."
  />
{:else}
  <ul aria-label="Accounts">
    {#each library.accounts as account (account.source)}
      {@const { source, name, site, games, own } = account}
      <li>
        <div class="spacer truncate">
          <p class="truncate"><strong>{name}</strong> on {site}</p>
          <p class="muted truncate">{countOf(games, 'game')} · {stateOf(account)}</p>
        </div>
        <Button
          variant="quiet"
          pressed={own}
          label="{name} is me"
          onclick={() => attempt(() => library.setOwn(name, !own))}
        >
          {own ? 'Me' : 'Mark as me'}
        </Button>
        <Button
          variant="quiet"
          icon={RefreshCw}
          label="Fetch the new games of {name}"
          onclick={() => onfetch({ sources: [source] })}
        />
        <Button variant="quiet" icon={X} label="Forget {name}" onclick={() => attempt(() => forget(account))} />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    min-width: 0;
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 6px 0;
    border-top: 1px solid var(--border);
  }

  strong {
    font-weight: 600;
  }

  .muted {
    font-size: var(--text-small);
  }
</style>
