<script lang="ts">
  import { pieceImage } from './diagram/piece-images.ts';
  import { cellOf, kindOf, type Side } from './placement.ts';

  interface Props {
    square: string;
    side: Side;
    orientation: Side;
    /** Gets undefined when the user takes the move back. */
    onchoose: (piece: string | undefined) => void;
  }

  const { square, side, orientation, onchoose }: Props = $props();
  const cell = $derived(cellOf(square, orientation));

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // Or it would also close a dialog that the board is in.
    event.preventDefault();
    onchoose(undefined);
  }
</script>

<svelte:window {onkeydown} />

<button type="button" class="backdrop" aria-label="Take the move back" onclick={() => onchoose(undefined)}></button>
<div
  role="group"
  aria-label="Promote to"
  class:upward={cell.row > 0}
  style:left="{cell.column * 12.5}%"
  {@attach (group) => group.querySelector('button')?.focus()}
>
  {#each ['q', 'n', 'r', 'b'] as piece (piece)}
    <button type="button" onclick={() => onchoose(piece)}>
      <img src={pieceImage(side === 'white' ? piece.toUpperCase() : piece)} alt={kindOf(piece)} />
    </button>
  {/each}
</div>

<style>
  .backdrop {
    position: absolute;
    z-index: 12;
    inset: 0;
    border-radius: 4px;
    background: #14110c90;
  }

  div {
    position: absolute;
    z-index: 13;
    top: 0;
    display: flex;
    flex-direction: column;
    width: 12.5%;
    overflow: hidden;
    border-radius: var(--radius);
    background: #f4f2ee;
    box-shadow: var(--shadow);
  }

  .upward {
    top: 50%;
    flex-direction: column-reverse;
  }

  div button {
    outline-offset: -2px;
  }

  div button:hover {
    background: #c9def7;
  }

  img {
    display: block;
    width: 100%;
  }
</style>
