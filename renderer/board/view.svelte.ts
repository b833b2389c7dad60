import { persisted } from '../app/persisted.svelte.ts';
import type { Side } from '../chess/placement.ts';
import type { Light } from './why/light.ts';

export type PanelTab = 'why' | 'explorer' | 'engine' | 'edit';

export const orientation = persisted<Side>('board.orientation', 'white');
export const panelTab = persisted<PanelTab>('board.tab', 'why');

/** How the board is shown for the moment, and what the panels put on it. */
class BoardView {
  autoplay = $state(false);
  typingMove = $state(false);
  dialog = $state<'tags' | 'fen'>();
  /** The squares of the explanation. */
  light = $state.raw<Light>();
  /** A move that is pointed at in the explorer or among the engine's lines. */
  pointedMove = $state.raw<{ from: string; to: string }>();
}

export const view = new BoardView();
