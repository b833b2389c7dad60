<script lang="ts">
  import type { Pattern } from '../../chess/pattern/pattern.ts';
  import MaterialTable from './MaterialTable.svelte';

  let { pattern = $bindable() }: { pattern: Pattern } = $props();

  const FREEDOMS = [
    ['eitherColour', 'Either colour'],
    ['shiftFiles', 'Shifted left or right'],
    ['mirror', 'Mirrored to the other wing'],
    ['shiftRanks', 'Shifted up or down'],
  ] as const;

  const set = (values: Partial<Pattern>): unknown => (pattern = { ...pattern, ...values });
</script>

<div role="group" aria-label="Also find it">
  <h3>Also find it</h3>
  {#each FREEDOMS as [option, label] (option)}
    <label class="check">
      <input type="checkbox" bind:checked={() => pattern[option], (checked) => set({ [option]: checked })} />
      {label}
    </label>
  {/each}
</div>
<div>
  <label class="field">
    To move
    <select bind:value={() => pattern.turn, (turn) => set({ turn })}>
      <option value="either">Either side</option>
      <option value="white">White</option>
      <option value="black">Black</option>
    </select>
  </label>
  <label class="field">
    The side to move is
    <select bind:value={() => pattern.king, (king) => set({ king })}>
      <option value="any">In any state</option>
      <option value="check">In check</option>
      <option value="mate">Checkmated</option>
      <option value="stalemate">Stalemated</option>
    </select>
  </label>
</div>
<MaterialTable bind:pattern />

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0 10px;
  }

  h3 {
    grid-column: span 2;
  }

  .check {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 26px;
    white-space: nowrap;
  }

  input {
    margin: 0;
  }
</style>
