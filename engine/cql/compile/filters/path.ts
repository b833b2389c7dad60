// `path`, with its focus, and the filters that ask about it.
import {
  block,
  branch,
  branchIf,
  drop,
  I32,
  ifElse,
  loop,
  NOTHING,
  select,
  VOID,
  when,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Callable, Cell } from '../../../wasm/module-builder.ts';
import type { Node, Path } from '../../syntax/tree.ts';
import { testAll, type Family } from '../emit.ts';
import { ahead, isNowhere } from '../positions/positions.ts';
import { eachChild } from '../positions/walks.ts';
import { any, bitOf, held, minus, NO_SQUARES, overlap } from '../runtime/bitboards.ts';
import { castledRookOf, castles } from '../runtime/move-words.ts';
import type { PathCells, Scope } from '../scope.ts';
import type { Unit } from '../unit.ts';
import { eachFitting } from './dashes.ts';
import { atomicsCopy, hasFocus, newPathCells, patternSearch, type Search } from './pattern-search.ts';
import { walkFunction, type Continuation, type Progress, type Step } from './pattern-walk.ts';
import { movesFrom, onlyMoveTo, PlayedMove, type EachMove } from './played-move.ts';

/** Runs for a move that counts. Its progress is still at the position before, but with the focus as it is after. */
type CountedMove = (before: Progress, after: Code, movers: Code) => Code;

/** Passes over moves until one concerns a focus piece. `sideline` does so from a child that has younger siblings. */
function seekFocusMoves(
  node: Path,
  done: Cell,
  { scope, count, carried }: Progress,
  sideline: Callable,
  then: CountedMove,
): Code {
  const at = scope.local(I32);
  const [remaining, movers, focus] = [scope.local(), scope.local(), scope.local()];
  const before = scope.movedTo(at.get);
  const visit = (child: Code, again: Label): Code => {
    const move = new PlayedMove(before, child);
    const arrival = (origin: Code, destination: Code): Code =>
      select(overlap(movers.get, origin), destination, NO_SQUARES);
    const counts = node.focusCapture ? i64.or(movers.get, i64.and(remaining.get, move.captured)) : movers.get;
    const survivors = minus(remaining.get, move.captured);
    const follow = [
      focus.set(i64.or(minus(survivors, movers.get), arrival(move.origin, move.destination))),
      when(castles(move.word), focus.set(i64.or(focus.get, arrival(move.target, bitOf(castledRookOf(move.word)))))),
      then({ scope: before, count, carried: focus.get }, child, movers.get),
    ];
    const passOver = [
      when(isNowhere(scope.positions.siblingOrNowhere(child)), remaining.set(survivors), at.set(child), branch(again)),
      sideline(child, count, survivors),
    ];
    return [
      move.load,
      movers.set(i64.and(remaining.get, i64.or(move.origin, select(castles(move.word), move.target, NO_SQUARES)))),
      // The first move of a path cannot wait.
      ifElse(VOID, any(counts), follow, when(count, passOver)),
    ];
  };
  return [
    at.set(scope.at),
    remaining.set(carried),
    block((stop) =>
      loop((again) => eachChild(scope, at.get, (child) => [visit(child, again), branchIf(stop, done.get)])),
    ),
  ];
}

function eachFocusMove(node: Path, done: Cell, progress: Progress, then: CountedMove): Code {
  if (!progress.scope.positions.branches) return seekFocusMoves(node, done, progress, () => NOTHING, then);
  const seek = walkFunction(progress, (here, self) => seekFocusMoves(node, done, here, self, then));
  return seek(progress.scope.at, progress.count, progress.carried);
}

function pathStep(
  node: Path,
  { cells, done }: Search,
  step: Step,
  progress: Progress,
  fail: Label,
  next: Continuation,
): Code {
  if (step.kind === 'testStep')
    return [
      cells.count.set(progress.count),
      testAll([step.filter], progress.scope, fail, (bound) => next({ ...progress, scope: bound }, fail)),
    ];

  const take = ({ scope, count, carried }: Progress, eachMove: EachMove, movers?: Code): Code => {
    const counted = scope.local(I32);
    const { save, restore } = atomicsCopy(node, scope, (part) => (part === 'value' ? scope.local() : scope.local(I32)));
    const goOn = (after: Scope, failed: Label): Code => [
      cells.count.set(counted.tee(i32.add(count, i32.const(1)))),
      testAll(step.dash.targets, after, failed, (bound) =>
        next({ scope: bound.with({ halves: undefined }), count: counted.get, carried }, failed),
      ),
    ];
    // A dash's operands may be read late, and must still see the count from before the move.
    const afterwards = (stop: Label): Code => [restore, cells.count.set(count), branchIf(stop, done.get)];
    return [
      cells.count.set(count),
      save,
      block((stop) =>
        eachFitting(step.dash, scope, eachMove, (after) => [block((failed) => goOn(after, failed)), afterwards(stop)], {
          movers,
        }),
      ),
    ];
  };
  if (hasFocus(node))
    return eachFocusMove(node, done, progress, (before, after, movers) => take(before, onlyMoveTo(after), movers));
  const { at, fn, positions } = progress.scope;
  if (!node.primary) return take(progress, movesFrom(progress.scope));
  return [
    branchIf(fail, positions.isTerminal(at)),
    held(fn, ahead(at), (after) => take(progress, onlyMoveTo(after)), I32),
  ];
}

/** The latest path of the game that succeeded. Its start is negative while there is none. */
function lastPathCells(unit: Unit): PathCells {
  const cells = newPathCells(unit);
  unit.resets.push(cells.start.set(i32.const(-1)));
  return cells;
}

function search(node: Path, scope: Scope, fail: Label, use: 'test' | 'value'): Code {
  const { unit } = scope;
  const remember = (cells: PathCells): Code => {
    const last = unit.once(lastPathCells);
    return [last.start.set(cells.start.get), last.end.set(cells.end.get), last.count.set(cells.count.get)];
  };
  return patternSearch(node, scope, fail, use, {
    step: (...parts) => pathStep(node, ...parts),
    endOf: (progress) => progress.scope.at,
    onWin: unit.analysis.remembersPaths ? remember : undefined,
  });
}

/** Reads the enclosing path or, outside any, the latest one that succeeded. */
function ofPath(read: (path: PathCells, scope: Scope, fail: Label) => Code) {
  return (_: Node, scope: Scope, fail: Label): Code => {
    if (scope.path) return read(scope.path, scope, fail);
    const last = scope.unit.once(lastPathCells);
    return [branchIf(fail, i32.lt(last.start.get, i32.const(0))), read(last, scope, fail)];
  };
}

export const path: Family = {
  tests: { path: (node, scope, fail) => drop(search(node, scope, fail, 'test')) },
  values: {
    path: (node, scope, fail) => search(node, scope, fail, 'value'),
    pathCount: ofPath(({ count }) => i64.extend(count.get)),
    pathStart: ofPath(({ start }) => i64.extend(start.get)),
    pathLastPosition: ofPath(({ end }, _, fail) => [
      branchIf(fail, i32.lt(end.get, i32.const(0))),
      i64.extend(end.get),
    ]),
    pathCountUnfocused: ofPath(({ start, count }, { at, positions: { ply } }) =>
      i64.narrow(i64.extend(i32.sub(i32.sub(ply(at), ply(start.get)), count.get))),
    ),
  },
};
