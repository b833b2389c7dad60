// A test falls through if its filter matches, and branches to `fail` if it does not.
import { SquareSet } from '../../../chess/square-set.ts';
import { block, branch, branchIf, drop, I32, loop, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { ANY_MASK } from '../../syntax/piece-mask.ts';
import type { Connective, FenPattern, If, Node, Subset } from '../../syntax/tree.ts';
import { conjunctsOf, scheduleConjuncts } from '../plan/conjuncts.ts';
import { costClass } from '../plan/costs.ts';
import { meet, ONE_SQUARE } from '../plan/shapes.ts';
import { asTagInput, splitBySide } from '../plan/tag-inputs.ts';
import { any, blackToMove, forEachSquare, holding, minus, squares } from '../runtime/bitboards.ts';
import { State } from '../runtime/scratch.ts';
import { dashTest, lastMoveTest } from './dashes.ts';
import { moveGate } from './gate.ts';
import { moveTest } from './moves.ts';
import { endingTest, checkTest } from './rules.ts';
import type { Scope } from './scope.ts';
import { boardLoopTest, echoTest } from './searches.ts';
import { gainsFromNarrowing, setOf, setWithin } from './sets.ts';
import { transformTest } from './transforms.ts';
import { patternSearch } from './patterns.ts';
import { atPosition, valueOf } from './values.ts';
import { passArguments, variableTest } from './variables.ts';

/** Branches to `matched` if the filter matches, and falls through if it does not. */
export function onMatch(node: Node, scope: Scope, matched: Code): Code {
  return block((failed) => [test(node, scope, failed), matched]);
}

/** An i32: 1 if the code falls through, and 0 if it fails. */
export function succeeds(attempt: (fail: Label) => Code): Code {
  return block((done) => [block((failed) => [attempt(failed), branch(done, i32.const(1))]), i32.const(0)], I32);
}

export const unless = (fail: Label, condition: Code): Code => branchIf(fail, i32.eqz(condition));

/** Tests filters that must all match, and then goes on with what they have bound. */
export function testAll(nodes: Node[], scope: Scope, fail: Label, then: (scope: Scope) => Code = () => NOTHING): Code {
  const code: Code[] = [];
  for (const node of scheduleConjuncts(conjunctsOf(nodes), scope.unit.analysis)) {
    code.push(test(node, scope, fail));
    const shapes = scope.shapes.after(node);
    if (shapes !== scope.shapes) scope = scope.with({ shapes });
  }
  return [code, then(scope)];
}

export function test(node: Node, scope: Scope, fail: Label): Code {
  const { at, unit } = scope;
  if (unit.analysis.needsEvaluator(node)) return unit.giveUp;
  const restated = splitBySide(node);
  if (restated?.type === 'logical') return test(restated, scope, fail);
  if (asTagInput(node)) return drop(valueOf(node, scope, fail));
  switch (node.kind) {
    case 'sequence':
    case 'and':
    case 'noTransform':
      return testAll([node], scope, fail);
    case 'or':
      return either(node, scope, fail);
    case 'not':
      return onMatch(node.operand, scope, branch(fail));
    case 'if':
      return conditional(node, scope, fail);
    case 'assert':
      return block((holds) => [onMatch(node.operand, scope, branch(holds)), unit.giveUp]);
    case 'boolean':
      return node.value ? NOTHING : branch(fail);
    case 'declaration':
    case 'removeComment':
    case 'mainline':
      return NOTHING;
    case 'variation':
    case 'secondary':
      return branch(fail);
    case 'comment':
      return scope.isInert(node) ? NOTHING : unit.giveUp;
    case 'setTag':
      return scope.isInert(node) && (node.value.kind === 'string' || node.value.kind === 'str') ? NOTHING : unit.giveUp;
    case 'while':
      return block((done) =>
        loop((again) => [
          unit.tick,
          test(node.condition, scope, done),
          onMatch(node.body, scope, NOTHING),
          branch(again),
        ]),
      );
    case 'loop': {
      const once = scope.local(I32);
      const rounds = block((done) =>
        loop((again) => [unit.tick, test(node.body, scope, done), once.set(i32.const(1)), branch(again)]),
      );
      return [once.set(i32.const(0)), rounds, unless(fail, once.get)];
    }
    case 'toMove':
      return node.side === 'white' ? branchIf(fail, blackToMove(at)) : unless(fail, blackToMove(at));
    case 'initial':
      return branchIf(fail, i32.ne(at, State.first.get));
    case 'primary':
      return branchIf(fail, i32.eq(at, State.first.get));
    case 'terminal':
      return branchIf(fail, i32.ne(at, State.last.get));
    case 'check':
      return checkTest(scope, fail);
    case 'mate':
    case 'stalemate':
      return endingTest(node.kind, scope, fail);
    case 'fenPattern':
      return placement(node, scope, fail);
    case 'subset':
      return subset(node, scope, fail);
    case 'sameSet':
      return branchIf(fail, i64.ne(setOf(node.left, scope), setOf(node.right, scope)));
    case 'castled':
    case 'enPassant':
    case 'nullMove':
    case 'virtualMainline':
      return lastMoveTest(node, scope, fail);
    case 'move':
      return node.type === 'number' ? drop(valueOf(node, scope, fail)) : moveTest(node, scope, fail);
    case 'dash':
    case 'previousDash':
      return dashTest(node, scope, fail);
    case 'at':
      return atPosition(node, scope, fail, (there) => test(node.body, there, fail));
    case 'call':
      return passArguments(node, scope, fail, (inside) => test(node.body, inside, fail));
    case 'transform':
      return node.range
        ? drop(valueOf(node, scope, fail))
        : [moveGate(node, scope, fail), transformTest(node, scope, fail)];
    case 'squareLoop':
    case 'pieceLoop':
      return [moveGate(node, scope, fail), boardLoopTest(node, scope, fail)];
    case 'echo':
      return node.type === 'number' ? drop(valueOf(node, scope, fail)) : echoTest(node, scope, fail);
    case 'line':
    case 'path':
      return drop(patternSearch(node, scope, fail, 'test'));
    case 'assign':
    case 'assignPiece':
    case 'isBound':
    case 'unbind':
      return variableTest(node, scope, fail);
    case 'ancestry':
      return drop(valueOf(node, scope, fail));
    default:
      if (node.type === 'set') return branchIf(fail, i64.eqz(setOf(node, scope)));
      return node.type === 'logical' ? unit.giveUp : drop(valueOf(node, scope, fail));
  }
}

function either(node: Connective, scope: Scope, fail: Label): Code {
  const sides = [node.left, node.right];
  if (scope.isInert(node) && costClass(scope.facts(node.right).cost) < costClass(scope.facts(node.left).cost))
    sides.reverse();
  return block((matched) => [onMatch(sides[0], scope, branch(matched)), test(sides[1], scope, fail)]);
}

function conditional({ condition, consequent, alternative }: If, scope: Scope, fail: Label): Code {
  return block((done) => [
    onMatch(condition, scope, [test(consequent, scope, fail), branch(done)]),
    alternative ? test(alternative, scope, fail) : NOTHING,
  ]);
}

function placement({ cells }: FenPattern, scope: Scope, fail: Label): Code {
  // Empty squares go first: there are the most of them, so they differ the soonest.
  const contents = [...new Set(cells)].filter((pieces) => pieces !== ANY_MASK).sort((first, second) => first - second);
  return contents.map((pieces) => {
    const wanted = SquareSet.from([...cells.keys()].filter((square) => cells[square] === pieces));
    return branchIf(fail, any(minus(squares(wanted), holding(scope.at, pieces))));
  });
}

function subset(node: Subset, scope: Scope, fail: Label): Code {
  const { left, right } = node;
  if (!scope.isInert(node) || !gainsFromNarrowing(right, scope))
    return branchIf(fail, any(minus(setOf(left, scope), setOf(right, scope))));
  // Asking a square at a time usually ends with the first.
  const shape = meet(scope.shapes.of(left), ONE_SQUARE);
  const one = scope.local();
  return forEachSquare(scope.fn, setOf(left, scope), (_, bit) => [
    one.set(bit),
    branchIf(fail, i64.eqz(setWithin(right, scope, { code: one.get, shape }))),
  ]);
}
