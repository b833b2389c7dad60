// Between Motif's positions and moves and Stockfish's text.
import { makeFen } from '../chess/fen.ts';
import { legalMoves } from '../chess/legal-moves.ts';
import { moveFrom, moveTarget, promotionOf, type Move } from '../chess/move.ts';
import { BISHOP, BLACK, KNIGHT, opposite, PAWN, pieceLetter, QUEEN, ROOK, WHITE, type Color } from '../chess/piece.ts';
import { castlingBit, type Position } from '../chess/position.ts';
import { SquareSet } from '../chess/square-set.ts';
import { NO_SQUARE, squareName } from '../chess/square.ts';

/** From the side to move. */
export interface Verdict {
  unit: 'cp' | 'mate';
  score: number;
  line: string[];
}

/** Undefined for any other output, and for the mere bound that a search gives when it is cut short. */
export function parseVerdict(output: string): Verdict | undefined {
  const found = /^info .* score (cp|mate) (-?\d+) (?!lowerbound|upperbound).* pv (.+)/.exec(output);
  return found ? { unit: found[1] as Verdict['unit'], score: Number(found[2]), line: found[3].split(' ') } : undefined;
}

export function makeUci(move: Move): string {
  const promotion = promotionOf(move) === 0 ? '' : pieceLetter(promotionOf(move)).toLowerCase();
  return squareName(moveFrom(move)) + squareName(moveTarget(move)) + promotion;
}

/** As far as the line is legal. */
export function parseUciLine(start: Position, line: string[]): Move[] {
  const position = start.clone();
  const moves: Move[] = [];
  for (const text of line) {
    const move = legalMoves(position).find((each) => makeUci(each) === text);
    if (move === undefined) break;
    moves.push(move);
    position.play(move);
  }
  return moves;
}

function hasPossibleMen(position: Position, color: Color): boolean {
  const beyond = (type: number, usual: number): number => Math.max(0, position.pieces(color, type).size() - usual);
  const pawnsAtStart = beyond(PAWN, 0) + beyond(KNIGHT, 2) + beyond(BISHOP, 2) + beyond(ROOK, 2) + beyond(QUEEN, 1);
  return position.kingSquare(color) !== NO_SQUARE && pawnsAtStart <= 8;
}

function hasPossibleCastling(position: Position, color: Color): boolean {
  const king = position.kingSquare(color);
  const rooks = position.pieces(color, ROOK).toArray();
  const sides = rooks.filter((rook) => position.castling & castlingBit(rook)).map((rook) => rook > king);
  return new Set(sides).size === sides.length;
}

/** Stockfish crashes on a position that no game could reach. Legal moves lead from a fit position only to fit ones. */
export function isFit(position: Position): boolean {
  const { turn } = position;
  return (
    ([WHITE, BLACK] as const).every(
      (color) => hasPossibleMen(position, color) && hasPossibleCastling(position, color),
    ) &&
    position
      .ofType(PAWN)
      .intersect(SquareSet.rank(0).union(SquareSet.rank(7)))
      .isEmpty() &&
    !position.inCheck(opposite(turn)) &&
    position.attackers(position.kingSquare(turn), opposite(turn)).size() <= 2
  );
}

/** Stockfish refuses huge move counters, and calls every position a draw once a claim is due that nobody made. */
export function uciFen(position: Position): string {
  const tamed = position.clone();
  tamed.halfmoveClock = Math.min(position.halfmoveClock, 80);
  tamed.fullmoveNumber = 1;
  return `fen ${makeFen(tamed)}`;
}
