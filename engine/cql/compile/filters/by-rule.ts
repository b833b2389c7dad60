// A filter that is a function of its operands' strings and numbers, worked out by the evaluator's own rule.
import type { Code, Label } from '../../../wasm/code.ts';
import { Builder, type Run } from '../../evaluate/builder.ts';
import { RULES } from '../../evaluate/filters/families.ts';
import { RunState } from '../../evaluate/run-state.ts';
import type { Value } from '../../evaluate/values.ts';
import { childFieldsOf, childSlots } from '../../syntax/children.ts';
import type { DataType, Node, Query } from '../../syntax/tree.ts';
import { valueOf } from '../emit.ts';
import { keyOf } from '../plan/tag-inputs.ts';
import type { Scope } from '../scope.ts';
import { orFail, remembered, type CallOut } from '../texts/call-outs.ts';

/** `filter` reads its operands from variables, whose slots count from 0. */
function callOutFor(filter: Node, types: DataType[], query: Query): CallOut {
  let state: RunState | undefined;
  let run: Run<Value> | undefined;
  return (host) => {
    if (!state || !run) {
      const plain = { name: '', span: filter.span, piece: false, persistent: false, quiet: true, atomic: false };
      state = new RunState({ ...query, variables: types.map((type) => ({ ...plain, type })) }, {}, {});
      run = new Builder({ rules: RULES, state }).value(filter);
    }
    for (let slot = 0; slot < types.length; slot++) state.variables.values[slot] = host.datum(slot, types[slot]);
    return run(state.tree.root);
  };
}

/** It has no value once an operand has none. `evaluate` may give the operands that are no literals another way. */
export function byRule(
  node: Node,
  scope: Scope,
  fail: Label,
  evaluate = (operand: Node): Code => valueOf(operand, scope, fail),
): Code {
  const filter = { ...node };
  const slots = childSlots(filter);
  const operands: Node[] = [];
  for (const field of childFieldsOf(node)) {
    const operand = slots[field] as Node | undefined;
    if (!operand || operand.kind === 'string' || operand.kind === 'number') continue;
    slots[field] = {
      kind: 'variable',
      type: operand.type as DataType,
      span: operand.span,
      slot: operands.push(operand) - 1,
    };
  }
  const callOut = callOutFor(
    filter,
    operands.map(({ type }) => type as DataType),
    scope.unit.query,
  );
  return orFail(
    scope.fn,
    remembered(
      scope.unit,
      keyOf(filter),
      operands.map((operand) => evaluate(operand)),
      callOut,
    ),
    fail,
  );
}
