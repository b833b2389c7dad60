// Arithmetic and comparison.
import { SquareSet } from '../../../chess/square-set.ts';
import type { ArithmeticOperator, ComparisonOperator, Extreme, Node } from '../../syntax/tree.ts';
import { mapValue, mapValues, type Builder, type Family, type Run } from '../builder.ts';
import type { LoggedComment } from '../comment-log.ts';
import type { RunState } from '../run-state.ts';
import { compareData, type Datum, type Value } from '../values.ts';

type Operation = (left: number, right: number) => number | undefined;

const OPERATIONS: Record<ArithmeticOperator, Operation> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right === 0 ? undefined : (left - (left % right)) / right),
  '%': (left, right) => (right === 0 ? undefined : left % right),
};

/** Exact, or an error: a number never wraps or rounds. */
export function arithmetic(operator: ArithmeticOperator, node: Node, state: RunState): Operation {
  const operation = OPERATIONS[operator];
  return (left, right) => {
    const result = operation(left, right);
    if (result === undefined) return undefined;
    if (!Number.isSafeInteger(result)) state.fail(node, `The result of ${left} ${operator} ${right} is too large`);
    // Turns -0 into 0.
    return result + 0;
  };
}

/** Whether the relation holds, given the sign of left minus right. */
const RELATIONS: Record<ComparisonOperator, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** The greatest (1) or least (-1) value of some filters. Those that have a worse value lose their comments. */
export function best(operands: readonly Run<Value>[], sign: number, { log }: RunState): Run<Value> {
  return (at) => {
    const { mark } = log;
    let winner: Datum | undefined;
    let remarks: { value: Datum | undefined; comments: LoggedComment[] }[] | undefined;
    for (const operand of operands) {
      const value = operand(at) as Datum | undefined;
      if (log.mark !== mark) (remarks ??= []).push({ value, comments: log.takeSince(mark) });
      if (value !== undefined && (winner === undefined || sign * compareData(value, winner) > 0)) winner = value;
    }
    for (const { value, comments } of remarks ?? []) if (value === undefined || value === winner) log.addAll(comments);
    return winner;
  };
}

function extreme(node: Extreme, build: Builder): Run<Value> {
  const operands = node.operands.map((operand) => build.value(operand));
  return best(operands, node.kind === 'max' ? 1 : -1, build.state);
}

export const numbers = {
  values: {
    number: (node) => () => node.value,
    arithmetic: (node, build) =>
      mapValues(build.number(node.left), build.number(node.right), arithmetic(node.operator, node, build.state)),
    negate: (node, build) => mapValue(build.number(node.operand), (value) => 0 - value),
    abs: (node, build) => mapValue(build.number(node.operand), Math.abs),
    sqrt: (node, build) =>
      mapValue(build.number(node.operand), (value) => (value < 0 ? undefined : Math.floor(Math.sqrt(value)))),
    max: extreme,
    min: extreme,
    compare(node, build) {
      const holds = RELATIONS[node.operator];
      if (node.type === 'number' && node.right.kind === 'number') {
        const [left, right] = [build.number(node.left), node.right.value];
        return build.retracting(node, (at) => {
          const value = left(at);
          return value !== undefined && holds(value - right) ? value : undefined;
        });
      }
      const [left, right] = [build.value(node.left), build.value(node.right)] as Run<Datum | undefined>[];
      const compare = mapValues(left, right, (first, second) =>
        holds(compareData(first, second)) ? first : undefined,
      );
      return build.retracting(node, compare);
    },
  },
  tests: {
    equal(node, build) {
      const [left, right] = [build.value(node.left), build.value(node.right)];
      return (at) => {
        const first = left(at) ?? false;
        const second = right(at) ?? false;
        return first instanceof SquareSet && second instanceof SquareSet ? first.equals(second) : first === second;
      };
    },
  },
} satisfies Family;
