<!-- @component A board to put pieces on. It is a grid of its own, as chessground knows neither wildcards nor the keyboard. -->
<script lang="ts">
  import { clamp } from '../../ui/clamp.ts';
  import { latinKey } from '../../ui/latin-key.ts';
  import { cellOf, squareAt } from '../placement.ts';
  import Content from './Content.svelte';
  import {
    clearSquare,
    contentName,
    moveContent,
    toggleArrow,
    toggleSquare,
    type Pattern,
    type PatternArrow,
  } from './pattern.ts';
  import PatternArrows from './PatternArrows.svelte';
  import { CONTENTS, DRAGGED_CONTENT, type Tool } from './tools.ts';

  interface Props {
    pattern: Pattern;
    tool: Tool;
    /** The square of an arrow's first click. */
    arrowStart?: string;
    /** What may be typed on a square. */
    contents?: string[];
  }

  let { pattern = $bindable(), tool, arrowStart = $bindable(), contents = CONTENTS }: Props = $props();

  const EDGE = [0, 1, 2, 3, 4, 5, 6, 7];
  const STEPS: Record<string, [number, number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  let grid: HTMLElement;
  let cursor = $state('e4');
  /** With the right button, a drag draws an attack and a click erases, whatever the tool. */
  let drag = $state<{ from: string; to: string; right: boolean }>();

  const arrowKind = $derived(tool.kind === 'attack' || tool.kind === 'move' ? tool.kind : undefined);
  const isDragging = $derived(drag !== undefined && drag.from !== drag.to);
  const draggedArrow = $derived.by((): PatternArrow | undefined => {
    const kind = drag?.right ? 'attack' : arrowKind;
    return drag && isDragging && kind ? { kind, from: drag.from, to: drag.to } : undefined;
  });
  /** The pattern as it would be if the drag ended now. */
  const preview = $derived.by(() => {
    if (draggedArrow) return toggleArrow(pattern, draggedArrow);
    return drag && isDragging ? moveContent(pattern, drag.from, drag.to) : pattern;
  });

  function useTool(square: string): void {
    if (tool.kind === 'place') pattern = toggleSquare(pattern, square, tool.content);
    else if (tool.kind === 'erase') pattern = clearSquare(pattern, square);
    else if (arrowStart === undefined) arrowStart = square;
    else {
      if (arrowStart !== square) pattern = toggleArrow(pattern, { kind: tool.kind, from: arrowStart, to: square });
      arrowStart = undefined;
    }
  }

  function squareUnder({ clientX, clientY }: MouseEvent): string {
    const { left, top, width } = grid.getBoundingClientRect();
    const cell = (offset: number): number => clamp(Math.floor((offset / width) * 8), 0, 7);
    return squareAt(cell(clientX - left), cell(clientY - top));
  }

  function onpointerdown(event: PointerEvent): void {
    grid.setPointerCapture(event.pointerId);
    drag = { from: squareUnder(event), to: squareUnder(event), right: event.button === 2 };
  }

  function onpointerup(): void {
    if (!drag) return;
    if (isDragging) [pattern, arrowStart] = [preview, undefined];
    else if (drag.right) pattern = clearSquare(pattern, drag.from);
    else useTool(drag.from);
    drag = undefined;
  }

  function ondrop(event: DragEvent): void {
    const content = event.dataTransfer?.getData(DRAGGED_CONTENT);
    const square = squareUnder(event);
    if (content && pattern.squares[square] !== content) pattern = toggleSquare(pattern, square, content);
  }

  function onkeydown(event: KeyboardEvent): void {
    const key = latinKey(event);
    const { column, row } = cellOf(cursor);
    if (event.ctrlKey || event.metaKey) return;
    if (key in STEPS) {
      const next = squareAt(clamp(column + STEPS[key][0], 0, 7), clamp(row + STEPS[key][1], 0, 7));
      grid.querySelector<HTMLElement>(`[data-square="${next}"]`)?.focus();
    } else if (key === 'Enter' || key === ' ') useTool(cursor);
    else if (key === 'Delete' || key === 'Backspace') pattern = clearSquare(pattern, cursor);
    else if (key === 'Escape' && arrowStart) arrowStart = undefined;
    else if (contents.includes(key)) pattern = toggleSquare(pattern, cursor, key);
    else return;
    event.preventDefault();
  }

  function labelOf(square: string): string {
    const content = pattern.squares[square];
    const arrows = pattern.arrows.filter(({ from }) => from === square);
    const words = arrows.map(({ kind, to }) => (kind === 'attack' ? `attacks ${to}` : `moves to ${to}`));
    return [square, ...(content ? [contentName(content)] : []), ...words].join(', ');
  }
</script>

<div class="board">
  <div
    bind:this={grid}
    role="grid"
    aria-label="Pattern"
    tabindex="-1"
    {onkeydown}
    {onpointerdown}
    {onpointerup}
    {ondrop}
    ondragover={(event) => event.dataTransfer?.types.includes(DRAGGED_CONTENT) && event.preventDefault()}
    onpointermove={(event) => drag && (drag.to = squareUnder(event))}
    onpointercancel={() => (drag = undefined)}
    oncontextmenu={(event) => event.preventDefault()}
  >
    {#each EDGE as row (row)}
      <div role="row">
        {#each EDGE as column (column)}
          {@const square = squareAt(column, row)}
          <div
            role="gridcell"
            tabindex={square === cursor ? 0 : -1}
            aria-label={labelOf(square)}
            aria-selected={square === arrowStart}
            class:dark={(row + column) % 2 === 1}
            data-square={square}
            data-autofocus={square === cursor || undefined}
            data-rank={column === 0 ? square[1] : undefined}
            data-file={row === 7 ? square[0] : undefined}
            onfocus={() => (cursor = square)}
          >
            {#if preview.squares[square]}<Content content={preview.squares[square]} />{/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
  <PatternArrows arrows={preview.arrows} />
</div>

<style>
  .board {
    position: relative;
    width: 400px;
    overflow: hidden;
    border-radius: 4px;
    cursor: pointer;
    touch-action: none;
    user-select: none;
  }

  [role='row'] {
    display: grid;
    grid-template-columns: repeat(8, minmax(0, 1fr));
  }

  [role='gridcell'] {
    position: relative;
    aspect-ratio: 1;
    background: #f0d9b5;
    color: #6b4a2b;
  }

  .dark {
    background: #b58863;
    color: #2e1d0d;
  }

  [role='gridcell']:hover {
    box-shadow: inset 0 0 0 2px #fff9;
  }

  [role='gridcell']:focus-visible {
    outline: 3px solid #1c62b4;
    outline-offset: -3px;
  }

  [aria-selected='true'] {
    background-image: linear-gradient(#14551e80, #14551e80);
  }

  [data-rank]::before,
  [data-file]::after {
    position: absolute;
    font: 600 10px / 1 var(--font);
  }

  [data-rank]::before {
    content: attr(data-rank);
    inset: 2px auto auto 2px;
  }

  [data-file]::after {
    content: attr(data-file);
    inset: auto 2px 2px auto;
  }
</style>
