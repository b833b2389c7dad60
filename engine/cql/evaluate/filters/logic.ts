// Sequences, connectives, conditions and plain loops.
import type { If, Node } from '../../syntax/tree.ts';
import { allMatch, type Builder, type Family, type Run } from '../builder.ts';
import { failureOf, type Value } from '../values.ts';

/** The value of the last filter, if all before it match. */
export function lastValue(filters: readonly Node[], build: Builder): Run<Value> {
  const leading = allMatch(filters.slice(0, -1).map((filter) => build.test(filter)));
  const last = filters[filters.length - 1];
  const [value, failure] = [build.value(last), failureOf(last.type)];
  return filters.length === 1 ? value : (at) => (leading(at) ? value(at) : failure);
}

function choose<T>(node: If, build: Builder, consequent: Run<T>, alternative: Run<T>): Run<T> {
  const condition = build.test(node.condition);
  return (at) => (condition(at) ? consequent(at) : alternative(at));
}

export const logic = {
  values: {
    sequence(node, build) {
      const value = lastValue(node.filters, build);
      return node.type === 'set' || node.filters.length === 1 ? value : build.retracting(node, value);
    },
    if(node, build) {
      const alternative = node.alternative ? build.value(node.alternative) : () => failureOf(node.type);
      return choose(node, build, build.value(node.consequent), alternative);
    },
    noTransform: (node, build) => build.value(node.operand),
  },
  tests: {
    boolean: (node) => () => node.value,
    declaration: () => () => true,
    sequence(node, build) {
      const test = allMatch(node.filters.map((filter) => build.test(filter)));
      // Braces round one filter are mere brackets.
      return node.filters.length === 1 ? test : build.retracting(node, test);
    },
    and: (node, build) => build.retracting(node, allMatch([build.test(node.left), build.test(node.right)])),
    or(node, build) {
      const [left, right] = [build.test(node.left), build.test(node.right)];
      return build.retracting(node, (at) => left(at) || right(at));
    },
    not(node, build) {
      const { log } = build.state;
      const operand = build.test(node.operand);
      return (at) => {
        const { mark } = log;
        const matched = operand(at);
        log.returnTo(mark);
        return !matched;
      };
    },
    if: (node, build) =>
      choose(node, build, build.test(node.consequent), node.alternative ? build.test(node.alternative) : () => true),
    noTransform: (node, build) => build.test(node.operand),
    assert(node, build) {
      const holds = build.test(node.operand);
      return (at) => holds(at) || build.state.fail(node, `This assertion does not hold at ply ${at.ply}`);
    },
    abort: (node, build) => () => build.state.fail(node, 'The query reached cql_abort'),
    while(node, build) {
      const [condition, body] = [build.test(node.condition), build.test(node.body)];
      return (at) => {
        while (condition(at)) {
          build.state.poll();
          body(at);
        }
        return true;
      };
    },
    loop(node, build) {
      const body = build.test(node.body);
      return (at) => {
        if (!body(at)) return false;
        while (body(at)) build.state.poll();
        return true;
      };
    },
  },
} satisfies Family;
