// The state of the board as a whole.
import type { PieceMask } from '../piece-mask.ts';
import type { Filter, Side } from './base.ts';

export interface PawnStructure extends Filter<'pawnStructure', 'set'> {
  feature: 'connected' | 'isolated' | 'doubled' | 'passed';
}

/** `puremate` to `idealstalemate`. */
export interface MatePicture extends Filter<'matePicture', 'set'> {
  quality: 'pure' | 'model' | 'ideal';
  ending: 'mate' | 'stalemate';
}

export type BoardTest = Filter<'check' | 'mate' | 'stalemate', 'logical'>;

/** `wtm` and `btm`. */
export interface ToMove extends Filter<'toMove', 'logical'> {
  side: Side;
}

/** The constants `white` (1) and `black` (-1). */
export interface SideValue extends Filter<'sideValue', 'number'> {
  side: Side;
}

export type SideToMove = Filter<'sideToMove', 'number'>;

export type HalfmoveClock = Filter<'halfmoveClock', 'number'>;

export type Fen = Filter<'fen', 'string'>;

/** `fen "pattern"`: what may stand on each of the 64 squares. */
export interface FenPattern extends Filter<'fenPattern', 'logical'> {
  cells: readonly PieceMask[];
}

export type BoardNode =
  PawnStructure | MatePicture | BoardTest | ToMove | SideValue | SideToMove | HalfmoveClock | Fen | FenPattern;
