import {
  between,
  BISHOP_LINES,
  KING_ATTACKS,
  KNIGHT_ATTACKS,
  PAWN_ATTACKS,
  pieceAttacks,
  ROOK_LINES,
} from './attacks.ts';
import {
  castlingRookTo,
  EN_PASSANT,
  enPassantVictim,
  isCastling,
  isNullMove,
  moveFrom,
  moveKind,
  moveTarget,
  moveTo,
  promotionOf,
  type Move,
} from './move.ts';
import {
  BISHOP,
  BLACK,
  colorOf,
  EMPTY,
  KING,
  KNIGHT,
  makePiece,
  opposite,
  PAWN,
  QUEEN,
  ROOK,
  typeOf,
  WHITE,
  type Color,
  type Piece,
  type PieceType,
} from './piece.ts';
import { lowestBit, SquareSet } from './square-set.ts';
import { fileOf, NO_SQUARE, rankOf, type Square } from './square.ts';

/** Where Black's men stand among the eight bitboards; White's are first, and each piece type is at its own number. */
const BLACK_MEN = 7;

/** The bit of `Position.castling` for a rook on this square; 0 off the back ranks. */
export function castlingBit(rookSquare: Square): number {
  if (rankOf(rookSquare) === 0) return 1 << rookSquare;
  return rankOf(rookSquare) === 7 ? 0x100 << fileOf(rookSquare) : 0;
}

/** A position that is changed in place. Making one is dear, so hot code reuses them through `copyFrom`. */
export class Position {
  readonly board = new Uint8Array(64);
  /** Eight bitboards as pairs of words: White's men, P, N, B, R, Q, K (both colours), Black's men. */
  readonly bits = new Int32Array(16);
  turn: Color = WHITE;
  /** The files of the rooks that may still castle: White's in the low byte, Black's in the next. */
  castling = 0;
  /** The square just passed by a double step, whether or not a pawn can take there. */
  enPassant: Square = NO_SQUARE;
  halfmoveClock = 0;
  fullmoveNumber = 1;

  clone(): Position {
    return new Position().copyFrom(this);
  }

  copyFrom(other: Position): this {
    this.board.set(other.board);
    this.bits.set(other.bits);
    this.turn = other.turn;
    this.castling = other.castling;
    this.enPassant = other.enPassant;
    this.halfmoveClock = other.halfmoveClock;
    this.fullmoveNumber = other.fullmoveNumber;
    return this;
  }

  /** Puts a piece, or EMPTY, on a square in place of what stood there. */
  put(square: Square, piece: Piece): void {
    const old = this.board[square];
    if (old !== EMPTY) this.toggle(square, old);
    if (piece !== EMPTY) this.toggle(square, piece);
    this.board[square] = piece;
  }

  private toggle(square: Square, piece: Piece): void {
    const word = square >> 5;
    this.bits[typeOf(piece) * 2 + word] ^= 1 << square;
    this.bits[colorOf(piece) * BLACK_MEN * 2 + word] ^= 1 << square;
  }

  occupied(): SquareSet {
    const { bits } = this;
    return new SquareSet(bits[0] | bits[BLACK_MEN * 2], bits[1] | bits[BLACK_MEN * 2 + 1]);
  }

  ofColor(color: Color): SquareSet {
    return this.ofType(color * BLACK_MEN);
  }

  /** The men of both colours. */
  ofType(type: PieceType): SquareSet {
    return new SquareSet(this.bits[type * 2], this.bits[type * 2 + 1]);
  }

  pieces(color: Color, type: PieceType): SquareSet {
    const { bits } = this;
    const side = color * BLACK_MEN * 2;
    return new SquareSet(bits[type * 2] & bits[side], bits[type * 2 + 1] & bits[side + 1]);
  }

  /** NO_SQUARE in a set-up position without that king. */
  kingSquare(color: Color): Square {
    return this.pieces(color, KING).first();
  }

  /** What the man on a square attacks; nothing if it is empty. */
  attacksFrom(square: Square): SquareSet {
    return pieceAttacks(this.board[square], square, this.board);
  }

  /** The men of one colour that attack a square. */
  attackers(square: Square, color: Color): SquareSet {
    return new SquareSet(this.attackersWord(square, color, 0), this.attackersWord(square, color, 1));
  }

  isAttacked(square: Square, by: Color): boolean {
    return this.attackersWord(square, by, 0) !== 0 || this.attackersWord(square, by, 1) !== 0;
  }

  private attackersWord(square: Square, color: Color, word: number): number {
    const { bits } = this;
    const side = bits[color * BLACK_MEN * 2 + word];
    const queens = bits[QUEEN * 2 + word];
    const leapers =
      (wordOf(PAWN_ATTACKS[opposite(color)][square], word) & bits[PAWN * 2 + word]) |
      (wordOf(KNIGHT_ATTACKS[square], word) & bits[KNIGHT * 2 + word]) |
      (wordOf(KING_ATTACKS[square], word) & bits[KING * 2 + word]);
    const aligned =
      (wordOf(ROOK_LINES[square], word) & (bits[ROOK * 2 + word] | queens)) |
      (wordOf(BISHOP_LINES[square], word) & (bits[BISHOP * 2 + word] | queens));
    let found = leapers & side;
    for (let rest = aligned & side; rest !== 0; rest &= rest - 1) {
      if (this.isClear(between(square, word * 32 + lowestBit(rest)))) found |= rest & -rest;
    }
    return found;
  }

  /** Whether all these squares are empty. */
  isClear(squares: SquareSet): boolean {
    const { bits } = this;
    return ((squares.lo & (bits[0] | bits[BLACK_MEN * 2])) | (squares.hi & (bits[1] | bits[BLACK_MEN * 2 + 1]))) === 0;
  }

  inCheck(color: Color = this.turn): boolean {
    const king = this.kingSquare(color);
    return king !== NO_SQUARE && this.isAttacked(king, opposite(color));
  }

  isCapture(move: Move): boolean {
    if (moveKind(move) === EN_PASSANT) return true;
    const target = this.board[moveTarget(move)];
    return target !== EMPTY && colorOf(target) !== this.turn;
  }

  /** Plays a move without checking it. */
  play(move: Move): void {
    const us = this.turn;
    const from = moveFrom(move);
    const target = moveTarget(move);
    const piece = this.board[from];
    this.enPassant = NO_SQUARE;
    this.halfmoveClock++;
    if (us === BLACK) this.fullmoveNumber++;
    this.turn = opposite(us);
    if (isNullMove(move)) return;

    this.castling &= ~(castlingBit(from) | castlingBit(target));
    if (typeOf(piece) === KING) this.castling &= us === WHITE ? 0xff00 : 0xff;
    this.put(from, EMPTY);
    if (isCastling(move)) {
      this.put(target, EMPTY);
      this.put(moveTo(move), piece);
      this.put(castlingRookTo(move), makePiece(us, ROOK));
      return;
    }
    if (typeOf(piece) === PAWN || this.board[target] !== EMPTY) this.halfmoveClock = 0;
    if (moveKind(move) === EN_PASSANT) this.put(enPassantVictim(move), EMPTY);
    else if (moveKind(move) === PAWN && Math.abs(target - from) === 16) this.enPassant = (from + target) >> 1;
    const promotion = promotionOf(move);
    this.put(target, promotion === 0 ? piece : makePiece(us, promotion));
  }
}

/** The placement that eight bitboards, laid out as `Position.bits`, describe. */
export function positionFromBits(bits: Int32Array): Position {
  const position = new Position();
  position.bits.set(bits);
  for (const color of [WHITE, BLACK] as const) {
    for (let type = PAWN; type <= KING; type++) {
      for (const square of position.pieces(color, type).toArray()) position.board[square] = makePiece(color, type);
    }
  }
  return position;
}

const wordOf = (set: SquareSet, word: number): number => (word === 0 ? set.lo : set.hi);
