import { clamp } from './clamp.ts';

/** Browsers cut elements off at 17 to 33 million pixels, and at less when the page is zoomed. */
const MAX_CANVAS_HEIGHT = 4_000_000;
const SPARE_ROWS = 4;

/**
 * Lays rows of one height on a scrolling canvas. An "offset" counts pixels into the whole list.
 * When the list is taller than an element may be, one pixel of scrolling stands for several.
 */
export class ScrollGeometry {
  readonly canvasHeight: number;
  readonly maxOffset: number;
  readonly scale: number;
  readonly #count: number;
  readonly #rowHeight: number;
  readonly #viewHeight: number;

  constructor(count: number, rowHeight: number, viewHeight: number) {
    this.#count = count;
    this.#rowHeight = rowHeight;
    this.#viewHeight = viewHeight;
    const listHeight = count * rowHeight;
    this.canvasHeight = Math.min(listHeight, MAX_CANVAS_HEIGHT);
    this.maxOffset = Math.max(0, listHeight - viewHeight);
    this.scale = listHeight > MAX_CANVAS_HEIGHT ? this.maxOffset / (MAX_CANVAS_HEIGHT - viewHeight) : 1;
  }

  /** The rows to draw: from `start` up to, but without, `end`. */
  rowsAt(offset: number): { start: number; end: number } {
    const top = clamp(offset, 0, this.maxOffset);
    return {
      start: Math.max(0, Math.floor(top / this.#rowHeight) - SPARE_ROWS),
      end: Math.min(this.#count, Math.ceil((top + this.#viewHeight) / this.#rowHeight) + SPARE_ROWS),
    };
  }

  /** The nearest offset at which the whole row is in view. */
  offsetShowing(row: number, offset: number): number {
    const top = row * this.#rowHeight;
    return Math.min(top, Math.max(offset, top + this.#rowHeight - this.#viewHeight));
  }
}
