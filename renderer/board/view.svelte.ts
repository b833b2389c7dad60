import { persisted } from '../app/persisted.svelte.ts';
import { drawingsOf, withDrawings, type Drawing } from '../chess/game/comments.ts';
import type { PlayedMove } from '../chess/game/edits.ts';
import type { Side } from '../chess/placement.ts';
import { replay } from '../state/replay.svelte.ts';
import type { Light } from './why/light.ts';

export type PanelTab = 'why' | 'explorer' | 'edit';

export const orientation = persisted<Side>('board.orientation', 'white');
/** Whether a variation is folded until the user opens it. */
export const foldsVariations = persisted('board.folds', false);
export const panelTab = persisted<PanelTab>('board.tab', 'why');

/** How the board is shown for the moment, and what the panels put on it. */
class BoardView {
  autoplay = $state(false);
  typingMove = $state(false);
  dialog = $state<'tags' | 'setUp'>();
  /** The squares of the explanation. */
  light = $state.raw<Light>();
  /** What the user has drawn on a position without editing the game. */
  sketch = $state.raw<{ position: PlayedMove; drawings: Drawing[] }>();
  /** A move that is pointed at in the explorer or among the engine's lines. */
  pointedMove = $state.raw<{ from: string; to: string }>();

  /** As text, so that typing a comment does not redraw the board. */
  readonly #drawn = $derived(withDrawings([], drawingsOf(replay.position.comments)).join());
  readonly #saved = $derived(drawingsOf([this.#drawn]));
  /** The arrows and rings of the position on the board. */
  readonly drawings = $derived(this.sketch?.position === replay.position ? this.sketch.drawings : this.#saved);
}

export const view = new BoardView();
