<!-- @component Puts the position on the board in a collection, old or new. -->
<script lang="ts">
  import { persisted } from '../app/persisted.svelte.ts';
  import { service } from '../app/service.ts';
  import Diagram from '../chess/Diagram.svelte';
  import { describePlace, writeMove } from '../chess/game/notation.ts';
  import { legalMoves } from '../chess/game/rules.ts';
  import { pathTo } from '../chess/game/tree.ts';
  import { sideToMove } from '../chess/placement.ts';
  import { announce } from '../list/collection-actions.ts';
  import { library } from '../state/library.svelte.ts';
  import { replay } from '../state/replay.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { capitalised } from '../ui/format.ts';
  import { attempt } from '../ui/toasts.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();
  const formId = $props.id();
  const NEW = 0;

  const lastUsed = persisted('collections.last', NEW);
  const { position: shown, tree } = replay;
  const hasMoves = (fen: string): boolean => legalMoves(fen).length > 0;

  let earlier = $state(shown.san !== '' && !hasMoves(shown.fen));
  const node = $derived(earlier ? shown.parent : replay.node);
  const position = $derived(tree.nodes[node]);
  const turn = $derived(sideToMove(position.fen));
  const isOver = $derived(!hasMoves(position.fen));
  const next = $derived(earlier ? shown : tree.nodes[position.children[0]]);

  let chosen = $state(
    library.collectionName(lastUsed.current) ? lastUsed.current : (library.collections.at(0)?.id ?? NEW),
  );
  let name = $state('');

  async function add(): Promise<void> {
    const game = await replay.store();
    const id = chosen === NEW ? (await service.call('collections.create', { name })).id : chosen;
    const collection = await service.call('collections.addPosition', { id, game, path: pathTo(tree, node) });
    lastUsed.current = id;
    onclose();
    await library.changed();
    announce(collection);
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(add);
  }
</script>

<Dialog title="Add this position to a collection" width={520} {onclose}>
  <form id={formId} {onsubmit}>
    <Diagram fen={position.fen} orientation={turn} label="The position {describePlace(position)}" />
    <div>
      {#if isOver}
        <p role="alert">The game is over here, so there is no move to find.</p>
      {:else}
        <p>
          <strong>{capitalised(turn)} to move.</strong>
          The solution is {next
            ? `${writeMove(next)}, or Stockfish’s move if that was a mistake`
            : 'Stockfish’s best move'}.
          {#if replay.game.id === undefined || replay.hasTriedMoves}The game is saved as it is on the board.{/if}
        </p>
      {/if}
      {#if shown.san}
        <label><input type="checkbox" bind:checked={earlier} /> Take the position before {writeMove(shown)}</label>
      {/if}
      {#if library.collections.length > 0}
        <label class="field">
          Collection
          <select bind:value={chosen} data-autofocus>
            {#each library.collections as { id, name } (id)}<option value={id}>{name}</option>{/each}
            <option value={NEW}>A new collection</option>
          </select>
        </label>
      {/if}
      {#if chosen === NEW}
        <label class="field">Name of the new collection <input bind:value={name} data-autofocus /></label>
      {/if}
    </div>
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" form={formId} variant="primary" disabled={isOver || (chosen === NEW && name.trim() === '')}>
      Add
    </Button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: 184px minmax(0, 1fr);
    gap: 16px;
  }

  div {
    display: grid;
    align-content: start;
    gap: 12px;
  }

  [role='alert'] {
    color: var(--danger);
  }
</style>
