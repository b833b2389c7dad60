<!-- @component The right half of the window: one game on the board, beside its moves and the panels about it. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { registerCommands } from '../app/commands.svelte.ts';
  import { persisted } from '../app/persisted.svelte.ts';
  import MoveInput from '../chess/MoveInput.svelte';
  import { library } from '../state/library.svelte.ts';
  import { replay } from '../state/replay.svelte.ts';
  import { viewer } from '../state/viewer.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import SplitPane from '../ui/SplitPane.svelte';
  import { analysis } from './analysis/analysis.svelte.ts';
  import EnginePanel from './analysis/EnginePanel.svelte';
  import { boardCommands } from './commands.ts';
  import SaveFailures from './editing/SaveFailures.svelte';
  import SetUpDialog from './editing/SetUpDialog.svelte';
  import TagsDialog from './editing/TagsDialog.svelte';
  import { followGameMatches } from './follow-matches.ts';
  import { GAME_COMMANDS } from './game-commands.ts';
  import GameBoard from './GameBoard.svelte';
  import GameHeader from './GameHeader.svelte';
  import EvaluationGraph from './moves/EvaluationGraph.svelte';
  import MoveTree from './moves/MoveTree.svelte';
  import TrialNotice from './moves/TrialNotice.svelte';
  import Panels from './Panels.svelte';
  import ReplayControls from './ReplayControls.svelte';
  import { view } from './view.svelte.ts';

  const AUTOPLAY_MS = 900;

  const share = persisted('panes.moves', 0.5);
  const matches = followGameMatches();
  analysis.follow(() => replay.position.fen);

  onMount(() => registerCommands([...boardCommands(() => matches.current), ...GAME_COMMANDS]));
  onMount(() => () => void replay.open(undefined));

  $effect(() => {
    const { request } = viewer;
    view.autoplay = false;
    untrack(() => void replay.open(request));
  });

  $effect(() => {
    const { id } = replay.game;
    const node = replay.order.indexOf(replay.gameNode);
    if (id !== undefined) untrack(() => viewer.report({ id, node }));
  });

  $effect(() => {
    void library.revision;
    untrack(() => void replay.refresh());
  });

  // A game that was entered on the board came with no request, so clearing the request does not take it away.
  $effect(() => {
    if (viewer.gameId === undefined) untrack(() => replay.game.id !== undefined && void replay.open(undefined));
  });

  $effect(() => {
    if (!view.autoplay) return;
    const next = replay.position.children.at(0);
    if (next === undefined) view.autoplay = false;
    const timer = setTimeout(() => replay.goTo(next), AUTOPLAY_MS);
    return () => clearTimeout(timer);
  });
</script>

{#snippet notation()}
  <div class="notation" class:editing={replay.editing}>
    {#if replay.failure}
      <EmptyState error title="The game cannot be shown" text={replay.failure} />
    {:else}
      {#key replay.game}<MoveTree matches={matches.current} />{/key}
      <EvaluationGraph />
    {/if}
    {#if replay.hasTriedMoves}<TrialNotice />{/if}
    {#if view.typingMove}
      <div class="typing">
        <MoveInput
          fen={replay.position.fen}
          onmoves={(moves) => replay.play(moves)}
          onleave={() => (view.typingMove = false)}
        />
      </div>
    {/if}
  </div>
{/snippet}

{#snippet panels()}
  <Panels />
{/snippet}

<GameHeader />
<SaveFailures />
<div class="stage">
  <div class="table" class:analysing={analysis.on}>
    <div class="board">
      <GameBoard />
      <ReplayControls matches={matches.current} />
      <EnginePanel />
    </div>
    <SplitPane
      label="Height of the moves"
      direction="column"
      bind:share={share.current}
      minimum={[120, 150]}
      first={notation}
      second={panels}
    />
  </div>
</div>

{#if view.dialog === 'tags'}
  <TagsDialog onclose={() => (view.dialog = undefined)} />
{:else if view.dialog === 'setUp'}
  <SetUpDialog onclose={() => (view.dialog = undefined)} />
{/if}

<style>
  .stage {
    flex: 1;
    min-height: 0;
    margin: 0 10px 10px 12px;
    container-type: size;
  }

  /* The board is as large as fits above its controls and beside the moves, in whole pixels a square. */
  .table {
    --below: 76px;
    --beside: max(250px, 38cqw);
    display: grid;
    grid-template: 100% / round(down, min(100cqh - var(--below), 100cqw - var(--beside)), 8px) minmax(0, 1fr);
    gap: 12px;
    height: 100%;
  }

  .analysing {
    --below: 154px;
  }

  .board {
    container-type: inline-size;
  }

  .notation {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  .typing {
    padding: 6px;
    border-top: 1px solid var(--border);
  }

  .notation.editing {
    border-color: var(--accent);
  }
</style>
