<!-- @component Plays moves from the keyboard, one after another, until Escape. -->
<script lang="ts">
  import { playTyped } from '../../chess/game/rules.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import { view } from '../view.svelte.ts';

  let text = $state('');
  let refused = $state<string>();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const words = text
      .replace(/\d+\s*(\.+|…)/g, ' ')
      .split(/\s+/)
      .filter(Boolean);
    refused = undefined;
    for (; words.length > 0; words.shift()) {
      const move = playTyped(replay.position.fen, words[0]);
      if (!move) break;
      replay.play([move]);
    }
    refused = words.at(0);
    text = words.join(' ');
  }

  const close = (): boolean => (view.typingMove = false);
</script>

<form {onsubmit}>
  {#if refused}<p role="alert">{refused} is not a legal move here.</p>{/if}
  <input
    aria-label="Type a move"
    placeholder="Nf3, then Enter"
    autocomplete="off"
    spellcheck="false"
    bind:value={text}
    onblur={close}
    onkeydown={({ key }) => key === 'Escape' && close()}
    {@attach (input) => input.focus()}
  />
</form>

<style>
  form {
    display: grid;
    gap: 4px;
    padding: 6px;
    border-top: 1px solid var(--border);
  }

  p {
    color: var(--danger);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
