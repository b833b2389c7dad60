// Dictionaries. A local one lives in the scan, and a lasting one stays with the evaluator.
import { block, branch, branchIf, drop, I32, loop, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Dictionary } from '../../evaluate/variables.ts';
import type { Value } from '../../evaluate/values.ts';
import type {
  DataType,
  DictionaryLoop,
  DictionaryRead,
  DictionaryRemove,
  DictionaryWrite,
  Node,
  Slot,
} from '../../syntax/tree.ts';
import { datumOf, onMatch, unless, type Family } from '../emit.ts';
import { held } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { ask } from '../texts/call-outs.ts';
import { textOrder } from '../texts/heap.ts';
import { giveUp, type CallHost } from '../texts/host.ts';
import { LocalDictionary } from '../texts/local-dictionary.ts';
import { Shared } from '../texts/memory.ts';
import { textId } from './strings.ts';
import { expectBound, setBound, store } from './variables.ts';

const newLocals = (): Map<Slot, LocalDictionary> => new Map();

/** Undefined for a lasting one. */
function localAt(slot: Slot, { unit }: Scope): LocalDictionary | undefined {
  const locals = unit.once(newLocals);
  if (!unit.query.variables[slot].persistent && !locals.has(slot)) locals.set(slot, new LocalDictionary(unit));
  return locals.get(slot);
}

/** An i32: whether the action gives a value. */
function askLasting(
  name: string,
  slot: Slot,
  operands: Code[],
  { unit }: Scope,
  action: (dictionary: Dictionary, host: CallHost) => Value,
): Code {
  return ask(unit, `${name} entry ${slot}`, operands, (host) => {
    const value = action(host.journal.variables.dictionary(slot), host);
    return value ?? (name !== 'read' && host.journal.isOverfull && giveUp());
  });
}

const withKey = (key: Node, scope: Scope, fail: Label, use: (key: Code) => Code): Code =>
  held(scope.fn, key.type === 'string' ? textId(key, scope, fail) : datumOf(key, scope, fail), use);

const typeOf = (node: Node): DataType => node.type as DataType;

function read({ slot, key }: DictionaryRead, scope: Scope, fail: Label): Code {
  return withKey(
    key,
    scope,
    fail,
    (given) =>
      localAt(slot, scope)?.read(scope.fn, given, fail) ?? [
        unless(
          fail,
          askLasting('read', slot, [given], scope, (dictionary, host) => dictionary.get(host.datum(0, typeOf(key)))),
        ),
        Shared.result.get,
      ],
  );
}

function change(node: DictionaryWrite | DictionaryRemove, scope: Scope, fail: Label): Code {
  const { slot, key } = node;
  const local = localAt(slot, scope);
  const value = node.kind === 'dictionaryWrite' ? node.value : undefined;
  const lasting = (operands: Code[]): Code =>
    drop(
      askLasting(node.kind, slot, operands, scope, (dictionary, host) =>
        host.journal.write(dictionary, host.datum(0, typeOf(key)), value && host.datum(1, typeOf(value))),
      ),
    );
  return withKey(key, scope, fail, (given) =>
    value
      ? held(
          scope.fn,
          datumOf(value, scope, fail),
          (datum) => local?.write(scope.fn, given, datum) ?? lasting([given, datum]),
        )
      : (local?.remove(scope.fn, given) ?? lasting([given])),
  );
}

export const clearDictionary = (slot: Slot, scope: Scope): Code =>
  localAt(slot, scope)?.clear() ??
  drop(askLasting('clear', slot, [], scope, (dictionary, { journal }) => journal.clear(dictionary)));

/** Each round looks for the least key after the last, so it sees what the body has added or removed. */
function dictionaryLoop(node: DictionaryLoop, scope: Scope): Code {
  const { unit, fn } = scope;
  const local = localAt(node.dictionary, scope);
  if (!local) return unit.giveUp;
  const { keyType } = unit.query.variables[node.dictionary];
  const isLess = (left: Code, right: Code): Code =>
    keyType === 'string'
      ? i64.lt(unit.once(textOrder)(left, right), i64.const(0))
      : (keyType === 'set' ? i64.ltUnsigned : i64.lt)(left, right);
  const [last, least, hasLast, hasLeast] = [scope.local(), scope.local(), scope.local(I32), scope.local(I32)];
  const consider = (key: Code): Code =>
    block((next) => [
      when(hasLast.get, unless(next, isLess(last.get, key))),
      when(hasLeast.get, unless(next, isLess(key, least.get))),
      least.set(key),
      hasLeast.set(i32.const(1)),
    ]);
  return [
    expectBound(node, node.slot, scope, false),
    hasLast.set(i32.const(0)),
    block((done) =>
      loop((again) => [
        unit.tick,
        hasLeast.set(i32.const(0)),
        local.eachKey(fn, consider),
        branchIf(done, i32.eqz(hasLast.tee(hasLeast.get))),
        store(node.slot, scope, last.tee(least.get)),
        onMatch(node.body, scope, NOTHING),
        branch(again),
      ]),
    ),
    setBound(node.slot, scope, false),
  ];
}

function size(slot: Slot, scope: Scope): Code {
  const local = localAt(slot, scope);
  if (local) return i64.extend(local.size.get);
  return [drop(askLasting('count', slot, [], scope, (dictionary) => dictionary.size)), Shared.result.get];
}

export const dictionaries: Family = {
  tests: {
    dictionaryRead: (node, scope, fail) => drop(read(node, scope, fail)),
    dictionaryWrite: change,
    dictionaryRemove: change,
    dictionaryLoop,
  },
  values: { dictionaryRead: read, dictionarySize: ({ slot }, scope) => size(slot, scope) },
};
