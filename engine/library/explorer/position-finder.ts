import { initialPosition } from '../../chess/fen.ts';
import { legalMoves } from '../../chess/legal-moves.ts';
import { EN_PASSANT, moveFrom, moveKind, moveTarget } from '../../chess/move.ts';
import { BLACK, PAWN, WHITE } from '../../chess/piece.ts';
import { Position } from '../../chess/position.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { NO_SQUARE, type Square } from '../../chess/square.ts';

const STANDARD_START = initialPosition();

/** Finds where main lines first reach one position, giving up on each as soon as it no longer can. */
export class PositionFinder {
  private readonly wanted: Position;
  /** By en passant square, whether a pawn can take there in the wanted position. */
  private readonly capturable = new Map<Square, boolean>([[NO_SQUARE, false]]);
  private readonly enPassant: Square;
  private readonly men: number;
  /** 1 on the squares of the wanted position's unmoved pawns. No pawn comes back to such a square. */
  private readonly homePawns = new Uint8Array(64);
  private readonly position = new Position();
  private readonly isStandardStart: boolean;

  constructor(wanted: Position) {
    this.wanted = wanted;
    this.enPassant = this.usableEnPassant(wanted);
    this.men = wanted.occupied().size();
    const white = wanted.pieces(WHITE, PAWN).intersect(SquareSet.rank(1));
    const black = wanted.pieces(BLACK, PAWN).intersect(SquareSet.rank(6));
    for (const square of [...white.toArray(), ...black.toArray()]) this.homePawns[square] = 1;
    this.isStandardStart = this.isWanted(STANDARD_START);
  }

  /** How many of the moves lead to the position, or -1. */
  plyIn(start: Position | undefined, moves: Uint16Array): number {
    if (start ? this.isWanted(start) : this.isStandardStart) return 0;
    const position = this.position.copyFrom(start ?? STANDARD_START);
    let men = start ? start.occupied().size() : 32;
    for (let ply = 0; ply < moves.length; ply++) {
      const move = moves[ply];
      if (this.disturbsHomePawn(moveFrom(move)) || this.disturbsHomePawn(moveTarget(move))) return -1;
      if (position.isCapture(move) && --men < this.men) return -1;
      position.play(move);
      if ((this.wanted.castling & ~position.castling) !== 0) return -1;
      if (men === this.men && this.isWanted(position)) return ply + 1;
    }
    return -1;
  }

  private disturbsHomePawn(square: Square): boolean {
    return this.homePawns[square] === 1 && this.position.board[square] === this.wanted.board[square];
  }

  private isWanted(position: Position): boolean {
    const { wanted } = this;
    if (position.turn !== wanted.turn || position.castling !== wanted.castling) return false;
    for (let word = 0; word < wanted.bits.length; word++) if (position.bits[word] !== wanted.bits[word]) return false;
    return this.usableEnPassant(position) === this.enPassant;
  }

  /** The en passant square makes a position another only if a pawn can take there. */
  private usableEnPassant(position: Position): Square {
    const square = position.enPassant;
    if (!this.capturable.has(square)) {
      const canTake = legalMoves(position).some((move) => moveKind(move) === EN_PASSANT);
      this.capturable.set(square, canTake);
    }
    return this.capturable.get(square) ? square : NO_SQUARE;
  }
}
