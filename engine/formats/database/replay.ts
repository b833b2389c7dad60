// Databases store moves without checking them, and the rest of Motif takes every move to be legal.
import { between, BISHOP_LINES, KING_ATTACKS, KNIGHT_ATTACKS, ROOK_LINES } from '../../chess/attacks.ts';
import { initialPosition } from '../../chess/fen.ts';
import { castlingMove, nullMove } from '../../chess/legal-moves.ts';
import { EN_PASSANT, makeMove, NO_MOVE, PROMOTION, type Move } from '../../chess/move.ts';
import {
  BISHOP,
  BLACK,
  colorOf,
  EMPTY,
  KING,
  KNIGHT,
  PAWN,
  QUEEN,
  ROOK,
  typeOf,
  WHITE,
  type Piece,
  type PieceType,
} from '../../chess/piece.ts';
import { Position } from '../../chess/position.ts';
import { fileOf, NO_SQUARE, rankOf, type Square } from '../../chess/square.ts';
import { GameDraft, ROOT } from '../../packed/game-draft.ts';
import { LIMITS, PAST_LIMIT } from '../../pgn/limits.ts';
import { Unreadable } from './batch-writer.ts';

const INITIAL = initialPosition();

/** By origin and target: a bit for each type of piece that goes there on an empty board. */
const REACH = new Uint8Array(64 * 64);
for (const [types, reached] of [
  [1 << KNIGHT, KNIGHT_ATTACKS],
  [1 << KING, KING_ATTACKS],
  [(1 << ROOK) | (1 << QUEEN), ROOK_LINES],
  [(1 << BISHOP) | (1 << QUEEN), BISHOP_LINES],
] as const) {
  reached.forEach((targets, from) => targets.toArray().forEach((to) => (REACH[from * 64 + to] |= types)));
}

/** The kind of a pawn's move, or 0 if it has none to that square. */
function pawnMoveKind({ board, turn, enPassant }: Position, from: Square, to: Square, promotion: PieceType): number {
  const forward = turn === WHITE ? 8 : -8;
  const files = fileOf(to) - fileOf(from);
  if (files === 0) {
    if (board[to] !== EMPTY) return 0;
    const isUnmoved = rankOf(from) === (turn === WHITE ? 1 : 6);
    if (to !== from + forward) return isUnmoved && to === from + 2 * forward && !board[from + forward] ? PAWN : 0;
  } else {
    if (files * files !== 1 || to !== from + forward + files) return 0;
    if (board[to] === EMPTY) return to === enPassant ? EN_PASSANT : 0;
  }
  return to >= 8 && to < 56 ? PAWN : promotion && PROMOTION + promotion;
}

/** A place in a game's tree, and all that decoding needs to go on from it. */
class Place {
  readonly position = new Position();
  /** The format's own numbering of the men. */
  readonly men = new Uint8Array(128);
  readonly kings = new Int8Array(2);
  node = ROOT;
  ply = 0;

  copyFrom(other: Place): void {
    this.position.copyFrom(other.position);
    this.men.set(other.men);
    this.kings.set(other.kings);
    this.node = other.node;
    this.ply = other.ply;
  }
}

/**
 * Plays moves into a draft, whose nodes are numbered as they come. Each way to play returns NO_MOVE for an illegal move,
 * after which the line can go no further.
 */
export class Replay extends Place {
  readonly draft = new GameDraft();
  /** In all lines. */
  moves = 0;
  /** What the last call of `play` took. */
  captured: Piece = EMPTY;
  private readonly saved: Place[] = [];

  begin(start?: Position): void {
    this.draft.begin(start);
    this.position.copyFrom(start ?? INITIAL);
    this.kings[WHITE] = this.position.kingSquare(WHITE);
    this.kings[BLACK] = this.position.kingSquare(BLACK);
    this.node = ROOT;
    this.ply = this.moves = 0;
  }

  save(slot: number): void {
    (this.saved[slot] ??= new Place()).copyFrom(this);
  }

  restore(slot: number): void {
    this.copyFrom(this.saved[slot]);
  }

  /** Takes any numbers for squares. `promotion` counts only for a pawn that reaches the last rank. */
  play(from: Square, to: Square, promotion: PieceType): Move {
    if ((from | to) & ~63) return NO_MOVE;
    const { position } = this;
    const { board, turn } = position;
    const piece = board[from];
    const target = board[to];
    if (piece === EMPTY || colorOf(piece) !== turn) return NO_MOVE;
    if (target !== EMPTY && (colorOf(target) === turn || typeOf(target) === KING)) return NO_MOVE;
    let kind = typeOf(piece);
    if (kind === PAWN) kind = pawnMoveKind(position, from, to, promotion);
    else if ((REACH[from * 64 + to] & (1 << kind)) === 0 || !position.isClear(between(from, to))) kind = 0;
    if (kind === 0) return NO_MOVE;
    if (kind === KING) this.kings[turn] = to;
    this.captured = kind === EN_PASSANT ? piece ^ 8 : target;
    const move = makeMove(from, to, kind);
    position.play(move);
    const king = this.kings[turn];
    return king !== NO_SQUARE && position.isAttacked(king, position.turn) ? NO_MOVE : this.add(move);
  }

  /** `kind` is CASTLE_KINGSIDE or CASTLE_QUEENSIDE. */
  castle(kind: number): Move {
    const { position } = this;
    const { turn } = position;
    const move = castlingMove(position, kind);
    if (move === NO_MOVE) return NO_MOVE;
    position.play(move);
    this.kings[turn] = position.kingSquare(turn);
    return this.add(move);
  }

  pass(): Move {
    const move = nullMove(this.position);
    this.position.play(move);
    return this.add(move);
  }

  private add(move: Move): Move {
    if (++this.ply > LIMITS.plies) throw new Unreadable(PAST_LIMIT.plies);
    if (++this.moves > LIMITS.items) throw new Unreadable(PAST_LIMIT.items);
    this.node = this.draft.addMove(this.node, move);
    return move;
  }
}

export const illegalMove = ({ ply }: Replay): string => `half-move ${ply + 1} of a line is illegal`;
