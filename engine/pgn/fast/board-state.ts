// Between the kernel's board and a Position.
import { hasLegalMove } from '../../chess/legal-moves.ts';
import { makeMove, moveFrom, moveKind, moveTarget, NO_MOVE, type Move } from '../../chess/move.ts';
import { BLACK, colorOf, KING, makePiece, PAWN, WHITE } from '../../chess/piece.ts';
import { castlingBit, Position } from '../../chess/position.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { NO_SQUARE, type Square } from '../../chess/square.ts';

/** The squares from which no king or rook may castle. Chess960's other squares are left to the lenient reader. */
export function touchedSquares({ board, castling }: Position): SquareSet {
  const kingHome = (rook: Square): Square => (rook & 56) + 4;
  const rooks = [0, 7, 56, 63].filter(
    (rook) => castling & castlingBit(rook) && board[kingHome(rook)] === makePiece(colorOf(board[rook]), KING),
  );
  return SquareSet.from([...rooks, ...rooks.map(kingHome)]).complement();
}

export function doubleStepBefore({ enPassant, turn }: Position): Move {
  const forward = turn === WHITE ? 8 : -8;
  return enPassant === NO_SQUARE ? NO_MOVE : makeMove(enPassant + forward, enPassant - forward, PAWN);
}

const afterCheck = new Position();

/** `squares` has the men after the check. Ply 0 is White's move 1. */
export function isMate(squares: Uint8Array, check: Move, ply: number): boolean {
  for (let square = 0; square < 64; square++) afterCheck.put(square, squares[square]);
  const isDoubleStep = moveKind(check) === PAWN && Math.abs(moveTarget(check) - moveFrom(check)) === 16;
  afterCheck.enPassant = isDoubleStep ? (moveTarget(check) + moveFrom(check)) >> 1 : NO_SQUARE;
  afterCheck.turn = (ply & 1) === WHITE ? BLACK : WHITE;
  return !hasLegalMove(afterCheck);
}
