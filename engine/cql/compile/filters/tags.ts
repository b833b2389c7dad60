// A game's tags, which reach the scan as numbers that the evaluator works out.
import { branchIf, drop, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Node, SetTag } from '../../syntax/tree.ts';
import { test, valueOf, type Family } from '../emit.ts';
import { sourcesOfInput, splitBySide, type TagInput } from '../plan/tag-inputs.ts';
import { INPUTS, MAX_GAMES, NO_INPUT, State, TOO_LARGE } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { intern } from '../texts/heap.ts';

/** An input that has not been worked out for this game. */
export const UNKNOWN_INPUT = TOO_LARGE + 1;

export function inputValue(input: TagInput, scope: Scope, fail: Label): Code {
  const { unit } = scope;
  const index = unit.indexOfInput(input);
  if (index === undefined) return unit.giveUp;
  if (input.use === 'value' && input.filter.type === 'string') unit.once(intern);
  const value = scope.local();
  const load = value.tee(i64.load32Signed(i32.shl(State.slot.get, i32.const(2)), INPUTS + index * MAX_GAMES * 4));
  return [
    when(i64.eq(load, i64.const(UNKNOWN_INPUT)), unit.imports.fillInput(i32.const(index)), drop(load)),
    branchIf(fail, i64.eq(value.get, i64.const(NO_INPUT))),
    when(i64.eq(value.get, i64.const(TOO_LARGE)), unit.giveUp),
    value.get,
  ];
}

const sourcesIn = (node: Node, scope: Scope): string[] | undefined =>
  scope.facts(node).constant ? sourcesOfInput(node) : undefined;

/** Undefined unless the filter depends on tags alone. */
export function tagTest(filter: Node, scope: Scope, fail: Label): Code | undefined {
  const restated = splitBySide(filter);
  if (restated) return restated.type === 'logical' ? test(restated, scope, fail) : drop(valueOf(restated, scope, fail));
  const sources = sourcesIn(filter, scope);
  return sources && drop(inputValue({ filter, use: 'test', sources }, scope, fail));
}

export function tagValue(filter: Node, scope: Scope, fail: Label): Code | undefined {
  const restated = splitBySide(filter);
  if (restated) return valueOf(restated, scope, fail);
  const sources = sourcesIn(filter, scope);
  return sources && inputValue({ filter, use: 'value', sources }, scope, fail);
}

/** The scan sets no tag, but fails where there is no value to set. */
function setTag(node: SetTag, scope: Scope, fail: Label): Code {
  const isSure = scope.isInert(node) && (node.value.kind === 'string' || node.value.kind === 'str');
  return isSure || scope.unit.options.noSetTag ? NOTHING : drop(valueOf(node.value, scope, fail));
}

export const tags: Family = { tests: { removeComment: () => NOTHING, setTag } };
