// `line` and `path`: what is done with the candidates that the walk finds.
import { block, branchIf, I32, I64, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { childrenOf, someNode } from '../../syntax/children.ts';
import type { Line, Path, Pattern } from '../../syntax/tree.ts';
import { setOf, valueOf } from '../emit.ts';
import { moveGate } from '../gate.ts';
import { asksAboutPath } from '../plan/facts.ts';
import { occupied, ownMen } from '../positions/board.ts';
import { eachAncestor } from '../positions/walks.ts';
import { NO_SQUARES } from '../runtime/bitboards.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { PathCells, Scope } from '../scope.ts';
import type { Unit } from '../unit.ts';
import { requireRange } from './numbers.ts';
import {
  repeatsOf,
  shortest,
  walkPattern,
  type Continuation,
  type Progress,
  type Step,
  type Walk,
} from './pattern-walk.ts';

/** Longer patterns nest too deep for the compiler's stack. */
const MOST_STEPS = 200;

/** One search under way. */
export interface Search {
  cells: PathCells;
  /** Not 0 once it need not go on. */
  done: Cell;
}

/** What `line` and `path` do differently. */
interface Manner {
  step(search: Search, step: Step, progress: Progress, fail: Label, next: Continuation): Code;
  /** The last position of a candidate. */
  endOf(progress: Progress): Code;
  onWin?(winner: PathCells): Code;
}

export const newPathCells = ({ module }: Unit): PathCells => ({
  start: module.addGlobal(I32),
  count: module.addGlobal(I32),
  end: module.addGlobal(I32),
});

export const hasFocus = (node: Path): boolean => node.focus !== undefined || node.singleColor;

/** A copy of a path's atomic variables. */
export function atomicsCopy(
  node: Path,
  scope: Scope,
  cell: (type: 'value' | 'bound') => Cell,
): { save: Code; restore: Code } {
  const pairs = node.atomicSlots.flatMap((slot) =>
    (['value', 'bound'] as const).map((part) => [scope.unit.variable(slot)[part], cell(part)]),
  );
  return {
    save: pairs.map(([own, copy]) => copy.set(own.get)),
    restore: pairs.map(([own, copy]) => own.set(copy.get)),
  };
}

function isSupported(node: Line | Path): boolean {
  const counts = node.kind === 'line' ? 'testStep' : 'moveStep';
  const advances = ({ item }: { item: Pattern }): boolean => shortest([item], counts) > 0;
  return repeatsOf(node.pattern).every(advances) && childrenOf(node).length <= MOST_STEPS;
}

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
    !(node.kind === 'path' && scope.tie) &&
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
  const { ply } = scope.positions;
  // A line bans the positions that it tested, and a path those that its moves start from.
  const isBanned = (there: Code): Code =>
    node.kind === 'path'
      ? i32.ne(there, end)
      : i32.eqz(i32.and(i32.xor(ply(there), ply(at)), i32.const(Number(node.singleColor))));
  return {
    refuse: branchIf(fail, i64.eq(row(at).get, serial.get)),
    mark: block((marked) =>
      eachAncestor(scope, end, (there) => [
        when(isBanned(there), row(there).set(serial.get)),
        branchIf(marked, i32.eq(there, at)),
      ]),
    ),
  };
}

/** For a `test`, the value may be that of any candidate that would do. */
export function patternSearch(
  node: Line | Path,
  scope: Scope,
  fail: Label,
  use: 'test' | 'value',
  manner: Manner,
): Code {
  const { unit } = scope;
  if (!isSupported(node)) return unit.giveUp;
  const global = (type: typeof I32 | typeof I64): Cell => unit.module.addGlobal(type);
  const path = node.kind === 'path' ? node : undefined;
  const cells = newPathCells(unit);
  const [best, bestCount, done, serial] = [global(I64), global(I32), global(I32), global(I64)];
  const [original, winning] = [0, 1].map(
    () => path && atomicsCopy(path, scope, (part) => global(part === 'value' ? I64 : I32)),
  );
  const ban = nestBan(node, scope, cells.end.get, fail);
  const anyCandidate = use === 'test' && scope.isInert(node) && !node.range?.max;
  const prunes = pruning(node, scope, anyCandidate && !node.firstMatch);
  if (prunes === 'game') unit.resets.push(serial.set(unit.newSerial));

  const walk: Walk = {
    step: (...parts) => manner.step({ cells, done }, ...parts),
    done,
    serial: prunes === 'none' ? undefined : serial.get,
  };
  const offer: Continuation = (progress, failed) => {
    const { scope: end, count } = progress;
    const value = end.local();
    return [
      branchIf(failed, i32.eqz(count)),
      path?.max ? [cells.count.set(count), value.set(valueOf(path.max, end, failed))] : value.set(i64.extend(count)),
      branchIf(failed, i64.le(value.get, best.get)),
      best.set(value.get),
      manner.onWin ? bestCount.set(count) : NOTHING,
      cells.end.set(manner.endOf(progress)),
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
      walkPattern(walk, node.pattern, { scope: start, count: i32.const(0), carried: focus.get }, exhausted, offer),
    ),
    original?.restore ?? NOTHING,
    won(fail),
    winning?.restore ?? NOTHING,
    // The places on the way to a winner are no failures.
    prunes === 'game' ? serial.set(unit.newSerial) : NOTHING,
    ban.mark,
    manner.onWin?.({ ...cells, count: bestCount }) ?? NOTHING,
    node.lastPosition ? i64.extend(cells.end.get) : best.get,
  ];
}
