import { between, directionBetween, NO_DIRECTION, PAWN_ATTACKS } from './attacks.ts';
import {
  CASTLE_KINGSIDE,
  CASTLE_QUEENSIDE,
  castlingRookTo,
  EN_PASSANT,
  makeMove,
  moveFrom,
  moveKind,
  moveTo,
  NO_MOVE,
  NULL_MOVE,
  PROMOTION,
  type Move,
} from './move.ts';
import { EMPTY, KING, KNIGHT, makePiece, opposite, PAWN, QUEEN, typeOf, WHITE } from './piece.ts';
import { castlingBit, Position } from './position.ts';
import { NO_SQUARE, rankOf, type Square } from './square.ts';

const trial = new Position();

/** Whether a move that the piece could make leaves its own king unattacked. */
export function keepsKingSafe(position: Position, move: Move): boolean {
  const king = position.kingSquare(position.turn);
  const cannotUncover =
    moveKind(move) < KING && king !== NO_SQUARE && directionBetween(king, moveFrom(move)) === NO_DIRECTION;
  if (cannotUncover && !position.inCheck()) return true;
  trial.copyFrom(position).play(move);
  return !trial.inCheck(position.turn);
}

export function nullMove(position: Position): Move {
  const king = Math.max(0, position.kingSquare(position.turn));
  return makeMove(king, king, NULL_MOVE);
}

/** The legal castling move of a kind (CASTLE_KINGSIDE or CASTLE_QUEENSIDE), or NO_MOVE. */
export function castlingMove(position: Position, kind: number): Move {
  const king = position.kingSquare(position.turn);
  if (rankOf(king) !== (position.turn === WHITE ? 0 : 7)) return NO_MOVE;
  const step = kind === CASTLE_KINGSIDE ? 1 : -1;
  let rook = king + step;
  while (rankOf(rook) === rankOf(king) && (position.castling & castlingBit(rook)) === 0) rook += step;
  if (rankOf(rook) !== rankOf(king)) return NO_MOVE;

  const move = makeMove(king, rook, kind);
  const kingPath = between(king, moveTo(move)).with(moveTo(move));
  const rookPath = between(rook, castlingRookTo(move)).with(castlingRookTo(move));
  if (!position.isClear(kingPath.union(rookPath).without(king).without(rook))) return NO_MOVE;
  const enemy = opposite(position.turn);
  if (
    kingPath
      .with(king)
      .toArray()
      .some((square) => position.isAttacked(square, enemy))
  )
    return NO_MOVE;
  return keepsKingSafe(position, move) ? move : NO_MOVE;
}

function addPawnMoves(position: Position, from: Square, moves: Move[]): void {
  const us = position.turn;
  const forward = us === WHITE ? 8 : -8;
  const attacked = PAWN_ATTACKS[us][from];
  const targets = attacked.intersect(position.ofColor(opposite(us))).toArray();
  if (position.board[from + forward] === EMPTY) {
    targets.push(from + forward);
    const unmoved = rankOf(from) === (us === WHITE ? 1 : 6);
    if (unmoved && position.board[from + 2 * forward] === EMPTY) targets.push(from + 2 * forward);
  }
  for (const to of targets) {
    if (rankOf(to) !== 0 && rankOf(to) !== 7) moves.push(makeMove(from, to, PAWN));
    else for (let type = QUEEN; type >= KNIGHT; type--) moves.push(makeMove(from, to, PROMOTION + type));
  }
  if (position.enPassant !== NO_SQUARE && attacked.has(position.enPassant)) {
    moves.push(makeMove(from, position.enPassant, EN_PASSANT));
  }
}

/** The moves of the man on a square, castling apart, whether or not they leave the king attacked. */
export function pseudolegalMovesFrom(position: Position, from: Square): Move[] {
  const type = typeOf(position.board[from]);
  if (type === PAWN) {
    const moves: Move[] = [];
    addPawnMoves(position, from, moves);
    return moves;
  }
  const targets = position.attacksFrom(from).minus(position.ofColor(position.turn));
  return targets.toArray().map((to) => makeMove(from, to, type));
}

export function legalMoves(position: Position): Move[] {
  const moves = position
    .ofColor(position.turn)
    .toArray()
    .flatMap((from) => pseudolegalMovesFrom(position, from))
    .filter((move) => keepsKingSafe(position, move));
  const castlings = [CASTLE_KINGSIDE, CASTLE_QUEENSIDE].map((kind) => castlingMove(position, kind));
  return moves.concat(castlings.filter((move) => move !== NO_MOVE));
}

/** Whether a pawn that cannot be pinned has room for a step. */
function hasFreePawn({ board, turn }: Position, king: Square): boolean {
  const pawn = makePiece(turn, PAWN);
  const forward = turn === WHITE ? 8 : -8;
  for (let from = 8; from < 56; from++) {
    if (board[from] === pawn && board[from + forward] === EMPTY && directionBetween(king, from) === NO_DIRECTION)
      return true;
  }
  return false;
}

export function hasLegalMove(position: Position): boolean {
  const king = position.kingSquare(position.turn);
  // This settles most positions without listing a move.
  if (king !== NO_SQUARE && hasFreePawn(position, king) && !position.inCheck()) return true;
  const canMove = (from: Square): boolean =>
    pseudolegalMovesFrom(position, from).some((move) => keepsKingSafe(position, move));
  // The king comes first because this is mostly asked in check.
  if (king !== NO_SQUARE && canMove(king)) return true;
  if (position.ofColor(position.turn).toArray().some(canMove)) return true;
  // In Chess960 a king that cannot step may still castle.
  return castlingMove(position, CASTLE_KINGSIDE) !== NO_MOVE || castlingMove(position, CASTLE_QUEENSIDE) !== NO_MOVE;
}

export const isMate = (position: Position): boolean => position.inCheck() && !hasLegalMove(position);
export const isStalemate = (position: Position): boolean => !position.inCheck() && !hasLegalMove(position);
