// A variable is a global; a piece variable holds its piece's id.
import { branchIf, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type {
  ArithmeticOperator,
  Assignment,
  Call,
  Node,
  PieceAssignment,
  SliceAssignment,
  Slot,
  VariableAction,
  VariableRead,
} from '../../syntax/tree.ts';
import { datumOf, setOf, test, unless, type Family } from '../emit.ts';
import { occupied } from '../positions/board.ts';
import { manOnSquare, squareOfMan } from '../positions/tracks.ts';
import { held, isSingle, lookUp, lowestSquare, overlap } from '../runtime/bitboards.ts';
import { State, Table } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { idOf } from '../texts/call-outs.ts';
import { clearDictionary } from './dictionaries.ts';
import { calculate } from './numbers.ts';
import { addToSum, appendToPersistent, readPersistent, writePersistent } from './persistent.ts';
import { joined, withPartReplaced } from './strings.ts';

export function setBound(slot: Slot, { unit }: Scope, bound: boolean): Code {
  return unit.analysis.bindings.isChecked(slot) ? unit.variable(slot).bound.set(i32.const(Number(bound))) : NOTHING;
}

export const store = (slot: Slot, scope: Scope, value: Code): Code => [
  scope.unit.variable(slot).value.set(value),
  setBound(slot, scope, true),
];

/** Hands the game over if `node` finds its variable bound or unbound against its needs, for the evaluator to say so. */
export function expectBound(node: Node, slot: Slot, { unit }: Scope, expected: boolean): Code {
  const { bindings } = unit.analysis;
  if (!bindings.isDoubtful(node) || !bindings.isChecked(slot)) return NOTHING;
  return when(i32.ne(unit.variable(slot).bound.get, i32.const(Number(expected))), unit.giveUp);
}

const contents = (slot: Slot, { unit }: Scope): Code =>
  unit.query.variables[slot].persistent ? readPersistent(slot, unit) : unit.variable(slot).value.get;

const write = (slot: Slot, scope: Scope, value: Code): Code =>
  scope.unit.query.variables[slot].persistent ? writePersistent(slot, value, scope) : store(slot, scope, value);

function readVariable(node: VariableRead, scope: Scope): Code {
  const value = contents(node.slot, scope);
  const square = squareOfMan(scope.at, i32.wrap(value));
  return [expectBound(node, node.slot, scope, true), scope.followsPiece(node.slot) ? lookUp(Table.bit, square) : value];
}

/** Men are tracked only in games that come to ask. */
export const trackMen = ({ unit }: Scope): Code =>
  when(i32.eqz(State.tracked.get), when(i32.eqz(unit.imports.trackPieces()), unit.giveUp));

export const idOnSquare = (square: Code, scope: Scope): Code => [
  trackMen(scope),
  i64.extend(manOnSquare(scope.at, square)),
];

/** For a set of one square, which must be cheap to repeat. */
export const pieceIdOf = (set: Code, scope: Scope, fail: Label): Code => [
  unless(fail, overlap(set, occupied(scope.at))),
  idOnSquare(lowestSquare(set), scope),
];

function assign(node: Assignment, scope: Scope, fail: Label): Code {
  const { slot, operator } = node;
  const { unit, fn } = scope;
  const { persistent, type } = unit.query.variables[slot];
  const combine = (old: Code, value: Code): Code => {
    if (operator === '|=' || operator === '&=') return (operator === '|=' ? i64.or : i64.and)(old, value);
    if (type !== 'string') return calculate(operator[0] as ArithmeticOperator, old, value, scope, fail);
    return held(fn, idOf(scope, old), (left) => held(fn, idOf(scope, value), (right) => joined(scope, left, right)));
  };
  const update = (value: Code): Code => {
    if (unit.analysis.summed.has(slot)) return addToSum(node, value, scope);
    if (operator === '=') return write(slot, scope, value);
    if (operator === '=?') return [branchIf(fail, i64.eqz(value)), write(slot, scope, value)];
    if (persistent && type === 'string') return appendToPersistent(slot, value, scope);
    return held(fn, contents(slot, scope), (old) => write(slot, scope, combine(old, value)));
  };
  return held(fn, datumOf(node.value, scope, fail), (value) => [expectBound(node, slot, scope, true), update(value)]);
}

const assignSlice = (node: SliceAssignment, scope: Scope, fail: Label): Code => [
  expectBound(node, node.slot, scope, true),
  write(node.slot, scope, withPartReplaced(node, contents(node.slot, scope), scope, fail)),
];

function variableTest(node: Assignment | PieceAssignment | VariableAction, scope: Scope, fail: Label): Code {
  if (node.kind === 'assign') return assign(node, scope, fail);
  if (scope.unit.query.variables[node.slot].type === 'dictionary')
    return node.kind === 'unbind' ? clearDictionary(node.slot, scope) : NOTHING;
  if (node.kind === 'assignPiece') {
    return held(scope.fn, setOf(node.value, scope), (set) => [
      unless(fail, isSingle(set)),
      store(node.slot, scope, pieceIdOf(set, scope, fail)),
    ]);
  }
  return node.kind === 'unbind'
    ? setBound(node.slot, scope, false)
    : unless(fail, scope.unit.variable(node.slot).bound.get);
}

function passArguments(node: Call, scope: Scope, fail: Label, body: (inside: Scope) => Code): Code {
  const passed = node.values.map((value, index) => store(node.slots[index], scope, datumOf(value, scope, fail)));
  return [passed, body(scope.with({ shapes: scope.shapes.inside(node) }))];
}

export const variables: Family = {
  tests: {
    assign: variableTest,
    assignPiece: variableTest,
    assignSlice,
    isBound: variableTest,
    unbind: variableTest,
    call: (node, scope, fail) => passArguments(node, scope, fail, (inside) => test(node.body, inside, fail)),
  },
  values: {
    variable: readVariable,
    call: (node, scope, fail) => passArguments(node, scope, fail, (inside) => datumOf(node.body, inside, fail)),
  },
  sets: { variable: readVariable },
};
