// The traces that a move leaves in a game's footprint.
import { BISHOP, KNIGHT, PAWN, QUEEN, ROOK } from '../../../chess/piece.ts';
import type { PieceMask } from '../../syntax/piece-mask.ts';
import type { Castling, Dash, MoveFilter, Node } from '../../syntax/tree.ts';
import { Feature } from '../../../packed/layout.ts';
import { typeMask } from '../runtime/bitboards.ts';
import { allOf, ALWAYS, anyOf, feature, visited, type Need } from './need.ts';
import { MEN_MASK, overTime, type Shapes } from './shapes.ts';

const CASTLING: Record<Castling, number> = {
  short: Feature.castleKingside,
  long: Feature.castleQueenside,
  any: Feature.castleKingside | Feature.castleQueenside,
};

export const castlingNeed = (castling: Castling): Need => feature(CASTLING[castling]);

function promotionNeed(pieces: PieceMask | undefined): Need {
  if (pieces === undefined) return ALWAYS;
  return feature(
    (pieces & typeMask(QUEEN) ? Feature.queenPromotion : 0) |
      (pieces & typeMask(KNIGHT, BISHOP, ROOK) ? Feature.underpromotion : 0),
  );
}

/** The man that moves ends up on its destination, or next to it after taking en passant. */
function arrivalNeed(from: Node | undefined, to: Node | undefined, capture: boolean, shapes: Shapes): Need {
  if (!to) return ALWAYS;
  const movers = from ? shapes.of(from).pieces : MEN_MASK;
  const { squares } = shapes.of(to);
  const beside = capture
    ? visited(movers & typeMask(PAWN), squares.shift(0, 1).union(squares.shift(0, -1)))
    : anyOf([]);
  return anyOf([visited(overTime(movers, false), squares), allOf([feature(Feature.enPassant), beside])]);
}

export function moveNeed(node: MoveFilter, shapes: Shapes): Need {
  return allOf([
    node.castling ? castlingNeed(node.castling) : ALWAYS,
    node.enPassant ? feature(Feature.enPassant) : ALWAYS,
    node.nullMove ? feature(Feature.nullMove) : ALWAYS,
    node.branch === 'secondary' ? feature(Feature.variations) : ALWAYS,
    promotionNeed(node.promotion),
    arrivalNeed(node.from, node.to, false, shapes),
    arrivalNeed(node.from, node.capture, true, shapes),
  ]);
}

export function dashNeed(node: Dash, shapes: Shapes): Need {
  return allOf([
    promotionNeed(node.promotion ?? (node.promotionText && MEN_MASK)),
    arrivalNeed(node.from, node.to, node.capture, shapes),
  ]);
}
