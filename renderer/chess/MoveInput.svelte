<!-- @component Takes moves from the keyboard, one or several at a time. -->
<script lang="ts">
  import type { PlayedMove } from './game/edits.ts';
  import { playTyped } from './game/rules.ts';

  interface Props {
    fen: string;
    onmoves: (moves: PlayedMove[]) => void;
    /** At Escape, or when the focus goes elsewhere. */
    onleave?: () => void;
  }

  const { fen, onmoves, onleave }: Props = $props();

  let text = $state('');
  let refused = $state<string>();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const words = text
      .replace(/\d+\s*(\.+|…)/g, ' ')
      .split(/\s+/)
      .filter(Boolean);
    const moves: PlayedMove[] = [];
    for (; words.length > 0; words.shift()) {
      const move = playTyped(moves.at(-1)?.fen ?? fen, words[0]);
      if (!move) break;
      moves.push(move);
    }
    refused = words.at(0);
    text = words.join(' ');
    if (moves.length > 0) onmoves(moves);
  }
</script>

<form {onsubmit}>
  {#if refused}<p role="alert">{refused} is not a legal move here.</p>{/if}
  <input
    aria-label="Type a move"
    placeholder="Type a move, then Enter"
    autocomplete="off"
    spellcheck="false"
    data-autofocus
    bind:value={text}
    onblur={onleave}
    onkeydown={({ key }) => key === 'Escape' && onleave?.()}
    {@attach (input) => input.focus()}
  />
</form>

<style>
  form {
    display: grid;
    gap: 4px;
  }

  p {
    color: var(--danger);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
