// A footprint is a game's entry in the search index: a summary of every position in its tree, variations included.
// It may claim too much but never too little, so a game that lacks what a query needs can be skipped unseen.
import { initialPosition } from '../chess/fen.ts';
import { hasLegalMove } from '../chess/legal-moves.ts';
import {
  CASTLE_KINGSIDE,
  castlingRookTo,
  EN_PASSANT,
  enPassantVictim,
  isCastling,
  moveFrom,
  moveKind,
  moveTarget,
  moveTo,
  NULL_MOVE,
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
  PIECES,
  QUEEN,
  ROOK,
  typeOf,
  WHITE,
  type Color,
  type Piece,
} from '../chess/piece.ts';
import { Position } from '../chess/position.ts';
import type { Square } from '../chess/square.ts';
import { forEachBranch } from './branches.ts';
import { Feature, FEATURES, fewestAt, fewestMenAt, FOOTPRINT_BYTES, mostAt, visitedAt } from './layout.ts';

const STANDARD_START = initialPosition();
const COUNTED = PIECES.filter((piece) => typeOf(piece) !== KING);

/** A footprint that claims everything, and so rules nothing out. */
export const ANY_FOOTPRINT = new Uint8Array(FOOTPRINT_BYTES).fill(0xff);
for (const piece of COUNTED) {
  ANY_FOOTPRINT[fewestMenAt(colorOf(piece))] = 0;
  ANY_FOOTPRINT[fewestAt(piece)] = 0;
  ANY_FOOTPRINT[mostAt(piece)] = 64;
}

const TURN = 80;

/** Gathers one game's footprint, a line at a time. Its arrays are indexed by piece. */
class Tracer {
  private readonly visited = new Int32Array(32);
  private readonly fewest = new Uint8Array(16);
  private readonly most = new Uint8Array(16);
  /** The board, the counts and the side to move, which are saved as one. */
  private readonly state = new Uint8Array(TURN + 1);
  private readonly board = this.state.subarray(0, 64);
  private readonly counts = this.state.subarray(64, TURN);
  private readonly end = new Position();
  private readonly fewestMen = new Uint8Array(2);
  private features = 0;

  begin(start: Position): void {
    if (start === STANDARD_START) {
      this.visited.set(standard.visited);
      this.most.set(standard.most);
    } else {
      this.visited.fill(0);
      start.board.forEach((piece, square) => this.visit(piece, square));
      countPieces(start, this.most);
    }
    this.board.set(start.board);
    this.counts.set(this.most);
    this.state[TURN] = start.turn;
    this.fewest.set(this.most);
    this.fewestMen.fill(64);
    this.features = 0;
  }

  mark(feature: number): void {
    this.features |= feature;
  }

  save(): Uint8Array {
    return this.state.slice();
  }

  restore(saved: Uint8Array): void {
    this.state.set(saved);
  }

  play(moves: Uint16Array, first: number, end: number): void {
    const { board, counts, visited } = this;
    this.state[TURN] ^= (end - first) & 1;
    for (let index = first; index < end; index++) {
      const move = moves[index];
      if (move >> 12 > KING) {
        this.traceSpecial(move);
        continue;
      }
      const to = (move >> 6) & 63;
      const piece = board[move & 63];
      const taken = board[to];
      board[move & 63] = EMPTY;
      board[to] = piece;
      visited[piece * 2 + (to >> 5)] |= 1 << to;
      // An empty target is "taken" too, into an unused slot, which is quicker than a branch.
      counts[taken]--;
    }
  }

  private visit(piece: Piece, square: Square): void {
    this.visited[piece * 2 + (square >> 5)] |= 1 << square;
  }

  private land(piece: Piece, square: Square): void {
    this.board[square] = piece;
    this.visit(piece, square);
  }

  private traceSpecial(move: Move): void {
    const { board, counts } = this;
    const kind = moveKind(move);
    // A null move may follow a mate or stalemate, which is otherwise only sought at the end of a line.
    if (kind === NULL_MOVE) return this.mark(Feature.nullMove | Feature.mate | Feature.stalemate);
    const color = colorOf(board[moveFrom(move)]);
    const target = moveTarget(move);
    board[moveFrom(move)] = EMPTY;
    if (isCastling(move)) {
      board[target] = EMPTY;
      this.land(makePiece(color, KING), moveTo(move));
      this.land(makePiece(color, ROOK), castlingRookTo(move));
      this.mark(kind === CASTLE_KINGSIDE ? Feature.castleKingside : Feature.castleQueenside);
    } else if (kind === EN_PASSANT) {
      counts[board[enPassantVictim(move)]]--;
      board[enPassantVictim(move)] = EMPTY;
      this.land(makePiece(color, PAWN), target);
      this.mark(Feature.enPassant);
    } else {
      const piece = makePiece(color, promotionOf(move));
      counts[board[target]]--;
      counts[makePiece(color, PAWN)]--;
      this.fewest[piece] = Math.min(this.fewest[piece], counts[piece]);
      this.most[piece] = Math.max(this.most[piece], ++counts[piece]);
      this.land(piece, target);
      this.mark(typeOf(piece) === QUEEN ? Feature.queenPromotion : Feature.underpromotion);
    }
  }

  endLine(): void {
    const { board, counts, end, fewest, fewestMen } = this;
    // Counts only fall between promotions, so the end of the line is the last low point.
    for (const piece of COUNTED) fewest[piece] = Math.min(fewest[piece], counts[piece]);
    end.board.fill(EMPTY);
    end.bits.fill(0);
    for (let square = 0; square < 64; square++) if (board[square] !== EMPTY) end.put(square, board[square]);
    end.turn = this.state[TURN] as Color;
    fewestMen[WHITE] = Math.min(fewestMen[WHITE], end.ofColor(WHITE).size());
    fewestMen[BLACK] = Math.min(fewestMen[BLACK], end.ofColor(BLACK).size());
    // Without castling and en passant rights this can only claim too much.
    if (!hasLegalMove(end)) this.mark(end.inCheck() ? Feature.mate : Feature.stalemate);
  }

  write(out: DataView, at: number): void {
    for (const piece of PIECES) {
      out.setInt32(at + visitedAt(piece), this.visited[piece * 2], true);
      out.setInt32(at + visitedAt(piece) + 4, this.visited[piece * 2 + 1], true);
    }
    for (const piece of COUNTED) {
      out.setUint8(at + fewestAt(piece), this.fewest[piece]);
      out.setUint8(at + mostAt(piece), this.most[piece]);
    }
    out.setUint8(at + fewestMenAt(WHITE), this.fewestMen[WHITE]);
    out.setUint8(at + fewestMenAt(BLACK), this.fewestMen[BLACK]);
    out.setUint16(at + FEATURES, this.features, true);
  }
}

function countPieces(position: Position, counts: Uint8Array): void {
  counts.fill(0);
  for (const piece of position.board) counts[piece]++;
}

const standard = { visited: new Int32Array(32), most: new Uint8Array(16) };
STANDARD_START.board.forEach((piece, square) => (standard.visited[piece * 2 + (square >> 5)] |= 1 << square));
countPieces(STANDARD_START, standard.most);

const tracer = new Tracer();

const NO_BRANCHES = new Uint16Array(0);

/** From a game's main line and its words of `branches`. `noted` has the features of its notes. */
export function writeFootprint(
  out: DataView,
  at: number,
  start: Position | undefined,
  moves: Uint16Array,
  branches: Uint16Array = NO_BRANCHES,
  noted = 0,
): void {
  tracer.begin(start ?? STANDARD_START);
  tracer.mark(noted);
  if (branches.length > 0) traceTree(moves, branches);
  else {
    tracer.play(moves, 0, moves.length);
    tracer.endLine();
  }
  tracer.write(out, at);
}

function traceTree(mainLine: Uint16Array, branches: Uint16Array): void {
  tracer.mark(Feature.variations);
  const forks = new Map<number, Uint8Array | undefined>();
  forEachBranch(branches, (parent) => forks.set(parent, undefined));
  if (forks.has(0)) forks.set(0, tracer.save());
  let position = 0;
  const traceLine = (moves: Uint16Array, first: number, end: number): void => {
    for (let index = first; index < end; index++) {
      tracer.play(moves, index, index + 1);
      if (forks.has(++position)) forks.set(position, tracer.save());
    }
    tracer.endLine();
  };
  traceLine(mainLine, 0, mainLine.length);
  forEachBranch(branches, (parent, first, end) => {
    tracer.restore(forks.get(parent) as Uint8Array);
    traceLine(branches, first, end);
  });
}

/** A test of whether the game in a slot of a block's footprints may hold this placement of the men. */
export function mayReach(position: Position): (footprints: DataView, slot: number) => boolean {
  // Pawns come first in PIECES and rule out the most.
  const needs = PIECES.flatMap((piece) => {
    const { lo, hi } = position.pieces(colorOf(piece), typeOf(piece));
    return [
      [visitedAt(piece), lo],
      [visitedAt(piece) + 4, hi],
    ].filter(([, bits]) => bits !== 0);
  });
  const offsets = Int32Array.from(needs, ([offset]) => offset);
  const words = Int32Array.from(needs, ([, bits]) => bits);
  return (footprints, slot) => {
    for (let index = 0; index < words.length; index++) {
      if ((words[index] & ~footprints.getInt32(slot * FOOTPRINT_BYTES + offsets[index], true)) !== 0) return false;
    }
    return true;
  };
}
