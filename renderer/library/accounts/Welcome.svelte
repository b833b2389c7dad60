<!-- @component Asks a newcomer for their account, for as long as the starter library is the only one. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { runCommand } from '../../app/commands.svelte.ts';
  import { persisted } from '../../app/persisted.svelte.ts';
  import { service } from '../../app/service.ts';
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { switchLibrary } from '../libraries.ts';
  import AccountForm from './AccountForm.svelte';
  import { fetchGames, type FetchRequest } from './fetching.ts';

  const dismissed = persisted('welcome.dismissed', false);
  const isNewcomer = $derived(
    library.info?.name === 'Starter' && library.status?.libraries.length === 1 && library.accounts.length === 0,
  );

  /** One's own games do not belong among the famous ones. */
  async function begin(request: FetchRequest): Promise<void> {
    await switchLibrary(() => service.call('library.create', { name: 'My games' }));
    await fetchGames(request);
  }
</script>

{#if isNewcomer && !dismissed.current}
  <section aria-label="Bring your own games">
    <div>
      <h2 class="spacer">Bring your own games</h2>
      <Button variant="quiet" icon={X} label="Not now" onclick={() => (dismissed.current = true)} />
    </div>
    <AccountForm ownOnly onfetch={(request) => attempt(() => begin(request))} />
    <p class="muted">
      Or drop a PGN file, or a ChessBase or Scid database, on the window.
      <button type="button" onclick={() => runCommand('games.import')}>Browse…</button>
    </p>
  </section>
{/if}

<style>
  section {
    display: grid;
    flex: none;
    gap: 6px;
    padding: 4px 12px 10px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }

  div {
    display: flex;
    align-items: center;
    margin: 0 -6px -4px 0;
  }

  h2 {
    font-size: var(--text-normal);
  }

  p {
    font-size: var(--text-small);
  }

  button {
    color: var(--accent);
    font-weight: 500;
  }
</style>
