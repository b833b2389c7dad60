import type { SquareSet } from '../../../chess/square-set.ts';
import { EMPTY_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Node } from '../../syntax/tree.ts';
import type { Cell } from './placements.ts';

/** A condition on a game's footprint and tags. */
export type Need =
  | { kind: 'all' | 'any'; parts: Need[] }
  /** One of these pieces stood on one of these squares; with `every`, on each of them. */
  | { kind: 'visited'; pieces: PieceMask; squares: SquareSet; every?: boolean }
  /** For one of the anchors, each cell was visited. */
  | { kind: 'arrangement'; cells: Cell[]; anchors: SquareSet }
  /** Their number, or their `power`, was at some time within the limit. */
  | { kind: 'atLeast' | 'atMost'; pieces: PieceMask; power: boolean; limit: number }
  /** One of these bits of Feature. */
  | { kind: 'feature'; bits: number }
  /** A filter that is the same throughout the game matches. */
  | { kind: 'constant'; filter: Node };

export const ALWAYS: Need = { kind: 'all', parts: [] };

const combine = (kind: 'all' | 'any', needs: Need[]): Need => {
  const parts = needs.flatMap((need) => (need.kind === kind ? need.parts : need));
  return parts.length === 1 ? parts[0] : { kind, parts };
};

const isAlways = (need: Need): boolean => need.kind === 'all' && need.parts.length === 0;
export const allOf = (needs: Need[]): Need => combine('all', needs);

/** Past this many alternatives, checking them costs more than it saves. */
const MOST_ALTERNATIVES = 128;

export function anyOf(needs: Need[]): Need {
  return needs.length > MOST_ALTERNATIVES || needs.some(isAlways) ? ALWAYS : combine('any', needs);
}

export function visited(pieces: PieceMask, squares: SquareSet, every = false): Need {
  return pieces & EMPTY_MASK ? ALWAYS : { kind: 'visited', pieces, squares, every };
}

export const feature = (bits: number): Need => ({ kind: 'feature', bits });
