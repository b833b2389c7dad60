// Strings. The scan joins, prints, measures and orders them itself, and asks the evaluator's rules about the rest.
import {
  block,
  branch,
  branchIf,
  drop,
  I32,
  ifElse,
  NOTHING,
  select,
  VOID,
  when,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { printValue } from '../../evaluate/values.ts';
import type { Node, NodeOf, SliceAssignment } from '../../syntax/tree.ts';
import { datumOf, test, valueOf, withValues, type Family } from '../emit.ts';
import { blackToMove } from '../positions/board.ts';
import { moveNumber } from '../positions/positions.ts';
import { held } from '../runtime/bitboards.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { idOf, remembered } from '../texts/call-outs.ts';
import { writeFen } from '../texts/fen.ts';
import {
  appendNumber,
  appendSet,
  appendText,
  EMPTY_TEXT,
  intern,
  lengthOf,
  literal,
  textOrder,
} from '../texts/heap.ts';
import { Shared } from '../texts/memory.ts';
import { byRule } from './by-rule.ts';
import { textSearched } from './regex.ts';

/** The id of a filter's string, which is the same for equal strings. */
export const textId = (node: Node, scope: Scope, fail: Label): Code => idOf(scope, valueOf(node, scope, fail));

/** Goes on with the ids of two strings, which are cheap to repeat. */
export const withIds = (nodes: [Node, Node], scope: Scope, fail: Label, use: (left: Code, right: Code) => Code): Code =>
  withValues(nodes, scope, fail, (left, right) =>
    held(scope.fn, idOf(scope, left), (first) => held(scope.fn, idOf(scope, right), (second) => use(first, second))),
  );

/** Of ids, which must be cheap to repeat. */
export function joined({ unit }: Scope, ...ids: Code[]): Code {
  return unit.once(intern)(ids.reduce((end, id) => unit.once(appendText)(end, id), Shared.draft.get));
}

export function improveText(scope: Scope, kept: Cell, candidate: Code, direction: 'max' | 'min'): Code {
  return held(scope.fn, idOf(scope, candidate), (id) => {
    const isBetter = (direction === 'max' ? i64.gt : i64.lt)(scope.unit.once(textOrder)(id, kept.get), i64.const(0));
    return when(ifElse(I32, i64.eq(kept.get, i64.const(NO_VALUE)), i32.const(1), isBetter), kept.set(id));
  });
}

/** The ids of the letters follow the numbers of the types: White's, then Black's. */
function pieceLetterOf({ kind, operand, span }: NodeOf<'pieceName'>, scope: Scope, fail: Label): Code {
  const number: Node = { kind: kind === 'typeName' ? 'pieceType' : 'colorType', type: 'number', span, operand };
  scope.unit.once(intern);
  return held(scope.fn, valueOf(number, scope, fail), (type) =>
    select(i64.lt(type, i64.const(0)), i64.sub(i64.const(6), type), type),
  );
}

function appendPosition(scope: Scope, end: Cell, position: Code): Code {
  const { unit, positions } = scope;
  const at = i32.wrap(position);
  const text = (id: Code): Code => end.set(unit.once(appendText)(end.get, id));
  const number = (value: Code): Code => end.set(unit.once(appendNumber)(end.get, i64.extend(value)));
  return [
    text(literal(unit, 'move ')),
    number(moveNumber(positions, at)),
    text(select(blackToMove(at), literal(unit, '(btm)'), literal(unit, '(wtm)'))),
    when(positions.depth(at), text(literal(unit, '[')), number(positions.id(at)), text(literal(unit, ']'))),
  ];
}

/** An argument of `str`. All are evaluated before any is appended, since each may make strings of its own. */
function printer(part: Node, scope: Scope, end: Cell): { evaluate: Code; append: Code } {
  const { unit } = scope;
  const text = (id: Code): Code => end.set(unit.once(appendText)(end.get, id));
  /** A string that stands in for the value, or is all of it. */
  const [shown, value, hasValue] = [scope.local(), scope.local(), scope.local(I32)];
  const outcome = (matches: boolean): Code => literal(unit, printValue(matches));
  const variable = part.kind === 'variable' ? unit.query.variables[part.slot] : undefined;
  const evaluate = block((done) => [
    hasValue.set(i32.const(0)),
    variable &&
    part.kind === 'variable' &&
    unit.analysis.bindings.isDoubtful(part) &&
    !unit.analysis.needsEvaluator(part)
      ? [
          shown.set(literal(unit, `<unbound: ${variable.name}>`)),
          branchIf(done, i32.eqz(unit.variable(part.slot).bound.get)),
        ]
      : NOTHING,
    shown.set(outcome(false)),
    part.type === 'logical' ? [test(part, scope, done), shown.set(outcome(true)), branch(done)] : NOTHING,
    part.type === 'string' ? [shown.set(textId(part, scope, done)), branch(done)] : NOTHING,
    variable?.piece
      ? [
          shown.set(i64.const(EMPTY_TEXT)),
          shown.set(pieceLetterOf({ kind: 'pieceName', type: 'string', span: part.span, operand: part }, scope, done)),
        ]
      : NOTHING,
    part.type === 'logical' || part.type === 'string'
      ? NOTHING
      : [value.set(datumOf(part, scope, done)), hasValue.set(i32.const(1))],
  ]);
  if (part.type === 'logical' || part.type === 'string') return { evaluate, append: text(shown.get) };
  const printed =
    part.type === 'position'
      ? appendPosition(scope, end, value.get)
      : end.set(unit.once(part.type === 'set' ? appendSet : appendNumber)(end.get, value.get));
  const append = variable?.piece
    ? [text(shown.get), when(hasValue.get, printed)]
    : ifElse(VOID, hasValue.get, printed, text(shown.get));
  return { evaluate, append };
}

function str({ parts }: NodeOf<'str'>, scope: Scope): Code {
  const end = scope.local(I32);
  const printers = parts.map((part) => printer(part, scope, end));
  return [
    printers.map(({ evaluate }) => evaluate),
    end.set(Shared.draft.get),
    printers.map(({ append }) => append),
    scope.unit.once(intern)(end.get),
  ];
}

/** What a string becomes when part of it is replaced. */
export function withPartReplaced(node: SliceAssignment, old: Code, scope: Scope, fail: Label): Code {
  const [text, length, start, end, insert] = Array.from({ length: 5 }, () => scope.local());
  const [zero, one] = [i64.const(0), i64.const(1)];
  const fromStart = (bound: Node): Code =>
    held(scope.fn, valueOf(bound, scope, fail), (given) =>
      select(i64.lt(given, zero), i64.add(given, length.get), given),
    );
  const clamp = (cell: Cell, least: Code): Code => [
    cell.set(select(i64.gt(cell.get, length.get), length.get, cell.get)),
    cell.set(select(i64.lt(cell.get, least), least, cell.get)),
  ];
  const bounds = node.index
    ? [
        branchIf(fail, i32.eqz(i64.ltUnsigned(start.tee(fromStart(node.index)), length.get))),
        end.set(i64.add(start.get, one)),
      ]
    : [
        start.set(node.start ? fromStart(node.start) : zero),
        end.set(node.end ? fromStart(node.end) : length.get),
        clamp(start, zero),
        clamp(end, start.get),
      ];
  const part = (from: Code, to: Code): Code =>
    remembered(scope.unit, 'part', [text.get, from, to], (host) => host.text(0).slice(host.number(1), host.number(2)));
  return [
    length.set(lengthOf(text.tee(idOf(scope, old)))),
    bounds,
    insert.set(textId(node.value, scope, fail)),
    held(scope.fn, part(zero, start.get), (before) =>
      held(scope.fn, part(end.get, length.get), (after) => joined(scope, before, insert.get, after)),
    ),
  ];
}

function substring(node: NodeOf<'substring'>, scope: Scope, fail: Label): Code {
  const { left, right } = node;
  if (left.kind !== 'string') return drop(byRule(node, scope, fail));
  const pattern = left.value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return drop(byRule(node, scope, fail, () => textSearched(right, pattern, scope, fail)));
}

const ruled = (node: Node, scope: Scope, fail: Label): Code => byRule(node, scope, fail);

export const strings: Family = {
  tests: { substring },
  values: {
    string: ({ value }, { unit }) => literal(unit, value),
    currentTransform: ({ mapping }, { unit }) => literal(unit, `<${mapping}>`),
    str,
    concatenate: (node, scope, fail) =>
      withIds([node.left, node.right], scope, fail, (left, right) => joined(scope, left, right)),
    length: (node, scope, fail) => lengthOf(textId(node.operand, scope, fail)),
    pieceName: pieceLetterOf,
    typeName: pieceLetterOf,
    fen: (_, { unit, at }) => unit.once(writeFen)(at),
    toInt: ruled,
    charCode: ruled,
    character: ruled,
    lowercase: ruled,
    uppercase: ruled,
    characterAt: ruled,
    slice: ruled,
    indexOf: ruled,
    namedSquare: ruled,
  },
};
