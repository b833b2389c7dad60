// Most bodies of a `square` or `piece` loop can match only for squares that stand in some relation to a fixed set, or
// that the next move touches. Those are found for the whole domain at once, and the loop runs over them alone.
import { NOTHING, when, type Code } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import type { BoardLoop, Node, Pattern, Slot } from '../../syntax/tree.ts';
import { withSet } from '../emit.ts';
import { slotSet, type SlotSet } from '../plan/bindings.ts';
import { lowerBound } from '../plan/copies.ts';
import { changedWithin, isInvariant, isVariable, preconditions } from '../plan/dependence.ts';
import { unwrapped } from '../plan/forms.ts';
import type { Shape } from '../plan/shapes.ts';
import { eachChild } from '../positions/walks.ts';
import { any, bitOf, gather } from '../runtime/bitboards.ts';
import { castledRookOf, castles } from '../runtime/move-words.ts';
import type { Operand, Scope } from '../scope.ts';
import { attacked, attackedOften, attacking } from './attacks.ts';
import { setWithin } from './narrowing.ts';
import { PlayedMove } from './played-move.ts';

/** Gives the elements for which the body may still match. */
type Sieve = (elements: Operand) => Code;

/** The step that a search must begin with. */
function firstStep([item]: Pattern[]): Node | undefined {
  if (item.kind === 'repeat') return item.min > 0 ? firstStep([item.item]) : undefined;
  return item.kind === 'group' ? firstStep(item.items) : item.kind === 'testStep' ? item.filter : item.dash;
}

/** The squares that the moves from here give to a `move` or a dash, which in castling also sees the rook's. */
function touched(scope: Scope, part: 'from' | 'to' | 'capture'): Code {
  return gather(scope.fn, (add) =>
    eachChild(scope, scope.at, (after) => {
      const move = new PlayedMove(scope, after);
      if (part === 'capture') return add(move.captured);
      const rook = part === 'from' ? move.target : bitOf(castledRookOf(move.word));
      return [move.load, add(part === 'from' ? move.origin : move.destination), when(castles(move.word), add(rook))];
    }),
  );
}

function sievesOf(body: Node, slot: Slot, changing: SlotSet, scope: Scope): Sieve[] {
  const { analysis } = scope.unit;
  const isOwn = (node?: Node): boolean => isVariable(node, slot);
  const isFixed = (node: Node): boolean => isInvariant(analysis, node, changing);
  const byMove = (parts: Record<'from' | 'to' | 'capture', Node | undefined>): Sieve[] =>
    (['from', 'to', 'capture'] as const)
      .filter((part) => isOwn(parts[part]))
      .map(
        (part) =>
          ({ code }) =>
            i64.and(code, touched(scope, part)),
      );

  const ofCondition = (node: Node): Sieve[] => {
    switch (node.kind) {
      case 'intersection':
      case 'attacks':
      case 'attackedBy': {
        const other = isOwn(node.left) ? node.right : isOwn(node.right) ? node.left : undefined;
        if (!other || !isFixed(other)) return [];
        if (node.kind === 'intersection') return [(elements) => setWithin(other, scope, elements)];
        const relate = (node.kind === 'attacks') === isOwn(node.left) ? attacking : attacked;
        return [(elements) => withSet(other, scope, (set) => relate(scope, elements, set))];
      }
      case 'compare':
        return ofMeasure(node.left, lowerBound(node));
      case 'move':
        return node.source === 'next' && node.result !== 'count'
          ? byMove({ from: node.from, to: node.to, capture: node.capture })
          : [];
      case 'dash':
        return byMove({
          from: node.from,
          to: node.capture ? undefined : node.to,
          capture: node.capture ? node.to : undefined,
        });
      case 'line':
      case 'path': {
        const step = firstStep(node.pattern);
        // A line's first step sees every move, whatever an enclosing line is tied to.
        return step && !scope.tie && !scope.halves ? ofBody(step) : [];
      }
      case 'squareLoop':
      case 'pieceLoop':
        return node.all ? [] : ofBody(node.body);
      default:
        return [];
    }
  };
  const ofMeasure = (given: Node, least: number): Sieve[] => {
    const node = unwrapped(given);
    if (node.kind === 'compare') return ofMeasure(node.left, Math.max(least, lowerBound(node)));
    const set = node.kind === 'count' ? unwrapped(node.operand) : undefined;
    if (set?.kind === 'attacks' && least > 0 && isOwn(set.right) && isFixed(set.left))
      return [(elements) => withSet(set.left, scope, (attackers) => attackedOften(scope, elements, attackers, least))];
    return (node.kind === 'count' || node.kind === 'power') && least > 0 ? ofBody(node.operand) : [];
  };
  const ofBody = (node: Node): Sieve[] => preconditions(analysis, node).flatMap(ofCondition);
  return ofBody(body);
}

/** Drops from `elements` squares for which the body of a loop, not one with `all`, would fail and do nothing. */
export function keepWitnesses(node: BoardLoop, scope: Scope, elements: Cell, shape: Shape): Code {
  const changing = changedWithin(node.body);
  if (changing & slotSet(node.slot)) return NOTHING;
  return sievesOf(node.body, node.slot, changing | slotSet(node.slot), scope).map((sieve) =>
    when(any(elements.get), elements.set(sieve({ code: elements.get, shape }))),
  );
}
