<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { commandItem, runCommand } from '../app/commands.svelte.ts';
  import { tagOf } from '../chess/game/tree.ts';
  import { library } from '../state/library.svelte.ts';
  import { replay } from '../state/replay.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { formatDate, formatResult } from '../ui/format.ts';
  import Menu from '../ui/Menu.svelte';

  const MENU = [
    ['game.copyFen', 'game.copyPgn', 'game.copyMarkedPgn', 'game.saveDiagram'],
    ['board.typeMove', 'game.tags'],
    ['game.new', 'game.newFromPosition', 'game.newFromFen'],
  ];

  /** PGN writes what is not known as a question mark. */
  function known(name: string): string {
    return (tagOf(replay.tree, name) ?? '').replace(/^[?*-]$/, '');
  }

  const details = $derived(
    [...new Set([known('Event'), known('Site')]), formatDate(known('Date')), known('ECO')].filter(Boolean).join(' · '),
  );
  const items = $derived(MENU.flatMap((ids) => ['separator' as const, ...ids.map(commandItem)]).slice(1));
</script>

{#snippet player(side: 'White' | 'Black')}
  {known(side) || side}
  {#if known(`${side}Elo`)}<span class="rating muted">{known(`${side}Elo`)}</span>{/if}
{/snippet}

<div class="toolbar">
  <div class="spacer truncate">
    {#if replay.isBlank}
      <h2>Analysis board</h2>
      <p class="muted truncate">Open a game from a list, or move a piece.</p>
    {:else}
      <h2>
        <span class="truncate">{@render player('White')} – {@render player('Black')}</span>
        {#if known('Result')}<span class="result">{formatResult(known('Result'))}</span>{/if}
      </h2>
      <p class="muted truncate" title={details}>{details}</p>
    {/if}
  </div>
  {#if replay.editing}
    <Button variant="primary" icon={Check} onclick={() => runCommand('game.edit')}>Done</Button>
  {:else if replay.isBlank}
    <Button variant="quiet" icon={Plus} disabled={!library.writable} onclick={() => runCommand('game.new')}>
      New game
    </Button>
  {:else}
    <Button variant="quiet" icon={Pencil} disabled={!library.writable} onclick={() => runCommand('game.edit')}>
      Edit
    </Button>
  {/if}
  <Menu label="More about this game" icon={Ellipsis} {items} />
</div>

<style>
  .toolbar {
    height: 54px;
    padding-left: 12px;
  }

  h2 {
    display: flex;
    align-items: baseline;
    gap: 8px;
    font-size: 14px;
  }

  p,
  .rating {
    font-size: var(--text-small);
    font-weight: 400;
  }

  .result {
    flex: none;
    padding: 0 6px;
    border-radius: 4px;
    background: var(--hover);
    font-size: var(--text-small);
  }
</style>
