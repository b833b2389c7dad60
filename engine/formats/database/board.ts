// Databases store moves without checking them, and the rest of Motif takes every move to be legal. Checking them with
// a Position takes longer than reading the same games as PGN. This board knows whether its side is in check, so that
// most moves need only a look along the lines through the two kings.
import { CASTLE_KINGSIDE, EN_PASSANT, makeMove, NO_MOVE, NULL_MOVE, PROMOTION, type Move } from '../../chess/move.ts';
import {
  BISHOP,
  EMPTY,
  KING,
  opposite,
  PAWN,
  QUEEN,
  ROOK,
  WHITE,
  type Color,
  type Piece,
  type PieceType,
} from '../../chess/piece.ts';
import { castlingBit, type Position } from '../../chess/position.ts';
import { lowestBit } from '../../chess/square-set.ts';
import { NO_SQUARE, type Square } from '../../chess/square.ts';
import { ATTACKERS, BETWEEN, BEYOND, fillTables, STARS, WALKERS } from './board-tables.ts';

/** A bit for each piece that moves along lines. */
const SLIDERS = ((1 << BISHOP) | (1 << ROOK) | (1 << QUEEN)) * 0x101;
const CASTLING_BITS = Uint16Array.from({ length: 64 }, (_, square) => castlingBit(square));

/** Each way to move returns NO_MOVE if the move is illegal, and the board is then good for nothing. */
export class Board {
  private readonly state = new Uint8Array(64 + 128 + 32);
  readonly board = this.state.subarray(0, 64);
  /** The format's own numbering of the men, which is saved with the board. */
  readonly men = this.state.subarray(64, 192);
  /** For each colour, two words with all its men and two with its sliders. */
  private readonly bits = new Int32Array(this.state.buffer, 192, 8);
  turn: Color = WHITE;
  /** What the last call of `move` took. */
  captured: Piece = EMPTY;
  /** The kings of the side to move, and of the other. */
  private ourKing = NO_SQUARE;
  private theirKing = NO_SQUARE;
  private castling = 0;
  private enPassant = NO_SQUARE;
  private isInCheck = false;
  /** After a pass in check, or in a set-up position. That king is still in check when its turn comes. */
  private isOtherInCheck = false;

  load({ board, turn, castling, enPassant }: Position): void {
    fillTables();
    this.state.fill(0);
    board.forEach((piece, square) => piece !== EMPTY && this.toggle(square, piece));
    this.turn = turn;
    this.ourKing = board.indexOf((turn << 3) | KING);
    this.theirKing = board.indexOf((opposite(turn) << 3) | KING);
    this.castling = castling;
    this.enPassant = enPassant;
    this.isInCheck = this.isAttacked(this.ourKing, opposite(turn));
    this.isOtherInCheck = this.isAttacked(this.theirKing, turn);
  }

  copyFrom(other: Board): void {
    this.state.set(other.state);
    this.turn = other.turn;
    this.ourKing = other.ourKing;
    this.theirKing = other.theirKing;
    this.castling = other.castling;
    this.enPassant = other.enPassant;
    this.isInCheck = other.isInCheck;
    this.isOtherInCheck = other.isOtherInCheck;
  }

  /** Takes any numbers for squares. `promotion` counts only for a pawn that reaches the last rank. */
  protected move(from: Square, to: Square, promotion: PieceType): Move {
    if ((from | to) & ~63) return NO_MOVE;
    const { board, turn, theirKing } = this;
    const pair = from * 64 + to;
    const piece = board[from];
    let kind = piece & 7;
    let arriving = piece;
    this.captured = board[to];
    if (piece >> 3 !== turn || !this.isClear(pair)) return NO_MOVE;
    if (this.captured !== EMPTY) {
      if (!((ATTACKERS[pair] >> piece) & 1) || this.captured >> 3 === turn || to === theirKing) return NO_MOVE;
      this.toggle(to, this.captured);
    } else if (!((WALKERS[pair] >> piece) & 1)) {
      if (to !== this.enPassant || !((ATTACKERS[pair] >> piece) & 1)) return NO_MOVE;
      kind = EN_PASSANT;
      this.toggle(to ^ 8, (this.captured = piece ^ 8));
    }
    // One test and not two, since each is hard to predict by itself.
    if (((kind ^ PAWN) | ((to + 8) & 48)) === 0) {
      if (promotion === 0) return NO_MOVE;
      kind = PROMOTION + promotion;
      arriving += promotion - PAWN;
    }
    this.toggle(from, piece);
    this.toggle(to, arriving);

    const king = kind === KING ? to : this.ourKing;
    const isUnusual = kind === EN_PASSANT || this.isOtherInCheck || (king | theirKing) < 0;
    const isAtRisk = isUnusual || kind === KING || this.isInCheck || this.mayUncover(king, from, turn ^ 1);
    if (isAtRisk && this.isAttacked(king, turn ^ 1)) return NO_MOVE;
    const givesCheck =
      isUnusual || this.mayUncover(theirKing, from, turn)
        ? this.isAttacked(theirKing, turn)
        : this.attacks(to, theirKing);
    this.castling &= ~(CASTLING_BITS[from] | CASTLING_BITS[to] | (kind === KING ? 255 << (turn * 8) : 0));
    this.endTurn(king, givesCheck, ((kind ^ PAWN) | (from ^ to ^ 16)) === 0 ? to ^ 8 : NO_SQUARE);
    return makeMove(from, to, kind);
  }

  /** `kind` is CASTLE_KINGSIDE or CASTLE_QUEENSIDE. */
  protected castlingMove(kind: number): Move {
    const { board, turn, ourKing: king } = this;
    const corner = turn * 56;
    if (this.isInCheck || (king & ~7) !== corner) return NO_MOVE;
    const side = kind === CASTLE_KINGSIDE ? 1 : -1;
    let rook = king + side;
    while ((rook & ~7) === corner && (this.castling & CASTLING_BITS[rook]) === 0) rook += side;
    if ((rook & ~7) !== corner) return NO_MOVE;
    const kingTo = corner + 4 + 2 * side;
    const rookTo = kingTo - side;
    this.toggle(king, board[king]);
    this.toggle(rook, board[rook]);
    const last = Math.max(king, rook, kingTo, rookTo);
    for (let at = Math.min(king, rook, kingTo, rookTo); at <= last; at++) if (board[at] !== EMPTY) return NO_MOVE;
    this.toggle(rookTo, (turn << 3) | ROOK);
    for (let at = Math.min(king, kingTo); at <= Math.max(king, kingTo); at++) {
      if ((at !== king || at === kingTo) && this.isAttacked(at, turn ^ 1)) return NO_MOVE;
    }
    this.toggle(kingTo, (turn << 3) | KING);
    this.castling &= ~(255 << (turn * 8));
    this.endTurn(kingTo, this.isAttacked(this.theirKing, turn), NO_SQUARE);
    return makeMove(king, rook, kind);
  }

  protected nullMove(): Move {
    const { ourKing, isInCheck } = this;
    this.endTurn(ourKing, this.isOtherInCheck, NO_SQUARE);
    this.isOtherInCheck = isInCheck;
    return makeMove(Math.max(0, ourKing), Math.max(0, ourKing), NULL_MOVE);
  }

  private endTurn(king: Square, givesCheck: boolean, passed: Square): void {
    this.turn = opposite(this.turn);
    this.ourKing = this.theirKing;
    this.theirKing = king;
    this.enPassant = passed;
    this.isInCheck = givesCheck;
    this.isOtherInCheck = false;
  }

  /** Puts a piece on an empty square, or takes it off. */
  private toggle(square: Square, piece: Piece): void {
    const word = (piece >> 3) * 4 + (square >> 5);
    this.board[square] ^= piece;
    this.bits[word] ^= 1 << square;
    this.bits[word + 2] ^= ((SLIDERS >> piece) & 1) << square;
  }

  private isClear(pair: number): boolean {
    const { bits } = this;
    return ((BETWEEN[pair * 2] & (bits[0] | bits[4])) | (BETWEEN[pair * 2 + 1] & (bits[1] | bits[5]))) === 0;
  }

  private attacks(from: Square, to: Square): boolean {
    return ((ATTACKERS[from * 64 + to] >> this.board[from]) & 1) !== 0 && this.isClear(from * 64 + to);
  }

  /** Whether a slider of one colour stands behind a square that was left, as seen from a king. */
  private mayUncover(king: Square, left: Square, by: number): boolean {
    const at = (king * 64 + left) * 2;
    return ((BEYOND[at] & this.bits[by * 4 + 2]) | (BEYOND[at + 1] & this.bits[by * 4 + 3])) !== 0;
  }

  private isAttacked(square: Square, by: number): boolean {
    if (square === NO_SQUARE) return false;
    for (let word = 0; word < 2; word++) {
      for (let rest = STARS[square * 2 + word] & this.bits[by * 4 + word]; rest !== 0; rest &= rest - 1) {
        if (this.attacks(word * 32 + lowestBit(rest), square)) return true;
      }
    }
    return false;
  }
}
