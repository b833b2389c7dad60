<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { commandItem, runCommand } from '../app/commands.svelte.ts';
  import { ROOT } from '../chess/game/tree.ts';
  import { library } from '../state/library.svelte.ts';
  import { replay } from '../state/replay.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { headingOf } from './heading.ts';

  const MENU = [
    ['game.review', 'game.collectPosition'],
    ['game.copyFen', 'game.copyPgn', 'game.copyMarkedPgn', 'game.saveDiagram', 'game.print'],
    ['board.typeMove', 'game.tags'],
    ['game.new', 'game.newFromPosition', 'game.newFromFen'],
  ];

  const heading = $derived.by(() => {
    const { game, node } = replay;
    const tree = replay.hasTriedMoves ? replay.tree : game.steadyTree;
    return headingOf(tree, game, node in tree.nodes ? node : ROOT);
  });
  const { players, outcome, opening, details } = $derived(heading);
  const items = $derived(MENU.flatMap((ids) => ['separator' as const, ...ids.map(commandItem)]).slice(1));
</script>

<div class="toolbar">
  <div class="spacer truncate">
    {#if replay.isBlank}
      <h2>Analysis board</h2>
      <p class="muted truncate">Open a game from a list, or move a piece.</p>
    {:else}
      <h2>
        <span class="truncate">
          {#each players as { name, rating }, index (index)}
            {index > 0 ? ` – ${name}` : name}
            {#if rating}<span class="rating muted">{rating}</span>{/if}
          {/each}
        </span>
        {#if outcome}<span class="result">{outcome}</span>{/if}
      </h2>
      <p>
        {#if opening}<span class="opening truncate" title={opening.name}>{opening.eco} {opening.name}</span>{/if}
        <span class="spacer muted truncate" title={details}>{details}</span>
      </p>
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

  p {
    display: flex;
    gap: 10px;
  }

  .opening {
    max-width: 70%;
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
