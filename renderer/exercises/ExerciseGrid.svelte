<!-- @component Exercises as small diagrams, each of which opens its game. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Exercise } from '../../electron/service/api.ts';
  import Diagram from '../chess/Diagram.svelte';
  import { originOf, turnOf } from './describe.ts';

  interface Props {
    exercises: Exercise[];
    onopen: (exercise: Exercise) => void;
    caption: Snippet<[Exercise]>;
  }

  const { exercises, onopen, caption }: Props = $props();
</script>

<ol aria-label="Positions">
  {#each exercises as exercise, index (index)}
    {@const origin = originOf(exercise)}
    <li>
      <button type="button" title="Open the game" onclick={() => onopen(exercise)}>
        <Diagram fen={exercise.fen} orientation={exercise.turn} label="{turnOf(exercise)}. {origin}" />
      </button>
      <div>{@render caption(exercise)}</div>
      <p class="muted truncate" title={origin}>{origin}</p>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    gap: 14px;
    margin: 0;
    padding: 0;
    font-size: var(--text-small);
    list-style: none;
  }

  button {
    display: block;
    width: 100%;
  }

  div {
    --control-height: 26px;
    display: flex;
    align-items: center;
    gap: 4px;
    height: 26px;
    font-weight: 500;
  }
</style>
