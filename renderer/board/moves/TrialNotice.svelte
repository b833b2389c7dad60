<script lang="ts">
  import { library } from '../../state/library.svelte.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Button from '../../ui/Button.svelte';
</script>

<div>
  <p role="status">Tried moves are not saved.</p>
  <Button onclick={() => replay.dropTriedMoves()}>Discard</Button>
  <Button disabled={!library.writable} onclick={() => replay.keepTriedMoves()}>Keep</Button>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
    padding: 6px;
    background: var(--warning-soft);
  }

  p {
    grid-column: span 2;
    color: var(--warning);
    font-size: var(--text-small);
    text-align: center;
  }
</style>
