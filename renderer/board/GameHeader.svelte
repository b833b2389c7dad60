<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { commandItem, runCommand } from '../app/commands.svelte.ts';
  import { openingAt } from '../chess/game/openings.ts';
  import { endOfLine, ROOT, tagOf } from '../chess/game/tree.ts';
  import { sourceOf } from '../chess/study.ts';
  import { library } from '../state/library.svelte.ts';
  import { replay } from '../state/replay.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { formatDate, formatResult, formatTimeControl } from '../ui/format.ts';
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

  const study = $derived(replay.game.study);
  /** At the start, that of the whole game. */
  const opening = $derived.by(() => {
    const { game, node } = replay;
    const tree = replay.hasTriedMoves ? replay.tree : game.steadyTree;
    return openingAt(tree, node === ROOT || !(node in tree.nodes) ? endOfLine(tree, ROOT) : node, game.openings);
  });
  const details = $derived(
    [
      ...(study ? [sourceOf(study)] : new Set([known('Event'), known('Site')])),
      formatDate(known('Date')) || formatDate(known('UTCDate')),
      formatTimeControl(known('TimeControl')),
      opening ? '' : known('ECO'),
    ]
      .filter(Boolean)
      .join(' · '),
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
        {#if study}
          <span class="truncate">{study.composer}</span>
          <span class="result">{study.stipulation}</span>
        {:else}
          <span class="truncate">{@render player('White')} – {@render player('Black')}</span>
          {#if known('Result')}<span class="result">{formatResult(known('Result'))}</span>{/if}
        {/if}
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
