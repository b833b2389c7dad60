// The depth-first walk that `line` and `path` share. Each step holds the rest of the pattern within its loop over the
// moves, and each repetition is a recursive function.
import { block, branchIf, I32, I64, leave, NOTHING, VOID, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Callable, Cell } from '../../../wasm/module-builder.ts';
import type { Pattern } from '../../syntax/tree.ts';
import { isNowhere } from '../positions/positions.ts';
import type { Scope } from '../scope.ts';

export type Step = Extract<Pattern, { kind: 'testStep' | 'moveStep' }>;
type Repeat = Extract<Pattern, { kind: 'repeat' }>;

/** How far a walk has come. Everything in it is cheap to repeat. */
export interface Progress {
  scope: Scope;
  /** An i32: the positions of a line, or the moves of a path, so far. */
  count: Code;
  /** An i64: the last position that a line has tested, or the squares of a path's focus pieces. */
  carried: Code;
}

/** The rest of the pattern. It is written out once, and may branch to `fail` when it has nothing more to try. */
export type Continuation = (progress: Progress, fail: Label) => Code;

export interface Walk {
  step(step: Step, progress: Progress, fail: Label, next: Continuation): Code;
  /** Not 0 once the search need not go on. */
  done: Cell;
  /** If coming back to a place can find nothing new: the mark for places that have been tried. */
  serial?: Code;
}

/** The fewest counted steps that these items take. */
export function shortest(items: Pattern[], counts: Step['kind']): number {
  return items.reduce((sum, item) => {
    if (item.kind === 'repeat') return sum + item.min * shortest([item.item], counts);
    return sum + (item.kind === 'group' ? shortest(item.items, counts) : Number(item.kind === counts));
  }, 0);
}

export function repeatsOf(items: Pattern[]): Repeat[] {
  return items.flatMap((item) =>
    item.kind === 'repeat' ? [item, ...repeatsOf([item.item])] : item.kind === 'group' ? repeatsOf(item.items) : [],
  );
}

export function walkPattern(walk: Walk, items: Pattern[], progress: Progress, fail: Label, then: Continuation): Code {
  if (items.length === 0) return then(progress, fail);
  const [item, ...rest] = items;
  const next: Continuation = (further, failed) => walkPattern(walk, rest, further, failed, then);
  if (item.kind === 'group') return walkPattern(walk, item.items, progress, fail, next);
  return item.kind === 'repeat' ? repeat(walk, item, progress, next) : walk.step(item, progress, fail, next);
}

/** A function that takes a walk's progress, and can call itself with another. */
export function walkFunction({ scope }: Progress, body: (here: Progress, self: Callable) => Code): Callable {
  return scope.unit.module.addFunction([I32, I32, I64], VOID, (fn) => {
    const [at, count, carried] = fn.params.map((param) => param.get);
    return body({ scope: scope.movedTo(at).with({ fn }), count, carried }, fn.call);
  });
}

function repeat(walk: Walk, { item, min, max }: Repeat, entry: Progress, then: Continuation): Code {
  const { unit } = entry.scope;
  const rounds = unit.module.addGlobal(I32);
  const counted = min > 0 || max < Infinity;
  const atLeast = (least: number): Code =>
    least === 0 ? i32.const(1) : i32.ge(rounds.get, i32.const(Math.min(least, 2 ** 30)));
  const mark = max === Infinity && walk.serial ? unit.markRow() : undefined;
  // Within a repetition whose own count still matters, the same place is not the same state.
  const inner = min <= 1 && max === Infinity ? walk : { ...walk, serial: undefined };

  const call = walkFunction(entry, (here, self) => {
    const { count } = here;
    const { at } = here.scope;
    const again: Continuation = (further) => withRounds(further, i32.add(rounds.get, i32.const(1)), self);
    const once = (serial: Code, { get, set }: Cell): Code =>
      when(
        i32.and(atLeast(min), i32.ne(count, i32.const(0)), i32.eqz(isNowhere(at))),
        when(i64.eq(get, serial), leave()),
        set(serial),
      );
    return [
      unit.tick,
      mark && walk.serial ? once(walk.serial, mark(at)) : NOTHING,
      when(
        atLeast(min),
        block((failed) => then(here, failed)),
        when(walk.done.get, leave()),
      ),
      block((failed) => [
        max < Infinity ? branchIf(failed, atLeast(max)) : NOTHING,
        walkPattern(inner, [item], here, failed, again),
      ]),
    ];
  });

  function withRounds({ scope, count, carried }: Progress, value: Code, callee: Callable): Code {
    if (!counted) return callee(scope.at, count, carried);
    const saved = scope.local(I32);
    return [saved.set(rounds.get), rounds.set(value), callee(scope.at, count, carried), rounds.set(saved.get)];
  }

  return withRounds(entry, i32.const(0), call);
}
