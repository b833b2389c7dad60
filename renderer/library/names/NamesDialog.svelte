<!-- @component Joins and parts the spellings of people, and renames players, events and sites. -->
<script lang="ts">
  import { fetched } from '../../app/fetched.svelte.ts';
  import { words } from '../../state/words.svelte.ts';
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import EditList from './EditList.svelte';
  import { findNames, type FoundName } from './find-names.ts';
  import { joinPeople, renameInGames, type RenameKind } from './name-actions.ts';
  import NameRow from './NameRow.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const TABS = [
    { id: 'player', label: 'Players' },
    { id: 'event', label: 'Events' },
    { id: 'site', label: 'Sites' },
    { id: 'undo', label: 'Changes' },
  ] as const;

  let tab = $state<RenameKind | 'undo'>('player');
  let text = $state(words.understood?.filter.people?.[0] ?? '');
  /** They stay in the list from one search to the next, as two spellings may have no word in common. */
  let ticked = $derived.by((): FoundName[] => (void [tab, library.revision], []));

  const kind = $derived(tab === 'undo' ? undefined : tab);
  const found = fetched(
    () => kind && { kind, text: text.trim(), revision: library.revision },
    (question, signal) => findNames(question.kind, question.text, signal),
  );
  const names = $derived(found.latest && found.latest.question.kind === kind ? found.latest.answer : []);
  const isAmong = (list: FoundName[], { name }: FoundName): boolean => list.some((each) => each.name === name);
  const shown = $derived([...ticked.filter((each) => !isAmong(names, each)), ...names]);

  function toggle(name: FoundName): void {
    ticked = isAmong(ticked, name) ? ticked.filter((each) => each.name !== name.name) : [...ticked, name];
  }
</script>

<Dialog title="Players and names" width={620} height={580} {onclose}>
  <Tabs label="Kind of name" tabs={TABS} bind:selected={tab}>
    {#snippet actions()}
      {#if kind}<input
          type="search"
          aria-label="Find a name"
          placeholder="Find a name"
          bind:value={text}
          data-autofocus
        />{/if}
    {/snippet}
    {#if !kind}
      <EditList />
    {:else if found.failure}
      <EmptyState error title="The names could not be listed" text={found.failure} />
    {:else if shown.length > 0}
      <ul aria-label="Names">
        {#each shown as each (each.name)}
          <NameRow
            found={each}
            isPerson={kind === 'player'}
            ticked={isAmong(ticked, each)}
            ontick={() => toggle(each)}
          />
        {/each}
      </ul>
    {:else if text.trim() === ''}
      <EmptyState
        title="Type a name"
        text="Joining makes several spellings one person in searches, and changes no game. Renaming rewrites the name in every game, and can be undone."
      />
    {:else if !found.loading}
      <EmptyState title="No name is like that" />
    {/if}
  </Tabs>
  {#snippet footer()}
    {#if kind === 'player'}
      <Button disabled={ticked.length < 2 || !library.writable} onclick={() => attempt(() => joinPeople(ticked))}>
        Join as one person
      </Button>
    {/if}
    {#if kind}
      <Button
        disabled={ticked.length === 0 || !library.writable}
        onclick={() => attempt(() => renameInGames(kind, ticked))}
      >
        Rename in all games…
      </Button>
    {/if}
    <span class="spacer"></span>
    <Button onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }

  input {
    width: 240px;
    margin-right: -10px;
  }
</style>
