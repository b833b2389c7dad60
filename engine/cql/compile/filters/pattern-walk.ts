// The depth-first walk that `line` and `path` share. A game without variations offers no choice but how often to
// repeat, so steps run straight on, and each repetition is a recursive function.
import { block, branchIf, I32, I64, leave, NOTHING, VOID, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import type { Pattern } from '../../syntax/tree.ts';
import type { Scope } from './scope.ts';

export type Step = Extract<Pattern, { kind: 'testStep' | 'moveStep' }>;
type Repeat = Extract<Pattern, { kind: 'repeat' }>;

/** How far a walk has come. Everything in it is cheap to repeat. */
export interface Progress {
  scope: Scope;
  /** An i32: the positions of a line, or the moves of a path, so far. */
  count: Code;
  /** The squares of the focus pieces. */
  focus: Code;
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

function repeat(walk: Walk, { item, min, max }: Repeat, entry: Progress, then: Continuation): Code {
  const { unit } = entry.scope;
  const rounds = unit.module.addGlobal(I32);
  const counted = min > 0 || max < Infinity;
  const atLeast = (least: number): Code =>
    least === 0 ? i32.const(1) : i32.ge(rounds.get, i32.const(Math.min(least, 2 ** 30)));
  const mark = max === Infinity && walk.serial ? unit.markRow() : undefined;
  // Within a repetition whose own count still matters, the same place is not the same state.
  const inner = min <= 1 && max === Infinity ? walk : { ...walk, serial: undefined };

  const call = unit.module.addFunction([I32, I32, I64], VOID, (fn) => {
    const [at, count, focus] = fn.params.map((param) => param.get);
    const here: Progress = { scope: entry.scope.movedTo(at).with({ fn }), count, focus };
    const again: Continuation = (further) => withRounds(further, i32.add(rounds.get, i32.const(1)), fn.call);
    const once = (serial: Code, { get, set }: Cell): Code =>
      when(i32.and(atLeast(min), i32.ne(count, i32.const(0))), when(i64.eq(get, serial), leave()), set(serial));
    return [
      unit.tick,
      // A line can stand up to two positions outside the game.
      mark && walk.serial ? once(walk.serial, mark(i32.add(at, i32.const(128)))) : NOTHING,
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

  function withRounds({ scope, count, focus }: Progress, value: Code, callee: typeof call): Code {
    if (!counted) return callee(scope.at, count, focus);
    const saved = scope.local(I32);
    return [saved.set(rounds.get), rounds.set(value), callee(scope.at, count, focus), rounds.set(saved.get)];
  }

  return withRounds(entry, i32.const(0), call);
}
