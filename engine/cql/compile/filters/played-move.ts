import { CASTLE_KINGSIDE, CASTLE_QUEENSIDE, PROMOTION } from '../../../chess/move.ts';
import { KNIGHT, QUEEN } from '../../../chess/piece.ts';
import { block, branchIf, I32, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { maskHas, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Castling, Node } from '../../syntax/tree.ts';
import { holdSet, setOf } from '../emit.ts';
import { FEW_SQUARES, ONE_SQUARE, type Shape } from '../plan/shapes.ts';
import { enemyMen, ownMen } from '../positions/board.ts';
import { isFirst } from '../positions/positions.ts';
import { eachChild } from '../positions/walks.ts';
import { bitOf, minus } from '../runtime/bitboards.ts';
import { castles, destinationOf, hasKind, kindOf } from '../runtime/move-words.ts';
import type { Scope } from '../scope.ts';
import { setWithin } from './narrowing.ts';

/** The game's move between two positions. Its parts may be used once `load` has run. */
export class PlayedMove {
  readonly word: Code;
  readonly load: Code;
  readonly after: Code;
  private readonly before: Code;

  constructor(before: Scope, after: Code) {
    const word = before.local(I32);
    this.before = before.at;
    this.after = after;
    this.word = word.get;
    this.load = word.set(before.positions.moveTo(after));
  }

  get origin(): Code {
    return bitOf(this.word);
  }

  /** The destination, except in castling, where it is the rook's origin. */
  get target(): Code {
    return bitOf(i32.shr(this.word, i32.const(6)));
  }

  get destination(): Code {
    return bitOf(destinationOf(this.word));
  }

  /** Where the captured man stood, if there is one. */
  get captured(): Code {
    return minus(enemyMen(this.before), ownMen(this.after));
  }

  isCastling(castling: Castling): Code {
    return castling === 'any'
      ? castles(this.word)
      : hasKind(this.word, castling === 'short' ? CASTLE_KINGSIDE : CASTLE_QUEENSIDE);
  }

  promotesTo(pieces: PieceMask): Code {
    let kinds = 0;
    for (let type = KNIGHT; type <= QUEEN; type++) if (maskHas(pieces, type)) kinds |= 1 << (PROMOTION + type);
    return i32.and(i32.shr(i32.const(kinds), kindOf(this.word)), i32.const(1));
  }
}

/** Goes on at the position before this one, and fails at the first. */
export function atParent(scope: Scope, fail: Label, body: (parent: Scope) => Code): Code {
  const parent = scope.local(I32);
  return [
    branchIf(fail, isFirst(scope.at)),
    parent.set(scope.positions.parent(scope.at)),
    body(scope.movedTo(parent.get)),
  ];
}

/** Runs the body for some moves from one position, giving it the position after each. It may branch to `next`. */
export type EachMove = (body: (after: Code, next: Label) => Code) => Code;

export const movesFrom =
  (scope: Scope): EachMove =>
  (body) =>
    eachChild(scope, scope.at, body);
export const onlyMoveTo =
  (after: Code): EachMove =>
  (body) =>
    block((next) => body(after, next));

/** A set that a move's squares are looked up in. An inert one is worked out only for those squares, if at all. */
export class MoveOperand {
  /** Runs before the move is looked at. */
  readonly prepare: Code = NOTHING;
  private readonly scope: Scope;
  private readonly node?: Node;
  private readonly whole?: Code;

  constructor(node: Node | undefined, scope: Scope) {
    this.scope = scope;
    this.node = node;
    if (!node || scope.isInert(node)) return;
    const whole = scope.local();
    // When exactly an operand is read is the evaluator's business, and matters only if it writes.
    this.prepare = scope.facts(node).writes ? scope.unit.giveUp : whole.set(setOf(node, scope));
    this.whole = whole.get;
  }

  get cost(): number {
    return this.node && !this.whole ? this.scope.facts(this.node).cost : 0;
  }

  /** Those of a move's squares that are in the set; without a set, all of them. */
  among(squares: Code, count: 'one' | 'few' = 'one'): Code {
    const { node, scope, whole } = this;
    if (!node) return squares;
    const shape: Shape = count === 'one' ? ONE_SQUARE : FEW_SQUARES;
    return whole ? i64.and(squares, whole) : holdSet(scope, squares, shape, (wanted) => setWithin(node, scope, wanted));
  }
}
