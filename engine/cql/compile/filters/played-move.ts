import { CASTLE_KINGSIDE, CASTLE_QUEENSIDE, PROMOTION } from '../../../chess/move.ts';
import { KNIGHT, QUEEN } from '../../../chess/piece.ts';
import { branchIf, I32, NOTHING, select, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { maskHas, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Castling, Node } from '../../syntax/tree.ts';
import { FEW_SQUARES, ONE_SQUARE, type Shape } from '../plan/shapes.ts';
import { bitOf, enemyMen, minus } from '../runtime/bitboards.ts';
import { castledKingOf, castles, hasKind, kindOf, moveFromPosition, targetOf } from '../runtime/move-words.ts';
import { POSITION_BYTES, State } from '../runtime/scratch.ts';
import type { Scope } from './scope.ts';
import { holdSet, setOf, setWithin } from './sets.ts';

/** The game's move from one position. Its parts may be used once `load` has run. */
export class PlayedMove {
  readonly word: Code;
  readonly load: Code;
  private readonly before: Code;

  /** `load` fails at the last position. */
  constructor(before: Scope, fail: Label) {
    const word = before.local(I32);
    this.before = before.at;
    this.word = word.get;
    this.load = [branchIf(fail, i32.eq(before.at, State.last.get)), word.set(moveFromPosition(before.at))];
  }

  get origin(): Code {
    return bitOf(this.word);
  }

  /** The destination, except in castling, where it is the rook's origin. */
  get target(): Code {
    return bitOf(i32.shr(this.word, i32.const(6)));
  }

  get destination(): Code {
    return bitOf(select(castles(this.word), castledKingOf(this.word), targetOf(this.word)));
  }

  /** Where the captured man stood, if there is one. */
  get captured(): Code {
    return minus(enemyMen(this.before), enemyMen(this.before, 1));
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
    branchIf(fail, i32.eq(scope.at, State.first.get)),
    parent.set(i32.sub(scope.at, i32.const(POSITION_BYTES))),
    body(scope.movedTo(parent.get)),
  ];
}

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
