// Dashes, and the filters about the move that led to a position.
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
} from '../../../chess/move.ts';
import { pieceLetter } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { NO_SQUARE, type Square } from '../../../chess/square.ts';
import type { Dash } from '../../syntax/tree.ts';
import { allMatch, type Builder, type Family, type Run } from '../builder.ts';
import type { GamePosition } from '../game-position.ts';
import { failureOf, type Value } from '../values.ts';
import { lastValue } from './logic.ts';
import { isCastlingOf, promotesTo, setOrAll } from './moves.ts';

/** Whether a promotion that is given as a string allows a type of piece. */
export const lettersAllow = (letters: string, type: number): boolean =>
  letters === '' || letters === '.' || letters.toUpperCase().includes(pieceLetter(type));

/** The sets on either side of a dash, which are read before the move. */
export interface DashOperands {
  from: SquareSet;
  to: SquareSet;
}

/** One dash, tried on move after move. */
export class DashMatcher {
  private readonly node: Dash;
  private readonly fromFilter: Run<SquareSet>;
  private readonly toFilter: Run<SquareSet>;
  private readonly lettersFilter?: Run<string | undefined>;
  private readonly castling = { king: true, rook: true };
  private readonly targets: Run<Value>;
  /** The promotion counts as a first target, and a set is never without a value: it ends the search even if empty. */
  private readonly unpromoted: Value;

  constructor(node: Dash, build: Builder, use: 'test' | 'value') {
    this.node = node;
    const outer = build.within({ castling: undefined });
    this.fromFilter = setOrAll(node.from, outer);
    this.toFilter = setOrAll(node.to, outer);
    this.lettersFilter = node.promotionText && outer.string(node.promotionText);
    const inner = build.within({ castling: this.castling });
    const targets =
      use === 'value' ? lastValue(node.targets, inner) : allMatch(node.targets.map((target) => inner.test(target)));
    this.targets = node.targets.length > 1 ? build.retracting(node, targets) : targets;
    this.unpromoted = use === 'value' ? failureOf(node.type) : undefined;
  }

  operands(before: GamePosition): DashOperands {
    return { from: this.fromFilter(before), to: this.toFilter(before) };
  }

  /** The targets' value after the move, or undefined if it does not pass. Only pieces on `movers` count in castling. */
  attempt(operands: DashOperands, after: GamePosition, movers = SquareSet.ALL): Value {
    if (!this.fits(operands, after, movers)) return undefined;
    const value = this.promotes(after) ? this.targets(after) : this.unpromoted;
    return value === false ? undefined : value;
  }

  private promotes({ move, parent }: GamePosition): boolean {
    if (this.node.promotion !== undefined) return promotesTo(this.node.promotion, move);
    if (!this.lettersFilter) return true;
    const letters = parent && promotionOf(move) !== 0 ? this.lettersFilter(parent) : undefined;
    return letters !== undefined && lettersAllow(letters, promotionOf(move));
  }

  private fits({ from, to }: DashOperands, after: GamePosition, movers: SquareSet): boolean {
    const { node, castling } = this;
    const { move } = after;
    if (node.capture) {
      return from.has(moveFrom(move)) && after.captureSquare !== NO_SQUARE && to.has(after.captureSquare);
    }
    if (!isCastling(move)) return from.has(moveFrom(move)) && to.has(moveTo(move));
    const origins = from.intersect(movers);
    castling.king = origins.has(moveFrom(move)) && to.has(moveTo(move));
    castling.rook = origins.has(moveTarget(move)) && to.has(castlingRookTo(move));
    return castling.king || castling.rook;
  }
}

/** The value for the first move that passes: of those from this position, or of the one that led here. */
function firstPassing(dash: Dash, build: Builder, use: 'test' | 'value', moves: 'next' | 'previous'): Run<Value> {
  const matcher = new DashMatcher(dash, build, use);
  const failure = use === 'test' ? false : failureOf(dash.type);
  const search = build.retracting(dash, (at) => {
    const before = moves === 'next' ? at : at.parent;
    if (!before?.firstChild) return undefined;
    const operands = matcher.operands(before);
    if (moves === 'previous') return matcher.attempt(operands, at);
    for (let child = at.firstChild; child; child = child.nextSibling) {
      const value = matcher.attempt(operands, child);
      if (value !== undefined) return value;
    }
    return undefined;
  });
  return (at) => search(at) ?? failure;
}

function lastMoveSquares(ofKing: (move: Move) => Square, ofRook: (move: Move) => Square) {
  return (_: unknown, { scope }: Builder): Run<SquareSet> =>
    ({ parent, move }) => {
      if (!parent) return SquareSet.EMPTY;
      if (!isCastling(move)) return SquareSet.of(ofKing(move));
      const king = scope.castling?.king === false ? SquareSet.EMPTY : SquareSet.of(ofKing(move));
      return scope.castling?.rook === false ? king : king.with(ofRook(move));
    };
}

export const dashes = {
  values: {
    dash: (node, build) => firstPassing(node, build, 'value', 'next'),
    previousDash: (node, build) => build.observed(node.dash, firstPassing(node.dash, build, 'value', 'previous')),
    countMoves(node, build) {
      const matcher = new DashMatcher(node.dash, build, 'test');
      return build.observed(node.dash, (at) => {
        if (!at.firstChild) return 0;
        const operands = matcher.operands(at);
        let count = 0;
        for (let child: GamePosition | undefined = at.firstChild; child; child = child.nextSibling)
          if (matcher.attempt(operands, child)) count++;
        return count;
      });
    },
    lastFrom: lastMoveSquares(moveFrom, moveTarget),
    lastTo: lastMoveSquares(moveTo, castlingRookTo),
    enPassantSquare: () => (at) =>
      moveKind(at.move) === EN_PASSANT ? SquareSet.of(enPassantVictim(at.move)) : SquareSet.EMPTY,
  },
  tests: {
    dash: (node, build) => firstPassing(node, build, 'test', 'next') as Run<boolean>,
    previousDash: (node, build) =>
      build.observed(node.dash, firstPassing(node.dash, build, 'test', 'previous') as Run<boolean>),
    castled: (node) => (at) => isCastlingOf(node.castling, at.move),
    enPassant: () => (at) => moveKind(at.move) === EN_PASSANT,
    nullMove: () => (at) => isNullMove(at.move),
  },
} satisfies Family;
