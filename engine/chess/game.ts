import { initialPosition, parseFen } from './fen.ts';
import { NO_MOVE, type Move } from './move.ts';
import type { Position } from './position.ts';

/** A position of a game, with the move that led to it. */
export interface MoveNode {
  /** NO_MOVE at the root. */
  move: Move;
  /** The move played next, then its alternatives in text order. */
  children: MoveNode[];
  /** The comments after the move; at the root, those before the first move. */
  comments?: string[];
  /** The comments before a move that opens a variation, or that follows one. */
  commentsBefore?: string[];
  /** The comments after this move's variations, if its line ends with it. */
  commentsAfter?: string[];
  nags?: number[];
}

/** A game whose moves are all legal. Trees can be thousands of nodes deep, so walk them without recursion. */
export interface Game {
  /** In file order. `Result` holds the result, and `FEN`, if it is there, a valid start. */
  tags: Map<string, string>;
  root: MoveNode;
}

export const makeNode = (move: Move): MoveNode => ({ move, children: [] });

export function startPosition(game: Game): Position {
  const fen = game.tags.get('FEN');
  return fen === undefined ? initialPosition() : parseFen(fen);
}

export function mainLine(game: Game): Move[] {
  const moves: Move[] = [];
  for (let node = game.root.children[0]; node; node = node.children[0]) moves.push(node.move);
  return moves;
}

/** A game without variations or comments. */
export function gameFromMoves(tags: Map<string, string>, moves: ArrayLike<Move>): Game {
  let children: MoveNode[] = [];
  for (let index = moves.length - 1; index >= 0; index--) children = [{ move: moves[index], children }];
  return { tags, root: { move: NO_MOVE, children } };
}
