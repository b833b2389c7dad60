<!-- @component Sets up a position with the palette or from a FEN. The FEN's text is the one state, which every control rewrites. -->
<script lang="ts">
  import { completeFen, faultOf, possibleCastlings } from '../../chess/game/rules.ts';
  import Palette from '../../chess/pattern/Palette.svelte';
  import { EMPTY_PATTERN, type Pattern } from '../../chess/pattern/pattern.ts';
  import PatternBoard from '../../chess/pattern/PatternBoard.svelte';
  import type { Tool } from '../../chess/pattern/tools.ts';
  import { parsePlacement, START_FEN, writePlacement } from '../../chess/placement.ts';
  import { library } from '../../state/library.svelte.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { analysis } from '../analysis/analysis.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();

  const PIECES = [...'KQRBNPkqrbnp'];
  const CASTLINGS = { K: 'White O-O', Q: 'White O-O-O', k: 'Black O-O', q: 'Black O-O-O' };

  let text = $state(replay.position.fen);
  let tool = $state.raw<Tool>({ kind: 'place', content: 'K' });

  const fen = $derived(completeFen(text));
  const fault = $derived(faultOf(fen));
  const [placement, turn, rights] = $derived(fen.split(' '));
  const possible = $derived(possibleCastlings(fen));
  const pattern: Pattern = $derived({
    ...EMPTY_PATTERN,
    squares: Object.fromEntries([...parsePlacement(fen)].filter(([, piece]) => PIECES.includes(piece))),
  });

  function write(change: { placement?: string; turn?: string; rights?: string }): void {
    const fields = { placement, turn, rights, ...change };
    const kept = possibleCastlings(fields.placement).filter((right) => fields.rights.includes(right));
    text = `${fields.placement} ${fields.turn} ${kept.join('') || '-'} - 0 1`;
  }

  function place({ squares }: Pattern): void {
    const men = Object.entries(squares);
    const added = men.find(([square, piece]) => pattern.squares[square] !== piece);
    // A side has one king, so placing it moves it.
    const isOldKing = ([square, piece]: [string, string]): boolean =>
      /k/i.test(piece) && piece === added?.[1] && square !== added[0];
    write({ placement: writePlacement(new Map(men.filter((man) => !isOldKing(man)))) });
  }

  function start(editing: boolean): void {
    replay.startNewGame(fen, { editing });
    if (!editing) analysis.on = true;
    onclose();
  }
</script>

<Dialog title="Set up a position" width={760} {onclose}>
  <div class="columns">
    <Palette bind:tool contents={PIECES} />
    <PatternBoard bind:pattern={() => pattern, place} {tool} contents={PIECES} />
    <div class="options">
      <label class="field">
        To move
        <select bind:value={() => turn, (side) => write({ turn: side })}>
          <option value="w">White</option>
          <option value="b">Black</option>
        </select>
      </label>
      <div role="group" aria-label="May castle">
        {#each Object.entries(CASTLINGS) as [right, label] (right)}
          <label class="check">
            <input
              type="checkbox"
              disabled={!possible.includes(right)}
              bind:checked={
                () => rights.includes(right),
                (may) => write({ rights: may ? rights + right : rights.replace(right, '') })
              }
            />
            {label}
          </label>
        {/each}
      </div>
      <Button onclick={() => write({ placement: '8/8/8/8/8/8/8/8' })}>Clear the board</Button>
      <Button onclick={() => (text = START_FEN)}>Starting position</Button>
      <p class="muted">
        Drag pieces onto the board, or click a square to place the chosen one. A right-click clears a square.
      </p>
      {#if fault}<p role="alert">No game can start here: {fault}.</p>{/if}
    </div>
  </div>
  <label class="field">
    FEN
    <input bind:value={text} spellcheck="false" onfocus={({ currentTarget }) => currentTarget.select()} />
  </label>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button disabled={fault !== undefined || !library.writable} onclick={() => start(true)}>Start the game</Button>
    <Button variant="primary" disabled={fault !== undefined} onclick={() => start(false)}>Analyse</Button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: auto auto minmax(0, 1fr);
    gap: 8px;
  }

  .options {
    display: grid;
    align-content: start;
    gap: 8px;
    padding-left: 8px;
  }

  .check {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 24px;
  }

  p {
    font-size: var(--text-small);
  }

  [role='alert'] {
    color: var(--danger);
  }
</style>
