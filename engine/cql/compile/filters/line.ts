// `line`. Its progress stands at the position that the next step will test, which may be NOWHERE.
import { block, branchIf, drop, I32, loop, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { childrenOf } from '../../syntax/children.ts';
import type { Line, Node } from '../../syntax/tree.ts';
import { testAll, unless, type Family } from '../emit.ts';
import { isNowhere } from '../positions/positions.ts';
import type { Scope } from '../scope.ts';
import { patternSearch } from './pattern-search.ts';
import type { Continuation, Progress, Step } from './pattern-walk.ts';

/** Whether a filter holds a `move` that a forward line ties to one move. With `strayed`, only within a dash or path. */
function holdsTiedMove(node: Node, strayed = false): boolean {
  if (node.kind === 'at' || node.kind === 'find' || node.kind === 'echo' || node.kind === 'line') return false;
  if (node.kind === 'speculation') return holdsTiedMove(node.move, strayed);
  if (node.kind === 'move' && node.source === 'previous') return false;
  if (node.kind === 'move' && node.source === 'next' && !strayed) return true;
  return childrenOf(node).some((child) =>
    holdsTiedMove(child, strayed && node.kind !== 'dash' && node.kind !== 'path'),
  );
}

/** Runs the body for each position that the line may go on to from here, or if there is none, once for NOWHERE. */
function eachOnward(node: Line, scope: Scope, from: Code, done: Cell, body: (at: Code) => Code): Code {
  const { positions } = scope;
  const at = scope.local(I32);
  const toSibling = at.tee(positions.siblingOrNowhere(at.get));
  const visit = body(at.get);
  return [
    at.set(node.backward ? positions.parentOrNowhere(from) : positions.childOrNowhere(from)),
    node.branch === 'secondary' ? drop(toSibling) : NOTHING,
    positions.branches && !node.backward && node.branch !== 'primary'
      ? loop((again) => [visit, branchIf(again, i32.eqz(i32.or(isNowhere(toSibling), done.get)))])
      : visit,
  ];
}

function lineStep(node: Line, done: Cell, step: Step, progress: Progress, fail: Label, next: Continuation): Code {
  const scope = progress.scope.detached();
  const { at, positions, unit } = scope;
  const filter = step.kind === 'testStep' ? step.filter : step.dash;
  const count = scope.local(I32);
  const goOn = (bound: Scope, child: Code): Code => {
    const reach = (there: Code): Code =>
      block((failed) =>
        next({ scope: bound.detached().movedTo(there), count: count.get, carried: i64.extend(at) }, failed),
      );
    return [
      count.set(i32.add(progress.count, i32.const(1))),
      node.singleColor ? eachOnward(node, scope, child, done, reach) : reach(child),
    ];
  };
  // Where there is no choice of moves, a tie shows only in the moves that it hides.
  const hasChoice = positions.branches || node.branch === 'secondary';
  if (node.backward || unit.options.noLinearize || !holdsTiedMove(filter, !hasChoice)) {
    return [
      branchIf(fail, isNowhere(at)),
      testAll([filter], scope, fail, (bound) => eachOnward(node, scope, at, done, (child) => goOn(bound, child))),
    ];
  }
  const tie = { child: unit.module.addGlobal(I32), strayed: false };
  return [
    branchIf(fail, isNowhere(at)),
    eachOnward(node, scope, at, done, (child) =>
      block((failed) => [
        node.branch === 'secondary' ? when(isNowhere(child), unless(failed, positions.isTerminal(at))) : NOTHING,
        tie.child.set(child),
        testAll([filter], scope.with({ tie }), failed, (bound) => goOn(bound, child)),
      ]),
    ),
  ];
}

const search = (node: Line, scope: Scope, fail: Label, use: 'test' | 'value'): Code =>
  patternSearch(node, scope, fail, use, {
    step: ({ done }, ...parts) => lineStep(node, done, ...parts),
    endOf: ({ carried }) => i32.wrap(carried),
  });

export const line: Family = {
  tests: { line: (node, scope, fail) => drop(search(node, scope, fail, 'test')) },
  values: { line: (node, scope, fail) => search(node, scope, fail, 'value') },
};
