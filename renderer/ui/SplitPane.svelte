<!-- @component Two panes and a handle between them that the pointer or the arrow keys move. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { clamp } from './clamp.ts';

  interface Props {
    label: string;
    direction: 'row' | 'column';
    /** The first pane's part of the whole, from 0 to 1. */
    share: number;
    /** The least size of each pane, in pixels. */
    minimum: [number, number];
    first: Snippet;
    second: Snippet;
  }

  let { label, direction, share = $bindable(), minimum, first, second }: Props = $props();
  const KEY_STEP = 24;

  let split: HTMLElement;
  const sideBySide = $derived(direction === 'row');
  const tracks = $derived(
    `minmax(${minimum[0]}px, ${share * 100}fr) var(--gap) minmax(${minimum[1]}px, ${100 - share * 100}fr)`,
  );

  function resize(sizeFrom: (box: DOMRect, whole: number) => number): void {
    const box = split.getBoundingClientRect();
    const whole = sideBySide ? box.width : box.height;
    share = clamp(sizeFrom(box, whole), minimum[0], whole - minimum[1]) / whole;
  }

  function onpointermove(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    resize((box) => (sideBySide ? event.clientX - box.left : event.clientY - box.top));
  }

  function onkeydown(event: KeyboardEvent): void {
    const keys = sideBySide ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    if (!keys.includes(event.key)) return;
    event.preventDefault();
    resize((_, whole) => share * whole + (event.key === keys[0] ? -KEY_STEP : KEY_STEP));
  }
</script>

<div
  bind:this={split}
  class={['split', direction]}
  style:grid-template={sideBySide ? `100% / ${tracks}` : `${tracks} / 100%`}
>
  {@render first()}
  <!-- A separator that takes the focus is a widget in ARIA, which Svelte's check does not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    role="separator"
    tabindex="0"
    aria-label={label}
    aria-orientation={sideBySide ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(share * 100)}
    onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
    {onpointermove}
    {onkeydown}
  ></div>
  {@render second()}
</div>

<style>
  .split {
    --gap: 10px;
    display: grid;
    height: 100%;
  }

  [role='separator'] {
    border: 3.5px solid transparent;
    border-radius: 5px;
    background-clip: padding-box;
    outline: none;
    touch-action: none;
    user-select: none;
    transition: background-color 0.15s;
  }

  .row > [role='separator'] {
    cursor: col-resize;
  }

  .column > [role='separator'] {
    cursor: row-resize;
  }

  [role='separator']:is(:hover, :focus-visible) {
    background-color: var(--accent);
  }
</style>
