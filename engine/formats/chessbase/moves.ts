// A game's tree is stored depth first, so the whole main line comes before any variation.
import { initialPosition } from '../../chess/fen.ts';
import {
  CASTLE_KINGSIDE,
  CASTLE_QUEENSIDE,
  castlingRookTo,
  EN_PASSANT,
  enPassantVictim,
  moveKind,
  moveTarget,
  moveTo,
  NO_MOVE,
  promotionOf,
  type Move,
} from '../../chess/move.ts';
import {
  BISHOP,
  EMPTY,
  KING,
  KNIGHT,
  makePiece,
  PAWN,
  QUEEN,
  ROOK,
  typeOf,
  WHITE,
  type Piece,
} from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import { fileOf, rankOf, type Square } from '../../chess/square.ts';
import { LIMITS } from '../../pgn/limits.ts';
import { illegalMove, type Replay } from '../database/replay.ts';
import { Code, MAN, MEN_PER_KIND, STEP } from './move-codes.ts';
import { moveTable } from './move-tables.ts';
import { fromChessBase } from './setup.ts';

const NO_END = 'its moves stop without an end mark';
const TOO_DEEP = 'its variations are nested too deep';
const PROMOTIONS = [QUEEN, ROOK, BISHOP, KNIGHT];
const GONE = 64;

const VARIANTS = ['losing chess', '', 'shatranj', 'twins chess', 'makruk', 'a game of pawns'];

export const isChess960 = (encoding: number): boolean => encoding >> 1 === 5;

/** What a game is that cannot be read in this encoding; otherwise undefined. */
export function variantOf(encoding: number): string | undefined {
  if (moveTable(encoding)) return undefined;
  const variant = VARIANTS[(encoding - 8) >> 1];
  return variant ? `${variant}, which is not supported` : `moves in an unknown encoding (${encoding})`;
}

// `men` has the squares of each kind of man, from `piece * MEN_PER_KIND` on. Only three pieces of a kind have a place.
const placesOf = (piece: Piece): number => (typeOf(piece) === PAWN ? 8 : 3);

/** -1 if no such man with a place stands there. With GONE, the first place that is free. */
function placeOf(men: Uint8Array, piece: Piece, square: Square): number {
  const first = piece * MEN_PER_KIND;
  for (let place = first, end = first + placesOf(piece); place < end; place++) if (men[place] === square) return place;
  return -1;
}

function replace(men: Uint8Array, piece: Piece, from: Square, to: Square): void {
  const place = placeOf(men, piece, from);
  if (place >= 0) men[place] = to;
}

function numberMen({ board }: Position, isReversed: boolean): Uint8Array {
  const men = new Uint8Array(16 * MEN_PER_KIND).fill(GONE);
  for (let index = 0; index < 64; index++) {
    const square = fromChessBase(isReversed ? 63 - index : index);
    if (board[square] !== EMPTY) replace(men, board[square], GONE, square);
  }
  return men;
}

const INITIAL_MEN = [false, true].map((isReversed) => numberMen(initialPosition(), isReversed));

/** Pieces close ranks behind one that is taken. Pawns keep their places. */
function removeCaptured({ men, captured }: Replay, move: Move): void {
  let place = placeOf(men, captured, moveKind(move) === EN_PASSANT ? enPassantVictim(move) : moveTarget(move));
  if (place < 0) return;
  if (typeOf(captured) !== PAWN) for (; place % MEN_PER_KIND < 2; place++) men[place] = men[place + 1];
  men[place] = GONE;
}

function castle(replay: Replay, isKingside: boolean): Move {
  const { turn } = replay;
  const move = replay.castle(isKingside ? CASTLE_KINGSIDE : CASTLE_QUEENSIDE);
  if (move === NO_MOVE) return move;
  replay.men[makePiece(turn, KING) * MEN_PER_KIND] = moveTo(move);
  replace(replay.men, makePiece(turn, ROOK), moveTarget(move), castlingRookTo(move));
  return move;
}

/** The short form: a code for the man and its step. */
function playCode(replay: Replay, code: number): Move {
  if (code === Code.pass) return replay.pass();
  if (code === Code.castleKingside || code === Code.castleQueenside)
    return castle(replay, code === Code.castleKingside);
  const { men } = replay;
  const { turn } = replay;
  const place = turn * 8 * MEN_PER_KIND + MAN[code];
  const from = men[place];
  const step = STEP[turn * 256 + code];
  // Files and ranks each wrap around.
  const to = ((from + step) & 7) | (((from & 56) + (step & 56)) & 56);
  const move = replay.play(from, to, 0);
  if (move === NO_MOVE) return move;
  men[place] = to;
  if (replay.captured !== EMPTY) removeCaptured(replay, move);
  return move;
}

/** The long form: two squares and a promotion. */
function playWord(replay: Replay, word: number, isSwapped: boolean): Move {
  const from = fromChessBase((isSwapped ? word >> 6 : word) & 63);
  const to = fromChessBase((isSwapped ? word : word >> 6) & 63);
  const { men, board, turn } = replay;
  const piece = board[from];
  if (from === 0 && to === 0) return replay.pass();
  // Castling in Chess960 gives the king's destination twice.
  const isKingsLeap = typeOf(piece) === KING && fileOf(from) === 4 && rankOf(from) === rankOf(to);
  const isHome = rankOf(to) === (turn === WHITE ? 0 : 7);
  if ((from === to || isKingsLeap) && isHome && fileOf(to) % 4 === 2) return castle(replay, fileOf(to) === 6);
  const move = replay.play(from, to, PROMOTIONS[(word >> 12) & 3]);
  if (move === NO_MOVE) return move;
  replace(men, piece, from, promotionOf(move) ? GONE : to);
  if (promotionOf(move)) replace(men, board[to], GONE, to);
  if (replay.captured !== EMPTY) removeCaptured(replay, move);
  return move;
}

/** Plays a game's moves into the replay's draft. Returns what stopped it, if that was not the game's end. */
export function readMoves(
  replay: Replay,
  start: Position | undefined,
  encoding: number,
  bytes: Uint8Array,
  first: number,
  end: number,
): string | undefined {
  const table = moveTable(encoding) as Uint8Array;
  const isReversed = (encoding & (isChess960(encoding) ? 1 : 2)) !== 0;
  const isAllWords = encoding < 8 && encoding % 2 === 1;
  // The number of moves so far is taken from each byte: before the table in the first four encodings, else after it.
  const before = encoding < 4 ? 255 : 0;
  const byteAt = (at: number): number =>
    (table[(bytes[at] - (replay.moves & before)) & 255] - (replay.moves & ~before)) & 255;
  replay.begin(start);
  replay.men.set(start ? numberMen(start, isReversed) : INITIAL_MEN[Number(isReversed)]);

  let depth = 0;
  for (let at = first; at < end;) {
    let code = byteAt(at++);
    if (isAllWords) {
      if (at === end) break;
      const word = (code << 8) | byteAt(at++);
      if (word & 0x8000) replay.save(depth++);
      if (playWord(replay, word, isReversed) === NO_MOVE) return illegalMove(replay);
      code = word & 0x4000 ? Code.endLine : Code.nothing;
    }
    if (code < Code.word) {
      if (playCode(replay, code) === NO_MOVE) return illegalMove(replay);
      continue;
    }
    if (code === Code.word) {
      if ((at += 2) > end) break;
      if (playWord(replay, (byteAt(at - 2) << 8) | byteAt(at - 1), false) === NO_MOVE) return illegalMove(replay);
    } else if (code === Code.branch) replay.save(depth++);
    else if (code === Code.endLine) {
      if (depth === 0) return undefined;
      replay.restore(--depth);
    }
    // A branch is open from its first move on, so a long line with many variations has as many open at its end.
    if (depth > LIMITS.variationDepth) return TOO_DEEP;
  }
  return first === end ? undefined : NO_END;
}
