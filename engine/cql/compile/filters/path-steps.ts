// The steps of a `path`, with its focus and its atomic variables.
import { block, branch, branchIf, I32, loop, select, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import type { Path } from '../../syntax/tree.ts';
import { bitOf, minus, NO_SQUARES, overlap } from '../runtime/bitboards.ts';
import { castledRookOf, castles } from '../runtime/move-words.ts';
import { POSITION_BYTES } from '../runtime/scratch.ts';
import { takeMove } from './dashes.ts';
import type { Continuation, Progress, Step } from './pattern-walk.ts';
import { PlayedMove } from './played-move.ts';
import type { PathCells, Scope } from './scope.ts';
import { testAll } from './tests.ts';
import { isCompiled } from './variables.ts';

export const hasFocus = (node: Path): boolean => node.focus !== undefined || node.singleColor;

/** A copy of a path's atomic variables. */
export function atomicsCopy(
  node: Path,
  scope: Scope,
  cell: (type: 'value' | 'bound') => Cell,
): { save: Code; restore: Code } {
  const pairs = node.atomicSlots
    .filter((slot) => isCompiled(slot, scope))
    .flatMap((slot) => (['value', 'bound'] as const).map((part) => [scope.unit.variable(slot)[part], cell(part)]));
  return {
    save: pairs.map(([own, copy]) => copy.set(own.get)),
    restore: pairs.map(([own, copy]) => own.set(copy.get)),
  };
}

/** Passes over moves until one concerns a focus piece, and goes on at the position before it. */
function seekFocusMove(
  node: Path,
  { scope, count, focus }: Progress,
  fail: Label,
  then: (before: Scope, movers: Code, focusAfter: Code) => Code,
): Code {
  const at = scope.local(I32);
  const [remaining, movers] = [scope.local(), scope.local()];
  const before = scope.movedTo(at.get);
  const move = new PlayedMove(before, fail);
  const arrival = (origin: Code, destination: Code): Code =>
    select(overlap(movers.get, origin), destination, NO_SQUARES);
  const counts = node.focusCapture ? i64.or(movers.get, i64.and(remaining.get, move.captured)) : movers.get;
  return [
    at.set(scope.at),
    remaining.set(focus),
    block((found) =>
      loop((again) => [
        move.load,
        movers.set(i64.and(remaining.get, i64.or(move.origin, select(castles(move.word), move.target, NO_SQUARES)))),
        branchIf(found, i64.ne(counts, NO_SQUARES)),
        remaining.set(minus(remaining.get, move.captured)),
        at.set(i32.add(at.get, i32.const(POSITION_BYTES))),
        // The first move of a path cannot wait.
        branchIf(again, count),
        branch(fail),
      ]),
    ),
    remaining.set(
      i64.or(minus(remaining.get, i64.or(movers.get, move.captured)), arrival(move.origin, move.destination)),
    ),
    when(
      castles(move.word),
      remaining.set(i64.or(remaining.get, arrival(move.target, bitOf(castledRookOf(move.word))))),
    ),
    then(before, movers.get, remaining.get),
  ];
}

export function pathStep(
  node: Path,
  cells: PathCells,
  step: Step,
  progress: Progress,
  fail: Label,
  next: Continuation,
): Code {
  const { scope } = progress;
  const announce = cells.count.set(progress.count);
  if (step.kind === 'testStep')
    return [announce, testAll([step.filter], scope, fail, (bound) => next({ ...progress, scope: bound }, fail))];

  const count = scope.local(I32);
  const attempt = (failed: Label): Code => {
    const take = (before: Scope, movers: Code | undefined, focus: Code): Code =>
      takeMove(
        step.dash,
        before,
        failed,
        (after) => [
          cells.count.set(count.tee(i32.add(progress.count, i32.const(1)))),
          testAll(step.dash.targets, after, failed, (bound) =>
            next({ scope: bound.with({ halves: undefined }), count: count.get, focus }, failed),
          ),
        ],
        movers,
      );
    return hasFocus(node) ? seekFocusMove(node, progress, failed, take) : take(scope, undefined, progress.focus);
  };
  const { save, restore } = atomicsCopy(node, scope, (part) => (part === 'value' ? scope.local() : scope.local(I32)));
  return [announce, save, block(attempt), restore];
}
