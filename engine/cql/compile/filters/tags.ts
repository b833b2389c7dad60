// A game's tags, which reach the scan as numbers that were worked out beforehand.
import { branchIf, drop, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import type { Node } from '../../syntax/tree.ts';
import { test, valueOf, type Family } from '../emit.ts';
import { asTagInput, splitBySide } from '../plan/tag-inputs.ts';
import { held } from '../runtime/bitboards.ts';
import { NO_INPUT, TOO_LARGE } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';

/** Undefined unless the filter depends on tags alone. */
export function tagTest(node: Node, scope: Scope, fail: Label): Code | undefined {
  const restated = splitBySide(node);
  if (restated?.type === 'logical') return test(restated, scope, fail);
  return asTagInput(node) && drop(valueOf(node, scope, fail));
}

export function tagValue(node: Node, scope: Scope, fail: Label): Code | undefined {
  const { fn, unit } = scope;
  const restated = splitBySide(node);
  if (restated) return valueOf(restated, scope, fail);
  const input = asTagInput(node);
  return (
    input &&
    held(fn, unit.input(input), (value) => [
      branchIf(fail, i64.eq(value, i64.const(NO_INPUT))),
      when(i64.eq(value, i64.const(TOO_LARGE)), unit.giveUp),
      value,
    ])
  );
}

export const tags: Family = {
  tests: {
    removeComment: () => NOTHING,
    setTag: (node, scope) =>
      scope.isInert(node) && (node.value.kind === 'string' || node.value.kind === 'str') ? NOTHING : scope.unit.giveUp,
  },
};
