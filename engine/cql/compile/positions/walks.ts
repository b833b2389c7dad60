// Loops over the positions of a game. Without variations, a loop over children is no loop.
import {
  block,
  branch,
  branchIf,
  I32,
  loop,
  select,
  when,
  whileLoop,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import { ahead, FIRST, isNowhere, type Positions } from './positions.ts';

export interface Walker {
  fn: FunctionBuilder;
  positions: Positions;
}

/** Runs the body for the position after each move from here. It may branch to `next`. */
export function eachChild({ fn, positions }: Walker, at: Code, body: (child: Code, next: Label) => Code): Code {
  const child = fn.local(I32);
  const visit = block((next) => body(child.get, next));
  return when(
    i32.eqz(positions.isTerminal(at)),
    child.set(ahead(at)),
    positions.branches
      ? loop((again) => [visit, branchIf(again, i32.eqz(isNowhere(child.tee(positions.siblingOrNowhere(child.get)))))])
      : visit,
  );
}

/** A position and its descendants, in the order of their ids. */
export function eachDescendant({ fn, positions }: Walker, from: Code, body: (at: Code) => Code): Code {
  const [at, end] = [fn.local(I32), fn.local(I32)];
  return [
    at.set(from),
    end.set(positions.lastDescendant(at.get)),
    loop((again) => [body(at.get), branchIf(again, i32.le(at.tee(positions.following(at.get)), end.get))]),
  ];
}

/** A position and its ancestors, the latest first. */
export function eachAncestor({ fn, positions }: Walker, from: Code, body: (at: Code) => Code): Code {
  const at = fn.local(I32);
  return [
    at.set(from),
    loop((again) => [body(at.get), when(i32.ne(at.get, FIRST), at.set(positions.parent(at.get)), branch(again))]),
  ];
}

export function commonAncestor({ fn, positions }: Walker, left: Code, right: Code): Code {
  const earlier = select(i32.lt(left, right), left, right);
  if (!positions.branches) return earlier;
  const [ancestor, later] = [fn.local(I32), fn.local(I32)];
  return [
    ancestor.set(earlier),
    later.set(select(i32.lt(left, right), right, left)),
    whileLoop(i32.lt(positions.lastDescendant(ancestor.get), later.get), ancestor.set(positions.parent(ancestor.get))),
    ancestor.get,
  ];
}
