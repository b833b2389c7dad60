// Regular expressions. Where a query reads the latest match, the scan keeps the number under which the host holds it.
import { block, branch, I64, loop, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import type { Node, RegexGroup, RegexLoop, RegexMatch, RegexOffset } from '../../syntax/tree.ts';
import { onMatch, valueOf, type Family } from '../emit.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { orFail, remembered, type CallOut } from '../texts/call-outs.ts';
import { withoutIdleNumbers } from '../texts/comment-search.ts';
import { giveUp } from '../texts/host.ts';
import { MAX_TEXTS } from '../texts/memory.ts';
import type { Unit } from '../unit.ts';
import { byRule } from './by-rule.ts';

export function textSearched(text: Node, pattern: string, scope: Scope, fail: Label): Code {
  const value = valueOf(text, scope, fail);
  return scope.unit.analysis.uses('regexOffset') ? value : withoutIdleNumbers(value, pattern, scope);
}

function latestMatch(unit: Unit): Cell {
  const latest = unit.module.addGlobal(I64);
  unit.resets.push(latest.set(i64.const(NO_VALUE)));
  return latest;
}

/** The number of a string's match with this ordinal, or NO_VALUE. */
function nthMatch(unit: Unit, pattern: string, text: Code, ordinal: Code): Code {
  const expression = new RegExp(pattern, unit.analysis.uses('regexOffset') ? 'dg' : 'g');
  let search: { text: string; rest: Iterator<RegExpExecArray, undefined>; ordinal: number } | undefined;
  const find: CallOut = (host) => {
    const [searched, wanted] = [host.text(0), host.number(1)];
    if (search?.text !== searched || search.ordinal > wanted)
      search = { text: searched, rest: searched.matchAll(expression), ordinal: 0 };
    for (; search.ordinal < wanted; search.ordinal++) search.rest.next();
    search.ordinal++;
    const match = search.rest.next().value;
    return match && (host.matches.length < MAX_TEXTS ? host.matches.push(match) - 1 : giveUp());
  };
  return remembered(unit, `match ${pattern}`, [text, ordinal], find);
}

/** A group that is not there is an error, which is the evaluator's to report. */
function ofLatestMatch(
  { kind, group }: Pick<RegexGroup | RegexOffset, 'kind' | 'group'>,
  { unit, fn }: Scope,
  fail: Label,
): Code {
  const read: CallOut = (host) => {
    const match = host.matches[host.number(0)] ?? giveUp();
    if (group >= match.length) giveUp();
    return kind === 'regexGroup' ? match[group] : match.indices?.[group]?.[0];
  };
  return orFail(fn, remembered(unit, `${kind} ${group}`, [unit.once(latestMatch).get], read), fail);
}

function regexMatch(node: RegexMatch, scope: Scope, fail: Label): Code {
  const { unit } = scope;
  const text = (): Code => textSearched(node.text, node.pattern, scope, fail);
  if (!unit.analysis.remembersMatches) return byRule(node, scope, fail, text);
  const latest = unit.once(latestMatch);
  return [
    latest.set(nthMatch(unit, node.pattern, text(), i64.const(0))),
    when(i64.eq(latest.get, i64.const(NO_VALUE)), branch(fail)),
    ofLatestMatch({ kind: 'regexGroup', group: 0 }, scope, fail),
  ];
}

function regexLoop(node: RegexLoop, scope: Scope, fail: Label): Code {
  const { unit, fn } = scope;
  const [text, ordinal] = [scope.local(), scope.local()];
  return [
    text.set(textSearched(node.text, node.pattern, scope, fail)),
    ordinal.set(i64.const(0)),
    block((done) =>
      loop((again) => [
        unit.tick,
        unit.once(latestMatch).set(orFail(fn, nthMatch(unit, node.pattern, text.get, ordinal.get), done)),
        onMatch(node.body, scope, NOTHING),
        ordinal.set(i64.add(ordinal.get, i64.const(1))),
        branch(again),
      ]),
    ),
  ];
}

export const regex: Family = {
  tests: { regexLoop },
  values: { regexMatch, regexGroup: ofLatestMatch, regexOffset: ofLatestMatch },
};
