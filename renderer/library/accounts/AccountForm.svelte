<script lang="ts">
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { SITES, type FetchRequest } from './fetching.ts';

  interface Props {
    /** Asks only for the user's own account. */
    ownOnly?: boolean;
    onfetch: (request: FetchRequest) => void;
  }

  const { ownOnly = false, onfetch }: Props = $props();

  const sites = $derived(SITES.filter(({ isAccount }) => isAccount || !ownOnly));
  let site = $state.raw(SITES[0]);
  let name = $state('');
  /** The first account on a site is most often one's own, and later ones are opponents' or pupils'. */
  let own = $derived(!library.accounts.some((account) => account.site === site.id));

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    onfetch({ sources: [`${site.id}:${name.trim()}`], own: site.isAccount && (ownOnly || own) });
  }
</script>

<form {onsubmit}>
  <select aria-label="Site to fetch from" bind:value={site}>
    {#each sites as each (each.id)}<option value={each}>{each.name}</option>{/each}
  </select>
  <input
    aria-label={site.asks}
    placeholder={site.asks}
    autocomplete="off"
    spellcheck="false"
    data-autofocus
    bind:value={name}
  />
  <Button type="submit" variant="primary" disabled={name.trim() === ''}>Fetch games</Button>
  {#if site.isAccount && !ownOnly}<label><input type="checkbox" bind:checked={own} /> This account is mine</label>{/if}
</form>

<style>
  form {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    gap: 6px;
  }

  label {
    display: flex;
    grid-column: 2 / -1;
    align-items: center;
    gap: 4px;
  }
</style>
