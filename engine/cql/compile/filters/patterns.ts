// `line` and `path`: what is done with the candidates that the walk finds.
import { block, branchIf, I32, I64, NOTHING, whileLoop, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { childrenOf, someNode } from '../../syntax/children.ts';
import type { Line, Node, Path, Pattern } from '../../syntax/tree.ts';
import { NO_SQUARES, occupied, ownMen } from '../runtime/bitboards.ts';
import { NO_VALUE, POSITION_BYTES, State } from '../runtime/scratch.ts';
import { moveGate } from './gate.ts';
import { requireRange } from './numbers.ts';
import { atomicsCopy, hasFocus, pathStep } from './path-steps.ts';
import {
  repeatsOf,
  shortest,
  walkPattern,
  type Continuation,
  type Progress,
  type Step,
  type Walk,
} from './pattern-walk.ts';
import type { PathCells, Scope } from './scope.ts';
import { setOf } from './sets.ts';
import { testAll } from './tests.ts';
import { plies, valueOf } from './values.ts';

/** Longer patterns nest too deep for the compiler's stack. */
const MOST_STEPS = 200;

const strideOf = (node: Line): number => POSITION_BYTES * (node.singleColor ? 2 : 1) * (node.backward ? -1 : 1);

/** A line's progress stands at the position that its next step will test, which may lie outside the game. */
function lineStep(node: Line, step: Step, { scope, count, focus }: Progress, fail: Label, next: Continuation): Code {
  const [at, counted] = [scope.local(I32), scope.local(I32)];
  return [
    branchIf(fail, node.backward ? i32.lt(scope.at, State.first.get) : i32.gt(scope.at, State.last.get)),
    testAll([step.kind === 'testStep' ? step.filter : step.dash], scope, fail, (bound) => [
      at.set(i32.add(scope.at, i32.const(strideOf(node)))),
      counted.set(i32.add(count, i32.const(1))),
      next({ scope: bound.movedTo(at.get), count: counted.get, focus }, fail),
    ]),
  ];
}

const isNextMove = (node: Node): boolean => node.kind === 'move' && node.source === 'next';
/** In a forward line, a `move` that is evaluated after a dash's or a path's move sees no move at all. */
const hidesMoves = (node: Node): boolean =>
  (node.kind === 'dash' || node.kind === 'path') && someNode(node, isNextMove);

function isSupported(node: Line | Path): boolean {
  if (node.kind === 'line' && (node.branch === 'secondary' || someNode(node, hidesMoves))) return false;
  const counts = node.kind === 'line' ? 'testStep' : 'moveStep';
  const advances = ({ item }: { item: Pattern }): boolean => shortest([item], counts) > 0;
  return repeatsOf(node.pattern).every(advances) && childrenOf(node).length <= MOST_STEPS;
}

const asksAboutPath = ({ kind }: Node): boolean => kind !== 'path' && kind.startsWith('path');

/**
 * Without pruning, each open repetition multiplies the work by the length of the game. A place need be tried only once
 * in a search if nothing but the place matters; and if the start does not matter either, failures hold for the game.
 */
function pruning(node: Line | Path, scope: Scope, anyCandidate: boolean): 'none' | 'search' | 'game' {
  const { bindings } = scope.unit.analysis;
  const steps = childrenOf(node);
  const remembers = steps.some(
    (step) =>
      !scope.isInert(step) ||
      someNode(step, (part) => bindings.definedBy(part) !== 0n || part.kind === 'pathLastPosition'),
  );
  if (remembers || !repeatsOf(node.pattern).some(({ max }) => max === Infinity)) return 'none';
  const sameFromAnyStart =
    anyCandidate &&
    !node.range &&
    scope.facts(node).mentions === 0n &&
    !someNode(node, asksAboutPath) &&
    !(node.kind === 'path' && hasFocus(node));
  if (sameFromAnyStart) return 'game';
  return repeatsOf(node.pattern).length > 1 ? 'search' : 'none';
}

/** `nestban`: fails at a marked start, and marks the winner's positions. */
function nestBan(node: Line | Path, scope: Scope, end: Code, fail: Label): { refuse: Code; mark: Code } {
  if (!node.nestBan) return { refuse: NOTHING, mark: NOTHING };
  const { unit, at } = scope;
  const row = unit.markRow();
  if (!row) return { refuse: unit.giveUp, mark: NOTHING };
  const serial = unit.module.addGlobal(I64);
  unit.resets.push(serial.set(unit.newSerial));
  const banned = scope.local(I32);
  const [stride, within] = node.kind === 'line' ? [strideOf(node), i32.le] : [POSITION_BYTES, i32.lt];
  return {
    refuse: branchIf(fail, i64.eq(row(at).get, serial.get)),
    mark: [
      banned.set(at),
      whileLoop(
        within(banned.get, end),
        row(banned.get).set(serial.get),
        banned.set(i32.add(banned.get, i32.const(stride))),
      ),
    ],
  };
}

/** For a `test`, the value may be that of any candidate that would do. */
export function patternSearch(node: Line | Path, scope: Scope, fail: Label, use: 'test' | 'value'): Code {
  const { unit } = scope;
  if (!isSupported(node)) return unit.giveUp;
  const global = (type: typeof I32 | typeof I64): Cell => unit.module.addGlobal(type);
  const path = node.kind === 'path' ? node : undefined;
  const cells: PathCells = { start: global(I32), count: global(I32), end: global(I32) };
  const [best, done, serial] = [global(I64), global(I32), global(I64)];
  const [original, winning] = [0, 1].map(
    () => path && atomicsCopy(path, scope, (part) => global(part === 'value' ? I64 : I32)),
  );
  const ban = nestBan(node, scope, cells.end.get, fail);
  const anyCandidate = use === 'test' && scope.isInert(node) && !node.range?.max;
  const prunes = pruning(node, scope, anyCandidate && !node.firstMatch);
  if (prunes === 'game') unit.resets.push(serial.set(unit.newSerial));

  const walk: Walk = {
    step: node.kind === 'line' ? (...parts) => lineStep(node, ...parts) : (...parts) => pathStep(node, cells, ...parts),
    done,
    serial: prunes === 'none' ? undefined : serial.get,
  };
  const offer: Continuation = ({ scope: end, count }, failed) => {
    const value = end.local();
    return [
      branchIf(failed, i32.eqz(count)),
      path?.max ? [cells.count.set(count), value.set(valueOf(path.max, end, failed))] : value.set(i64.extend(count)),
      branchIf(failed, i64.le(value.get, best.get)),
      best.set(value.get),
      cells.end.set(node.kind === 'line' ? i32.sub(end.at, i32.const(strideOf(node))) : end.at),
      winning?.save ?? NOTHING,
      node.firstMatch
        ? done.set(i32.const(1))
        : anyCandidate
          ? [requireRange(node.range, value.get, end, failed), done.set(i32.const(1))]
          : NOTHING,
    ];
  };

  const focus = scope.local();
  const start = scope.with({ halves: undefined, path: path ? cells : scope.path });
  const focused = path?.focus
    ? i64.and(setOf(path.focus, scope.with({ halves: undefined })), occupied(scope.at))
    : path?.singleColor
      ? ownMen(scope.at)
      : NO_SQUARES;
  const won = (lost: Label): Code => [
    branchIf(lost, i64.eq(best.get, i64.const(NO_VALUE))),
    requireRange(node.range, best.get, scope, lost),
  ];
  return [
    moveGate(node, scope, fail),
    ban.refuse,
    focus.set(focused),
    original?.save ?? NOTHING,
    best.set(i64.const(NO_VALUE)),
    done.set(i32.const(0)),
    path ? [cells.start.set(scope.at), cells.end.set(i32.const(-1))] : NOTHING,
    prunes === 'search' ? serial.set(unit.newSerial) : NOTHING,
    block((exhausted) =>
      walkPattern(walk, node.pattern, { scope: start, count: i32.const(0), focus: focus.get }, exhausted, offer),
    ),
    original?.restore ?? NOTHING,
    won(fail),
    winning?.restore ?? NOTHING,
    // The places on the way to a winner are no failures.
    prunes === 'game' ? serial.set(unit.newSerial) : NOTHING,
    ban.mark,
    node.lastPosition ? i64.extend(cells.end.get) : best.get,
  ];
}

/** Outside a path these ask about the last one to succeed, which only the evaluator remembers. */
export function pathValue(
  kind: 'pathCount' | 'pathCountUnfocused' | 'pathStart' | 'pathLastPosition',
  { path, at, unit }: Scope,
  fail: Label,
): Code {
  if (!path) return unit.giveUp;
  if (kind === 'pathLastPosition')
    return [branchIf(fail, i32.lt(path.end.get, i32.const(0))), i64.extend(path.end.get)];
  if (kind === 'pathCountUnfocused')
    return i64.sub(i64.sub(plies(at), plies(path.start.get)), i64.extend(path.count.get));
  return i64.extend(kind === 'pathStart' ? path.start.get : path.count.get);
}
