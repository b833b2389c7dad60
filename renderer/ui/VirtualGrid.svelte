<!-- @component An ARIA grid of any number of equally tall rows, of which only those in view exist. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { clamp } from './clamp.ts';
  import { ScrollGeometry } from './scroll-geometry.ts';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    count: number;
    rowHeight: number;
    /** The row to bring into view whenever it changes. */
    current?: number;
    /** The id of the element in that row which has the keyboard's attention. */
    currentId?: string;
    /** The grid goes back to its top whenever this changes. */
    contents: unknown;
    /** Told which rows are drawn, so that they can be loaded. */
    onrange: (start: number, end: number) => void;
    /** A row that stays at the top. */
    header?: Snippet;
    row: Snippet<[index: number]>;
  }

  const { count, rowHeight, current, currentId, contents, onrange, header, row, ...rest }: Props = $props();

  let scroller: HTMLElement;
  let outerHeight = $state(0);
  let headerHeight = $state(0);
  let offset = $state(0);
  let scrollTop = $state(0);

  const geometry = $derived(new ScrollGeometry(count, rowHeight, outerHeight - headerHeight));
  const range = $derived(geometry.rowsAt(offset));
  const start = $derived(range.start);
  const end = $derived(range.end);
  const measured = $derived(outerHeight > 0);

  function scrollTo(target: number): void {
    offset = clamp(target, 0, geometry.maxOffset);
    scroller.scrollTop = offset / geometry.scale;
    scrollTop = scroller.scrollTop;
  }

  function onscroll(): void {
    if (scroller.scrollTop === scrollTop) return;
    scrollTop = scroller.scrollTop;
    offset = clamp(scrollTop * geometry.scale, 0, geometry.maxOffset);
  }

  // On a scaled canvas the browser's own wheel step would leap over rows.
  function onwheel(event: WheelEvent): void {
    if (geometry.scale === 1 || event.ctrlKey) return;
    event.preventDefault();
    scrollTo(offset + event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : rowHeight));
  }

  let shownContents: unknown;
  $effect(() => {
    if (contents === shownContents) return;
    shownContents = contents;
    untrack(() => scrollTo(0));
  });

  const target = $derived(measured ? current : undefined);
  $effect(() => {
    if (target !== undefined) untrack(() => scrollTo(geometry.offsetShowing(target, offset)));
  });

  // The same rows stay in view when a longer or shorter list changes what the scrollbar stands for.
  const scale = $derived(geometry.scale);
  $effect(() => {
    void scale;
    untrack(() => scrollTo(offset));
  });

  $effect(() => onrange(start, end));
</script>

<div
  bind:this={scroller}
  bind:clientHeight={outerHeight}
  role="grid"
  tabindex="0"
  aria-rowcount={count + (header ? 1 : 0)}
  aria-activedescendant={current !== undefined && current >= start && current < end ? currentId : undefined}
  {...rest}
  {onscroll}
  {onwheel}
>
  {#if header}
    <div class="header" role="rowgroup" bind:offsetHeight={headerHeight}>{@render header()}</div>
  {/if}
  <div class="canvas" role="presentation" style:height="{geometry.canvasHeight}px">
    <div
      class="rows"
      role="rowgroup"
      style:top="{start * rowHeight - offset + scrollTop}px"
      style:grid-auto-rows="{rowHeight}px"
    >
      {#each Array.from({ length: end - start }, (_, at) => start + at) as index (index)}
        {@render row(index)}
      {/each}
    </div>
  </div>
</div>

<style>
  [role='grid'] {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-gutter: stable;
    outline: none;
    user-select: none;
  }

  [role='grid']:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .header {
    position: sticky;
    z-index: 1;
    top: 0;
  }

  .canvas {
    position: relative;
    overflow: clip;
  }

  .rows {
    position: absolute;
    display: grid;
    grid-template-columns: 100%;
    width: 100%;
  }
</style>
