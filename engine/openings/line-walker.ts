import { initialPosition } from '../chess/fen.ts';
import { keepsKingSafe } from '../chess/legal-moves.ts';
import {
  castlingRookTo,
  EN_PASSANT,
  enPassantVictim,
  isCastling,
  isNullMove,
  makeMove,
  moveFrom,
  moveKind,
  moveTarget,
  moveTo,
  NO_MOVE,
  promotionOf,
  type Move,
} from '../chess/move.ts';
import {
  BLACK,
  colorOf,
  EMPTY,
  KING,
  makePiece,
  PAWN,
  ROOK,
  typeOf,
  WHITE,
  type Color,
  type Piece,
} from '../chess/piece.ts';
import { castlingBit, Position } from '../chess/position.ts';
import { fileOf, NO_SQUARE, rankOf, type Square } from '../chess/square.ts';

/** By `piece * 64 + square`, 0 for an empty square. With 30 bits a key stays a small integer in every build of V8. */
function randomKeys(seed: number): Int32Array {
  return new Int32Array(16 * 64).map((_, index) => {
    let mixed = Math.imul(index + seed, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return index < 64 ? 0 : (mixed ^ (mixed >>> 16)) >>> 2;
  });
}

const LOW_KEYS = randomKeys(1);
const HIGH_KEYS = randomKeys(5000);

const homeBit = (square: Square): number =>
  rankOf(square) === 1 ? 1 << fileOf(square) : rankOf(square) === 6 ? 0x100 << fileOf(square) : 0;

/** By square, the bits that a move from it or to it leaves. */
const HOME_KEPT = new Int32Array(64).map((_, square) => ~homeBit(square));
const CASTLING_KEPT = new Int32Array(64).map((_, square) => ~castlingBit(square));
const CASTLING_KEPT_BY = new Int32Array(16).map((_, piece) =>
  typeOf(piece) === KING ? 0xff00 >> (colorOf(piece) * 8) : 0xffff,
);

const trial = new Position();

/**
 * Follows a line with just enough to recognise its positions, several times as fast as `Position.play`. Two positions are the
 * same when `low`, `high`, `turn`, `castling` and `enPassant()` are.
 */
export class LineWalker {
  /** The halves of a hash of where the men stand. */
  low = 0;
  high = 0;
  turn: Color = WHITE;
  castling = 0;
  /** These two only ever fall, so they tell when a position is out of reach. A bit for each pawn that has not moved. */
  homePawns = 0;
  men = 0;
  private lastMove: Move = NO_MOVE;
  private readonly board = new Uint8Array(64);

  /** From the usual start, unless another is given. */
  begin(start?: Position): this {
    if (start) return this.setUp(start);
    this.board.set(STANDARD.board);
    this.low = STANDARD.low;
    this.high = STANDARD.high;
    this.turn = WHITE;
    this.castling = STANDARD.castling;
    this.homePawns = STANDARD.homePawns;
    this.men = STANDARD.men;
    this.lastMove = NO_MOVE;
    return this;
  }

  play(move: Move): void {
    const { board, turn } = this;
    const from = move & 63;
    const to = (move >> 6) & 63;
    this.turn = (turn ^ 1) as Color;
    this.lastMove = move;
    if (move >> 12 > KING) return this.playSpecial(move, turn);
    const piece = board[from];
    const taken = board[to];
    board[from] = EMPTY;
    board[to] = piece;
    this.low ^= LOW_KEYS[piece * 64 + from] ^ LOW_KEYS[piece * 64 + to] ^ LOW_KEYS[taken * 64 + to];
    this.high ^= HIGH_KEYS[piece * 64 + from] ^ HIGH_KEYS[piece * 64 + to] ^ HIGH_KEYS[taken * 64 + to];
    this.men -= (taken + 15) >> 4;
    this.homePawns &= HOME_KEPT[from] & HOME_KEPT[to];
    this.castling &= CASTLING_KEPT[from] & CASTLING_KEPT[to] & CASTLING_KEPT_BY[piece];
  }

  /** The en passant square, but only if a pawn can take there. */
  enPassant(): Square {
    const { board, lastMove, turn } = this;
    const from = moveFrom(lastMove);
    const to = moveTarget(lastMove);
    if (moveKind(lastMove) !== PAWN || (from ^ to) !== 16) return NO_SQUARE;
    const passed = (from + to) >> 1;
    for (let taker = to - 1; taker <= to + 1; taker += 2) {
      if (board[taker] !== makePiece(turn, PAWN) || rankOf(taker) !== rankOf(to)) continue;
      for (let square = 0; square < 64; square++) trial.put(square, board[square]);
      trial.turn = turn;
      if (keepsKingSafe(trial, makeMove(taker, passed, EN_PASSANT))) return passed;
    }
    return NO_SQUARE;
  }

  private setUp(start: Position): this {
    this.board.fill(EMPTY);
    this.low = this.high = this.homePawns = this.men = 0;
    for (let square = 0; square < 64; square++) {
      this.put(square, start.board[square]);
      if (start.board[square] === makePiece(square < 32 ? WHITE : BLACK, PAWN)) this.homePawns |= homeBit(square);
    }
    this.turn = start.turn;
    this.castling = start.castling;
    const back = start.turn === WHITE ? 8 : -8;
    const { enPassant } = start;
    this.lastMove = enPassant === NO_SQUARE ? NO_MOVE : makeMove(enPassant + back, enPassant - back, PAWN);
    return this;
  }

  private playSpecial(move: Move, mover: Color): void {
    if (isNullMove(move)) return;
    const target = moveTarget(move);
    this.put(moveFrom(move), EMPTY);
    this.castling &= CASTLING_KEPT[target];
    if (isCastling(move)) {
      this.put(target, EMPTY);
      this.put(moveTo(move), makePiece(mover, KING));
      this.put(castlingRookTo(move), makePiece(mover, ROOK));
      this.castling &= CASTLING_KEPT_BY[makePiece(mover, KING)];
      return;
    }
    if (moveKind(move) === EN_PASSANT) this.put(enPassantVictim(move), EMPTY);
    this.put(target, makePiece(mover, promotionOf(move) || PAWN));
  }

  private put(square: Square, piece: Piece): void {
    const old = this.board[square];
    this.low ^= LOW_KEYS[old * 64 + square] ^ LOW_KEYS[piece * 64 + square];
    this.high ^= HIGH_KEYS[old * 64 + square] ^ HIGH_KEYS[piece * 64 + square];
    this.men += Number(piece !== EMPTY) - Number(old !== EMPTY);
    this.board[square] = piece;
  }
}

const STANDARD = new LineWalker().begin(initialPosition());
