// Variables, assignments and function calls.
import type { SquareSet } from '../../../chess/square-set.ts';
import type { ArithmeticOperator, Assignment, Call, Node, Slot, VariableRead } from '../../syntax/tree.ts';
import { allMatch, type Builder, type Family, type Run } from '../builder.ts';
import type { RunState } from '../run-state.ts';
import { failureOf, type Datum } from '../values.ts';
import { arithmetic } from './numbers.ts';
import { setOfSquare } from './sets.ts';
import { characterBounds, concatenate, sliceBounds } from './strings.ts';

/** Reads a variable on behalf of a filter. */
export function reader(slot: Slot, node: Node, state: RunState): () => Datum {
  const { values } = state.variables;
  const { name } = state.query.variables[slot];
  return () =>
    values[slot] ?? state.fail(node, `The variable ${name} has no value here; isbound ${name} tests for that`);
}

function variable(node: VariableRead, { state }: Builder): Run<Datum> {
  const read = reader(node.slot, node, state);
  return state.query.variables[node.slot].piece ? (at) => setOfSquare(at.squareOf(read() as number)) : read;
}

/** What an assignment stores, given its right side; undefined makes it fail. */
function combiner(node: Assignment, state: RunState): (value: Datum) => Datum | undefined {
  const old = reader(node.slot, node, state);
  switch (node.operator) {
    case '=':
      return (value) => value;
    case '=?':
      return (value) => ((value as SquareSet).isEmpty() ? undefined : value);
    case '|=':
      return (value) => (old() as SquareSet).union(value as SquareSet);
    case '&=':
      return (value) => (old() as SquareSet).intersect(value as SquareSet);
    default: {
      if (node.value.type === 'string') return (value) => concatenate(old() as string, value as string, node, state);
      const operation = arithmetic(node.operator[0] as ArithmeticOperator, node, state);
      return (value) => operation(old() as number, value as number);
    }
  }
}

/** A test that stores a value, and fails, leaving the variable alone, if there is none. */
function storing(slot: Slot, { state }: Builder, value: Run<Datum | undefined>): Run<boolean> {
  const { values } = state.variables;
  return (at) => {
    const stored = value(at);
    if (stored !== undefined) values[slot] = stored;
    return stored !== undefined;
  };
}

export const datum = (node: Node, build: Builder): Run<Datum | undefined> =>
  build.value(node) as Run<Datum | undefined>;

const passArguments = (node: Call, build: Builder): Run<boolean> =>
  allMatch(node.values.map((value, index) => storing(node.slots[index], build, datum(value, build))));

export const variables = {
  values: {
    variable,
    call(node, build) {
      const [pass, body] = [passArguments(node, build), build.value(node.body)];
      return (at) => (pass(at) ? body(at) : failureOf(node.type));
    },
  },
  tests: {
    call: (node, build) => allMatch([passArguments(node, build), build.test(node.body)]),
    assign(node, build) {
      const value = datum(node.value, build);
      const combine = combiner(node, build.state);
      return storing(node.slot, build, (at) => {
        const right = value(at);
        return right === undefined ? undefined : combine(right);
      });
    },
    assignPiece(node, build) {
      const squares = build.set(node.value);
      return storing(node.slot, build, (at) => at.pieceIdAt(squares(at).single()));
    },
    assignSlice(node, build) {
      const old = reader(node.slot, node, build.state);
      const value = build.string(node.value);
      const boundsIn = node.index ? characterBounds(node.index, build) : sliceBounds(node, build);
      return storing(node.slot, build, (at) => {
        const text = old() as string;
        const bounds = boundsIn(text, at);
        const insert = bounds && value(at);
        if (!bounds || insert === undefined) return undefined;
        return concatenate(text.slice(0, bounds[0]) + insert, text.slice(bounds[1]), node, build.state);
      });
    },
    isBound({ slot }, { state }) {
      if (state.query.variables[slot]?.type === 'dictionary') return () => true;
      return () => state.variables.values[slot] !== undefined;
    },
    unbind:
      ({ slot }, { state }) =>
      () => {
        state.variables.unbind(slot);
        return true;
      },
  },
} satisfies Family;
