// Comments and sort keys. The scan writes no comment: the evaluator annotates the games that are shown.
import { block, drop, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import { LIMITS } from '../../evaluate/limits.ts';
import type { Comment, Node, Sort } from '../../syntax/tree.ts';
import { datumOf, test, valueOf, type Family } from '../emit.ts';
import { held } from '../runtime/bitboards.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { ask, idOf } from '../texts/call-outs.ts';
import { lengthOf } from '../texts/heap.ts';
import { Shared } from '../texts/memory.ts';
import type { Unit } from '../unit.ts';
import { improve } from './numbers.ts';
import { improveText } from './strings.ts';

function sort({ key, body }: Sort, scope: Scope, fail: Label): Code {
  const { query, sortValues, giveUp } = scope.unit;
  const { type, best } = query.sortKeys[key];
  const offered = valueOf(body, scope.with({ halves: undefined }), fail);
  if (type === 'number')
    return held(scope.fn, offered, (value) => [improve(scope, sortValues[key], value, best), value]);
  return held(scope.fn, idOf(scope, offered), (id) => [
    when(i64.gt(lengthOf(id), i64.const(LIMITS.sortValueLength)), giveUp),
    improveText(scope, sortValues[key], id, best),
    id,
  ]);
}

/** An id lasts only for its game, so the strings that a match is sorted by become places in the host's `sortTexts`. */
export const keepSortTexts = (unit: Unit): Code =>
  unit.sortValues
    .filter((_, key) => unit.query.sortKeys[key].type === 'string')
    .map((value) =>
      when(
        i64.ne(value.get, i64.const(NO_VALUE)),
        drop(ask(unit, 'keep', [value.get], (host) => host.sortTexts.push(host.text(0)) - 1)),
        value.set(Shared.result.get),
      ),
    );

/** Its arguments run only for what else they do. */
function comment(node: Comment, scope: Scope): Code {
  const matters = (part: Node): boolean =>
    part.kind === 'variable' ? scope.unit.analysis.needsEvaluator(part) : !scope.isInert(part);
  const run = (part: Node): Code =>
    block((none) => (part.type === 'logical' ? test(part, scope, none) : drop(datumOf(part, scope, none))));
  return scope.isInert(node) ? NOTHING : node.parts.filter(matters).map(run);
}

export const output: Family = { tests: { comment }, values: { sort } };
