// A number or a position is an i64, and branches to `fail` where it has no value. Numbers stay within 32 bits:
// anything larger goes to the evaluator.
import { block, branch, branchIf, I32, I64, select, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { AtPosition, ComparisonOperator, Node } from '../../syntax/tree.ts';
import { asTagInput, splitBySide } from '../plan/tag-inputs.ts';
import { blackToMove, held } from '../runtime/bitboards.ts';
import { NO_INPUT, POSITION_BYTES, State, TOO_LARGE } from '../runtime/scratch.ts';
import { dashTest, dashValue } from './dashes.ts';
import { moveCount } from './moves.ts';
import { best, calculate, ofSet, sort } from './numbers.ts';
import { pathValue, patternSearch } from './patterns.ts';
import type { Scope } from './scope.ts';
import { echoValue, find } from './searches.ts';
import { setOf } from './sets.ts';
import { onMatch, succeeds, testAll, unless } from './tests.ts';
import { transformValue } from './transforms.ts';
import { passArguments, readVariable } from './variables.ts';

const RELATIONS: Record<ComparisonOperator, typeof i64.eq> = {
  '==': i64.eq,
  '<': i64.lt,
  '<=': i64.le,
  '>': i64.gt,
  '>=': i64.ge,
};

/** Positions are addresses, so this is also the distance between two. */
export const plies = (bytes: Code): Code => i64.extend(i32.shr(bytes, i32.const(6)));
export const plyOf = (at: Code): Code => plies(i32.sub(at, State.first.get));

export const positionOf = (node: Node, scope: Scope, fail: Label): Code => i32.wrap(valueOf(node, scope, fail));

/** The value of a filter of any type that has one. */
export const datumOf = (node: Node, scope: Scope, fail: Label): Code =>
  node.type === 'set' ? setOf(node, scope) : valueOf(node, scope, fail);

export function atPosition(node: AtPosition, scope: Scope, fail: Label, body: (there: Scope) => Code): Code {
  return held(
    scope.fn,
    positionOf(node.position, scope.with({ halves: undefined }), fail),
    (there) => body(scope.movedTo(there)),
    I32,
  );
}

/** The filters that have the value of another, whatever its type. */
export function passedOn(node: Node, scope: Scope, fail: Label): Code {
  switch (node.kind) {
    case 'sequence':
      return lastValue(node.filters, scope, fail);
    case 'noTransform':
      return datumOf(node.operand, scope, fail);
    case 'if':
      return block(
        (done) => [
          onMatch(node.condition, scope, branch(done, datumOf(node.consequent, scope, fail))),
          node.alternative ? datumOf(node.alternative, scope, fail) : branch(fail),
        ],
        I64,
      );
    case 'at':
      return atPosition(node, scope, fail, (there) => datumOf(node.body, there, fail));
    case 'call':
      return passArguments(node, scope, fail, (inside) => datumOf(node.body, inside, fail));
    case 'dash':
    case 'previousDash':
      return dashValue(node, scope, fail);
    default:
      return scope.unit.giveUp;
  }
}

export function lastValue(filters: Node[], scope: Scope, fail: Label): Code {
  return testAll(filters.slice(0, -1), scope, fail, (after) => datumOf(filters[filters.length - 1], after, fail));
}

export function valueOf(node: Node, scope: Scope, fail: Label): Code {
  const { at, fn, unit } = scope;
  if (unit.analysis.needsEvaluator(node)) return unit.giveUp;
  const restated = splitBySide(node);
  if (restated) return valueOf(restated, scope, fail);
  const input = asTagInput(node);
  if (input)
    return held(fn, unit.input(input), (value) => [
      branchIf(fail, i64.eq(value, i64.const(NO_INPUT))),
      when(i64.eq(value, i64.const(TOO_LARGE)), unit.giveUp),
      value,
    ]);
  if (node.type === 'string') return unit.giveUp;

  const operand = (part: Node, use: (value: Code) => Code): Code => held(fn, valueOf(part, scope, fail), use);
  const pair = ({ left, right }: { left: Node; right: Node }, use: (left: Code, right: Code) => Code): Code =>
    operand(left, (first) => operand(right, (second) => use(first, second)));
  const magnitude = (value: Code): Code => select(i64.lt(value, i64.const(0)), i64.sub(i64.const(0), value), value);
  const inGame = (address: Code): Code =>
    held(fn, address, (there) => [
      branchIf(fail, i32.or(i64.lt(there, i64.extend(State.first.get)), i64.gt(there, i64.extend(State.last.get)))),
      there,
    ]);

  switch (node.kind) {
    case 'number':
      return node.value === (node.value | 0) ? i64.const(node.value) : unit.giveUp;
    case 'sideValue':
      return i64.const(node.side === 'white' ? 1 : -1);
    case 'sideToMove':
      return select(blackToMove(at), i64.const(-1), i64.const(1));
    case 'arithmetic':
      return pair(node, (left, right) => calculate(node.operator, left, right, scope, fail));
    case 'negate':
      return i64.sub(i64.const(0), valueOf(node.operand, scope, fail));
    case 'abs':
      return operand(node.operand, magnitude);
    case 'sqrt':
      return operand(node.operand, (value) => [branchIf(fail, i64.lt(value, i64.const(0))), i64.sqrt(value)]);
    case 'max':
    case 'min':
      return best(
        scope,
        fail,
        (offer) => node.operands.map((part) => block((none) => offer(valueOf(part, scope, none)))),
        node.kind,
      );
    case 'compare':
    case 'ancestry':
      return pair(node, (left, right) => [unless(fail, RELATIONS[node.operator](left, right)), left]);
    case 'count':
      return i64.popcount(setOf(node.operand, scope));
    case 'power':
    case 'file':
    case 'rank':
    case 'pieceType':
    case 'colorType':
    case 'pieceId':
      return ofSet(node, scope, fail);
    case 'ply':
    case 'positionId':
      return plyOf(at);
    case 'moveNumber':
      return i64.extend(i32.add(i32.shr(at, i32.const(7)), i32.const(1)));
    case 'depth':
      return i64.const(0);
    case 'try':
      return branch(fail);
    case 'currentPosition':
      return i64.extend(at);
    case 'initialPosition':
      return i64.extend(State.first.get);
    case 'parent':
      return [branchIf(fail, i32.eq(at, State.first.get)), i64.extend(i32.sub(at, i32.const(POSITION_BYTES)))];
    case 'child':
      return [
        unless(fail, i64.eqz(valueOf(node.operand, scope, fail))),
        branchIf(fail, i32.eq(at, State.last.get)),
        i64.extend(i32.add(at, i32.const(POSITION_BYTES))),
      ];
    case 'positionById':
      return inGame(
        i64.add(i64.mul(valueOf(node.operand, scope, fail), i64.const(POSITION_BYTES)), i64.extend(State.first.get)),
      );
    case 'lca':
      return pair(node, (left, right) => select(i64.lt(left, right), left, right));
    case 'distance':
      return pair(node, (left, right) => plies(i32.wrap(magnitude(i64.sub(left, right)))));
    case 'variable':
      return readVariable(node, scope);
    case 'sort':
      return sort(node, scope, fail);
    case 'move':
      return moveCount(node, scope);
    case 'countMoves':
      return i64.extend(succeeds((none) => dashTest(node.dash, scope, none)));
    case 'transform':
      return transformValue(node, scope, fail);
    case 'find':
      return find(node, scope, fail);
    case 'echo':
      return echoValue(node, scope, fail);
    case 'line':
    case 'path':
      return patternSearch(node, scope, fail, 'value');
    case 'pathCount':
    case 'pathCountUnfocused':
    case 'pathStart':
    case 'pathLastPosition':
      return pathValue(node.kind, scope, fail);
    default:
      return passedOn(node, scope, fail);
  }
}
