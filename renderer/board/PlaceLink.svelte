<!-- @component Names a position of the game by its move, and goes there. -->
<script lang="ts">
  import { writeMove } from '../chess/game/notation.ts';
  import { replay } from '../state/replay.svelte.ts';

  const { node }: { node: number } = $props();
  const move = $derived(replay.tree.nodes.at(node));
</script>

<button type="button" onclick={() => replay.goTo(node)}>{move?.san ? writeMove(move) : 'the start'}</button>

<style>
  button {
    color: var(--accent);
    font-weight: 500;
    text-decoration: underline;
    text-underline-offset: 2px;
  }
</style>
