<script lang="ts">
  import { commandItem } from '../app/commands.svelte.ts';

  const CAPTIONS = { 'board.samePosition': 'Position', 'board.samePawns': 'Pawns', 'board.sameMaterial': 'Material' };
</script>

<div>
  <p class="muted">Find the same</p>
  {#each Object.entries(CAPTIONS) as [id, caption] (id)}
    {@const { label, run } = commandItem(id)}
    <button type="button" title={label} aria-label={label} onclick={run}>{caption}</button>
  {/each}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    font-size: var(--text-small);
    white-space: nowrap;
  }

  p {
    margin-right: 4px;
  }

  button {
    padding: 0 6px;
    height: 24px;
    border-radius: 4px;
    color: var(--accent);
    font-weight: 500;
    outline-offset: -2px;
  }

  @container (width < 420px) {
    p {
      display: none;
    }

    button {
      padding: 0 2px;
      font-size: 11px;
    }
  }

  button:hover {
    background: var(--accent-soft);
  }
</style>
