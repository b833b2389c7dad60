<!-- @component Keeps every game that could not be saved in sight, and guards unsaved changes when the page closes. -->
<script lang="ts">
  import { tagOf } from '../../chess/game/tree.ts';
  import { library } from '../../state/library.svelte.ts';
  import { savesSettled, unsavedGames, type OpenGame } from '../../state/open-game.svelte.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { attempt, notify } from '../../ui/toasts.svelte.ts';
  import { copyPgn } from '../copy.ts';

  const failed = $derived([...unsavedGames].filter((game) => game.failure));

  async function keepBoth(game: OpenGame): Promise<void> {
    await game.saveAsNew();
    if (!game.failure) notify('Your version is now a game of its own, at the end of the library.');
  }

  /** Another window may have switched library, and then the game's own is opened again. */
  async function tryAgain(game: OpenGame): Promise<void> {
    const path = game.libraryPath;
    if (path !== undefined && path !== library.path) await library.reopen?.(path);
    await game.save();
  }

  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (unsavedGames.size === 0) return;
    event.preventDefault();
    void savesSettled();
  }
</script>

<svelte:window {onbeforeunload} />

{#each failed as game (game)}
  <div role="alert">
    <p>
      <strong>{tagOf(game.tree, 'White')} – {tagOf(game.tree, 'Black')} is not saved.</strong>
      {game.failure}
    </p>
    {#if game.isStale}
      <Button variant="primary" onclick={() => keepBoth(game)}>Keep both</Button>
    {:else}
      <Button onclick={() => attempt(() => tryAgain(game))}>Try again</Button>
    {/if}
    <Button onclick={() => attempt(() => copyPgn(game))}>Copy PGN</Button>
    <Button variant="quiet" onclick={() => replay.discardChanges(game)}>Discard the changes</Button>
  </div>
{/each}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin: 0 12px 8px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--danger-soft);
  }

  p {
    width: 100%;
    overflow-wrap: anywhere;
  }
</style>
