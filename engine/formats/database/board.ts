// Databases store moves without checking them, and the rest of Motif takes every move to be legal. Checking them with
// a Position takes longer than reading the same games as PGN. This board knows whether its side is in check, so that
// most moves need only a look along the lines through the two kings.
import { KNIGHT_ATTACKS, pieceAttacks, RAYS } from '../../chess/attacks.ts';
import { CASTLE_KINGSIDE, EN_PASSANT, makeMove, NO_MOVE, NULL_MOVE, PROMOTION, type Move } from '../../chess/move.ts';
import {
  EMPTY,
  KING,
  KNIGHT,
  opposite,
  PAWN,
  PIECES,
  ROOK,
  WHITE,
  type Color,
  type Piece,
  type PieceType,
} from '../../chess/piece.ts';
import { castlingBit, type Position } from '../../chess/position.ts';
import { NO_SQUARE, type Square } from '../../chess/square.ts';

// By `from * 64 + to`: a bit for each piece that attacks so on an empty board; and along a line, the difference between
// neighbouring squares and the last square before the edge.
const ATTACKERS = new Uint16Array(64 * 64);
const STEPS = new Int8Array(64 * 64);
const EDGES = new Uint8Array(64 * 64);
/** By square, eight each: the first square of its lines, and a knight's leaps. The square itself fills the gaps. */
const NEIGHBOURS = new Uint8Array(64 * 8);
const LEAPS = new Uint8Array(64 * 8);
const CASTLING_BITS = Uint16Array.from({ length: 64 }, (_, square) => castlingBit(square));
let hasTables = false;

/** Put off until a database is read, since every thread that reads PGN loads this file too. */
function fillTables(): void {
  const empty = new Uint8Array(64);
  RAYS.forEach((rays, from) => {
    for (const piece of PIECES) {
      for (const to of pieceAttacks(piece, from, empty).toArray()) ATTACKERS[from * 64 + to] |= 1 << piece;
    }
    rays.forEach((ray, direction) => {
      NEIGHBOURS[from * 8 + direction] = ray[0] ?? from;
      for (const to of ray) {
        STEPS[from * 64 + to] = ray[0] - from;
        EDGES[from * 64 + to] = ray[ray.length - 1];
      }
    });
    LEAPS.fill(from, from * 8).set(KNIGHT_ATTACKS[from].toArray(), from * 8);
  });
  hasTables = true;
}

/** Whether a man of one colour attacks a square along the line from there through another. */
function isAttackedAlong(board: Uint8Array, square: Square, through: Square, by: number): boolean {
  const step = STEPS[square * 64 + through];
  if (step === 0) return false;
  const edge = EDGES[square * 64 + through];
  let at = square + step;
  while (board[at] === EMPTY && at !== edge) at += step;
  return board[at] >> 3 === by && ((ATTACKERS[at * 64 + square] >> board[at]) & 1) !== 0;
}

function isAttacked(board: Uint8Array, square: Square, by: number): boolean {
  if (square === NO_SQUARE) return false;
  const knight = (by << 3) | KNIGHT;
  for (let index = square * 8; index < square * 8 + 8; index++) {
    if (board[LEAPS[index]] === knight && LEAPS[index] !== square) return true;
    if (isAttackedAlong(board, square, NEIGHBOURS[index], by)) return true;
  }
  return false;
}

/** Each way to move returns NO_MOVE if the move is illegal, and the board is then good for nothing. */
export class Board {
  private readonly state = new Uint8Array(64 + 128);
  readonly board = this.state.subarray(0, 64);
  /** The format's own numbering of the men, which is saved with the board. */
  readonly men = this.state.subarray(64);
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

  load(position: Position): void {
    if (!hasTables) fillTables();
    const { board, turn } = position;
    this.board.set(board);
    this.turn = turn;
    this.ourKing = board.indexOf((turn << 3) | KING);
    this.theirKing = board.indexOf(((turn ^ 1) << 3) | KING);
    this.castling = position.castling;
    this.enPassant = position.enPassant;
    this.isInCheck = isAttacked(board, this.ourKing, turn ^ 1);
    this.isOtherInCheck = isAttacked(board, this.theirKing, turn);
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
    let piece = board[from];
    const target = board[to];
    if (piece === EMPTY || piece >> 3 !== turn || to === theirKing) return NO_MOVE;
    if (target !== EMPTY && target >> 3 === turn) return NO_MOVE;
    const attacks = ((ATTACKERS[from * 64 + to] >> piece) & 1) !== 0;
    let kind = piece & 7;
    let passed = NO_SQUARE;
    this.captured = target;
    if (kind !== PAWN) {
      if (!attacks) return NO_MOVE;
      const step = STEPS[from * 64 + to];
      if (step !== 0) for (let at = from + step; at !== to; at += step) if (board[at] !== EMPTY) return NO_MOVE;
    } else {
      const forward = 8 - 16 * turn;
      if (attacks) {
        if (target === EMPTY) {
          if (to !== this.enPassant) return NO_MOVE;
          kind = EN_PASSANT;
          this.captured = piece ^ 8;
          board[to - forward] = EMPTY;
        }
      } else if (target !== EMPTY) return NO_MOVE;
      else if (to !== from + forward) {
        passed = from + forward;
        if (to !== passed + forward || from >> 3 !== 1 + 5 * turn || board[passed] !== EMPTY) return NO_MOVE;
      }
      if (to < 8 || to >= 56) {
        if (promotion === 0) return NO_MOVE;
        kind = PROMOTION + promotion;
        piece += promotion - PAWN;
      }
    }
    board[from] = EMPTY;
    board[to] = piece;

    const king = kind === KING ? to : this.ourKing;
    if (kind === KING || kind === EN_PASSANT || this.isInCheck) {
      if (isAttacked(board, king, turn ^ 1)) return NO_MOVE;
    } else if (king !== NO_SQUARE && isAttackedAlong(board, king, from, turn ^ 1)) return NO_MOVE;
    this.castling &= ~(CASTLING_BITS[from] | CASTLING_BITS[to] | (kind === KING ? 255 << (turn * 8) : 0));
    const givesCheck =
      kind === EN_PASSANT || this.isOtherInCheck || theirKing === NO_SQUARE
        ? isAttacked(board, theirKing, turn)
        : isAttackedAlong(board, theirKing, from, turn) ||
          (((ATTACKERS[to * 64 + theirKing] >> piece) & 1) !== 0 &&
            ((piece & 7) === KNIGHT || isAttackedAlong(board, theirKing, to, turn)));
    this.endTurn(king, givesCheck, passed);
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
    board[king] = board[rook] = EMPTY;
    const last = Math.max(king, rook, kingTo, rookTo);
    for (let at = Math.min(king, rook, kingTo, rookTo); at <= last; at++) if (board[at] !== EMPTY) return NO_MOVE;
    board[rookTo] = (turn << 3) | ROOK;
    for (let at = Math.min(king, kingTo); at <= Math.max(king, kingTo); at++) {
      if ((at !== king || at === kingTo) && isAttacked(board, at, turn ^ 1)) return NO_MOVE;
    }
    board[kingTo] = (turn << 3) | KING;
    this.castling &= ~(255 << (turn * 8));
    this.endTurn(kingTo, isAttacked(board, this.theirKing, turn), NO_SQUARE);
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
}
