<script lang="ts">
  import Diagram from '../../chess/Diagram.svelte';
  import { completeFen, faultOf } from '../../chess/game/rules.ts';
  import { describePlacement, START_FEN } from '../../chess/placement.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const formId = $props.id();

  let text = $state('');
  const fen = $derived(text.trim() ? completeFen(text) : START_FEN);
  const fault = $derived(faultOf(fen));

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    replay.startNewGame(fen);
    onclose();
  }
</script>

<Dialog title="New game from a FEN" width={520} {onclose}>
  <form id={formId} {onsubmit}>
    <label class="field">
      FEN
      <input bind:value={text} placeholder={START_FEN} spellcheck="false" data-autofocus />
    </label>
  </form>
  <div class="preview">
    {#if fault}
      <p role="alert">No game can start here: {fault}.</p>
    {:else}
      <div><Diagram {fen} label={describePlacement(fen)} /></div>
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" form={formId} disabled={fault !== undefined}>Start the game</Button>
  {/snippet}
</Dialog>

<style>
  .preview {
    display: grid;
    place-items: center;
    height: 208px;
  }

  .preview div {
    width: 208px;
  }

  p {
    color: var(--danger);
  }
</style>
