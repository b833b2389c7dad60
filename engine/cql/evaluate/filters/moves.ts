// The `move` filter, on the moves of the game and on generated ones.
import { castlingMove, keepsKingSafe, pseudolegalMovesFrom } from '../../../chess/legal-moves.ts';
import {
  CASTLE_KINGSIDE,
  CASTLE_QUEENSIDE,
  EN_PASSANT,
  enPassantVictim,
  isCastling,
  isNullMove,
  moveFrom,
  moveKind,
  moveTo,
  NO_MOVE,
  promotionOf,
  type Move,
} from '../../../chess/move.ts';
import { QUEEN } from '../../../chess/piece.ts';
import type { Position } from '../../../chess/position.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { NO_SQUARE } from '../../../chess/square.ts';
import { maskHas, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Castling, MoveFilter, Node } from '../../syntax/tree.ts';
import type { Builder, Family, Run } from '../builder.ts';
import { GamePosition } from '../game-position.ts';

export function isCastlingOf(castling: Castling, move: Move): boolean {
  if (castling === 'any') return isCastling(move);
  return moveKind(move) === (castling === 'short' ? CASTLE_KINGSIDE : CASTLE_QUEENSIDE);
}

export const promotesTo = (pieces: PieceMask, move: Move): boolean =>
  promotionOf(move) !== 0 && maskHas(pieces, promotionOf(move));

export const setOrAll = (node: Node | undefined, build: Builder): Run<SquareSet> =>
  node ? build.set(node) : () => SquareSet.ALL;

/** The moves of the men on some squares, whatever they do to the king. A promotion counts once, unless `eachPiece`. */
function pseudolegalMoves(board: Position, origins: SquareSet, eachPiece: boolean): Move[] {
  const moves: Move[] = [];
  for (const from of origins.intersect(board.ofColor(board.turn)).toArray()) {
    for (const move of pseudolegalMovesFrom(board, from)) {
      if (eachPiece || promotionOf(move) === 0 || promotionOf(move) === QUEEN) moves.push(move);
    }
  }
  if (board.castling === 0) return moves;
  const castlings = [castlingMove(board, CASTLE_KINGSIDE), castlingMove(board, CASTLE_QUEENSIDE)];
  return moves.concat(castlings.filter((move) => move !== NO_MOVE));
}

/** Looks at the moves that one `move` filter means, and gathers those that pass. */
export class MoveSearch {
  count = 0;
  squares = SquareSet.EMPTY;
  private from = SquareSet.ALL;
  private to = SquareSet.ALL;
  private capture = SquareSet.ALL;
  private enPassantSquare = SquareSet.ALL;
  private readonly node: MoveFilter;
  private readonly sets: Run<SquareSet>[];
  private readonly comment?: Run<boolean>;
  private readonly branch: Builder['scope']['branch'];
  private readonly accepts?: Run<boolean>;

  /** `accepts` is asked at the position after each move that is selected. */
  constructor(node: MoveFilter, build: Builder, accepts?: Run<boolean>) {
    this.node = node;
    this.accepts = accepts;
    const untied = build.within({ branch: undefined });
    const sets = [node.from, node.to, node.capture, node.enPassantSquare];
    this.sets = sets.map((set) => setOrAll(set, node.source === 'previous' ? untied : build));
    this.comment = node.comment && untied.test(node.comment);
    this.branch = node.source === 'next' ? build.scope.branch : undefined;
    if (this.branch) this.branch.used = true;
  }

  run(at: GamePosition): this {
    const { source } = this.node;
    this.count = 0;
    this.squares = SquareSet.EMPTY;
    const before = source === 'previous' ? at.parent : at;
    if (!before || (source === 'next' && !at.firstChild)) return this;
    // Within a dash's target or a path, the search has left the position that the line's one move starts from.
    if (this.branch && this.branch.child?.parent !== at) return this;
    this.from = this.sets[0](before);
    this.to = this.sets[1](before);
    this.capture = this.sets[2](before);
    this.enPassantSquare = this.sets[3](before);
    if (source === 'previous') this.tryPlayed(at);
    else if (source !== 'next') this.tryGenerated(at);
    else if (this.branch?.child) this.tryPlayed(this.branch.child);
    else for (let child = at.firstChild; child; child = child.nextSibling) this.tryPlayed(child);
    return this;
  }

  private tryPlayed(after: GamePosition): void {
    const { node } = this;
    if (!this.passes(after.move) || (node.branch && after.isPrimary !== (node.branch === 'primary'))) return;
    if (node.capture && (after.captureSquare === NO_SQUARE || !this.capture.has(after.captureSquare))) return;
    if (this.accepts?.(after) === false) return;
    if (node.result === 'capture') this.squares = this.squares.with(after.captureSquare);
    this.gather(after.move);
    this.comment?.(after);
  }

  private tryGenerated(at: GamePosition): void {
    const { source, result } = this.node;
    for (const move of pseudolegalMoves(at.board, this.from, this.accepts !== undefined)) {
      if (!this.passes(move) || (source === 'legal' && !keepsKingSafe(at.board, move))) continue;
      if (this.accepts) {
        // A new one each time, since an explanation keeps it.
        const after = new GamePosition(-1);
        after.becomeImagined(move, at);
        this.tryPlayed(after);
      } else {
        this.gather(move);
        if (result === 'test') return;
      }
    }
  }

  private passes(move: Move): boolean {
    const { node } = this;
    return (
      this.from.has(moveFrom(move)) &&
      this.to.has(moveTo(move)) &&
      (node.promotion === undefined || promotesTo(node.promotion, move)) &&
      (!node.enPassant || (moveKind(move) === EN_PASSANT && this.enPassantSquare.has(enPassantVictim(move)))) &&
      (!node.castling || isCastlingOf(node.castling, move)) &&
      (!node.nullMove || isNullMove(move))
    );
  }

  private gather(move: Move): void {
    this.count++;
    if (this.node.result === 'from') this.squares = this.squares.with(moveFrom(move));
    else if (this.node.result === 'to') this.squares = this.squares.with(moveTo(move));
  }
}

export const moves = {
  values: {
    move(node, build) {
      const search = new MoveSearch(node, build);
      return node.result === 'count' ? (at) => search.run(at).count : (at) => search.run(at).squares;
    },
  },
  tests: {
    move(node, build) {
      if (node.type !== 'logical') return undefined;
      const search = new MoveSearch(node, build);
      return (at) => search.run(at).count > 0;
    },
  },
} satisfies Family;
