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
    flex-wrap: wrap;
    padding: 4px 2px 2px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }

  p {
    width: 100%;
    font-size: 11px;
    text-align: center;
  }

  button {
    flex: auto;
    height: 24px;
    border-radius: 4px;
    color: var(--accent);
    font-size: var(--text-small);
    font-weight: 500;
    outline-offset: -2px;
  }

  button:hover {
    background: var(--accent-soft);
  }
</style>
