<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import ArrowUpToLine from '@lucide/svelte/icons/arrow-up-to-line';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Tags from '@lucide/svelte/icons/tags';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import CommandButton from '../../app/CommandButton.svelte';
  import { annotate } from '../../chess/game/edits.ts';
  import { glyphOf, MOVE_GLYPHS, OTHER_GLYPHS, POSITION_GLYPHS, toggleNag } from '../../chess/game/nags.ts';
  import { ROOT, siblingsOf } from '../../chess/game/tree.ts';
  import { unsavedGames } from '../../state/open-game.svelte.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import CommentField from './CommentField.svelte';

  const BUTTONS = [...MOVE_GLYPHS, ...POSITION_GLYPHS];

  const nags = $derived(replay.position.nags ?? []);
  const opensVariation = $derived(siblingsOf(replay.tree, replay.node)[0] !== replay.node);

  /** Rare codes that the move already has are listed too, so that they can be taken off. */
  const otherGlyphs = $derived(
    [...new Set([...OTHER_GLYPHS.map(({ nag }) => nag), ...nags])]
      .filter((nag) => !BUTTONS.some((glyph) => glyph.nag === nag))
      .map(glyphOf)
      .map(({ nag, symbol, meaning }) => ({
        label: meaning,
        hint: symbol,
        checked: nags.includes(nag),
        run: () => toggle(nag),
      })),
  );

  const status = $derived.by(() => {
    if (replay.game.failure) return 'Not saved';
    if (unsavedGames.has(replay.game)) return 'Saving…';
    return replay.game.id === undefined ? '' : 'Saved';
  });

  function toggle(nag: number): void {
    replay.edit(annotate(replay.tree, replay.node, { nags: toggleNag(nags, nag) }));
  }
</script>

<div class="toolbar">
  <CommandButton id="game.undo" icon={Undo} />
  <CommandButton id="game.redo" icon={Redo} />
  <CommandButton id="game.tags" icon={Tags}>Tags</CommandButton>
  <CommandButton id="game.promote" icon={ArrowUp} />
  <CommandButton id="game.makeMainLine" icon={ArrowUpToLine} />
  <CommandButton id="game.deleteMoves" icon={Trash} />
  <span class="spacer status muted" role="status">{status}</span>
</div>
<div class="form">
  <div class="glyphs" role="group" aria-label="Symbols">
    {#each BUTTONS as { nag, symbol, meaning } (nag)}
      <button
        type="button"
        class="glyph"
        title={meaning}
        aria-label={meaning}
        aria-pressed={nags.includes(nag)}
        disabled={replay.node === ROOT}
        onclick={() => toggle(nag)}
      >
        {symbol}
      </button>
    {/each}
    <Menu label="More symbols" items={otherGlyphs} disabled={replay.node === ROOT}>More</Menu>
  </div>
  <div class="comments">
    {#if opensVariation || replay.position.commentsBefore}<CommentField place="commentsBefore" />{/if}
    <CommentField place="comments" />
  </div>
</div>

<style>
  .toolbar {
    --control-height: 28px;
    flex-wrap: wrap;
    gap: 0;
    padding: 4px 8px 4px 4px;
  }

  .status {
    font-size: var(--text-small);
    text-align: right;
  }

  .form {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 6px;
    padding: 0 8px 8px;
    overflow: auto;
  }

  .glyphs {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
  }

  .glyph {
    width: 26px;
    height: 26px;
    border: 1px solid var(--border);
    border-radius: 4px;
    font-weight: 600;
    outline-offset: -2px;
  }

  .glyph:nth-child(6) {
    margin-right: 6px;
  }

  .glyph:hover:enabled {
    background: var(--hover);
  }

  .glyph[aria-pressed='true']:enabled {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }

  .comments {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 6px;
  }
</style>
