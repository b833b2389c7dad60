import type { PatternArrow } from './pattern.ts';

/** What a click on a pattern's board does. */
export type Tool = { kind: 'place'; content: string } | { kind: 'erase' } | { kind: PatternArrow['kind'] };

export const CONTENTS = [...'KQRBNPAkqrbnpa_'];

export function hintFor(tool: Tool, arrowStart: string | undefined): string {
  if (arrowStart) return `From ${arrowStart}: now choose the square where the arrow ends.`;
  if (tool.kind === 'attack') return 'Drag from the attacker to the square that it attacks or defends.';
  if (tool.kind === 'move') return 'Drag from a piece to where it moves next. Draw several for a sequence.';
  if (tool.kind === 'erase') return 'Click a square to take its piece and arrows away.';
  return 'Click a square, or type a piece’s letter on it. Blank squares may hold anything.';
}

/** The type of what is dragged from the palette. */
export const DRAGGED_CONTENT = 'application/x-motif-content';
