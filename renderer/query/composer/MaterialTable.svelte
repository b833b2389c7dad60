<script lang="ts">
  import { setCount, type Pattern, type PieceCount } from '../../chess/pattern/pattern.ts';
  import { kindOf, pieceName } from '../../chess/placement.ts';

  let { pattern = $bindable() }: { pattern: Pattern } = $props();

  const KINDS = [...'QRBNP'];

  const textOf = (count: PieceCount | undefined): string => (count ? `${count.count}${count.orMore ? '+' : ''}` : '');

  function choicesFor(piece: string): string[] {
    const counts = Array.from({ length: kindOf(piece) === 'pawn' ? 8 : 3 }, (_, index) => index + 1);
    return ['0', ...counts.map(String), ...counts.slice(0, -1).map((count) => `${count}+`)];
  }

  function choose(piece: string, text: string): void {
    pattern = setCount(pattern, piece, text ? { count: parseInt(text), orMore: text.endsWith('+') } : undefined);
  }
</script>

<div role="group" aria-label="Material">
  <h3>Material</h3>
  {#each KINDS as kind (kind)}<span class="kind muted">{kindOf(kind)}s</span>{/each}
  {#each Object.entries({ White: KINDS, Black: KINDS.map((kind) => kind.toLowerCase()) }) as [side, pieces] (side)}
    <span class="muted">{side}</span>
    {#each pieces as piece (piece)}
      <select
        aria-label="Number of {pieceName(piece)}s"
        class:set={piece in pattern.material}
        bind:value={() => textOf(pattern.material[piece]), (text) => choose(piece, text)}
      >
        <option value="">any</option>
        {#each choicesFor(piece) as choice (choice)}<option>{choice}</option>{/each}
      </select>
    {/each}
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto repeat(5, minmax(0, 1fr));
    align-items: center;
    gap: 4px;
  }

  h3 {
    padding-right: 6px;
  }

  .kind {
    font-size: 11px;
    text-align: center;
    text-transform: capitalize;
  }

  select {
    padding: 0 2px;
    color: var(--text-muted);
  }

  .set {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--text);
  }
</style>
