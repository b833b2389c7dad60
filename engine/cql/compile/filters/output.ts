// Comments and sort keys. The scan writes no comment: the evaluator annotates the games that are shown.
import { NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import type { Sort } from '../../syntax/tree.ts';
import { valueOf, type Family } from '../emit.ts';
import { held } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { improve } from './numbers.ts';

function sort({ key, body }: Sort, scope: Scope, fail: Label): Code {
  const { query, sortValues } = scope.unit;
  return held(scope.fn, valueOf(body, scope.with({ halves: undefined }), fail), (value) => [
    improve(scope, sortValues[key], value, query.sortKeys[key].best),
    value,
  ]);
}

export const output: Family = {
  tests: { comment: (node, scope) => (scope.isInert(node) ? NOTHING : scope.unit.giveUp) },
  values: { sort },
};
