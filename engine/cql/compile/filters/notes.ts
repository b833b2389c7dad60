// What the input says at a position besides its move: comments, NAGs, clocks and evaluations; and the halfmove clock.
import { PAWN } from '../../../chess/piece.ts';
import { EvalCell, MATE_SCORE } from '../../../packed/layout.ts';
import { block, branch, branchIf, I32, select, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { HasNag, Node } from '../../syntax/tree.ts';
import type { Family } from '../emit.ts';
import { occupied, ofType } from '../positions/board.ts';
import { isFirst } from '../positions/positions.ts';
import { eachAncestor } from '../positions/walks.ts';
import { held } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { EMPTY_TEXT } from '../texts/heap.ts';
import { Comment } from '../texts/memory.ts';
import { noted, wantedNags } from '../texts/notes.ts';
import { inputValue } from './tags.ts';

const [ZERO, ONE] = [i64.const(0), i64.const(1)];

function originalComment(_: Node, scope: Scope, fail: Label): Code {
  return held(scope.fn, noted(scope, 'comment'), (comment) => [
    branchIf(fail, i32.or(i64.eqz(comment), i64.eq(comment, i64.const(EMPTY_TEXT | Comment.flag)))),
    comment,
  ]);
}

function hasNag({ nag }: HasNag, scope: Scope, fail: Label): Code {
  const bit = scope.unit.once(wantedNags).indexOf(nag);
  return bit < 0
    ? scope.unit.giveUp
    : branchIf(fail, i64.eqz(i64.and(noted(scope, 'nags'), i64.const(1n << BigInt(bit)))));
}

const cellOf = (field: 'clock' | 'eval', scope: Scope, fail: Label): Code =>
  held(scope.fn, noted(scope, field), (stored) => [branchIf(fail, i64.eqz(stored)), i64.sub(stored, ONE)]);

function evaluation(_: Node, scope: Scope, fail: Label): Code {
  return held(scope.fn, cellOf('eval', scope, fail), (cell) => {
    const has = (flag: number): Code => i32.and(i32.wrap(cell), i32.const(flag));
    const size = i64.shr(cell, i64.const(EvalCell.shift));
    return held(scope.fn, select(has(EvalCell.mate), i64.sub(i64.const(MATE_SCORE), size), size), (score) =>
      select(has(EvalCell.forBlack), i64.sub(ZERO, score), score),
    );
  });
}

function halfmoveClock(node: Node, scope: Scope, fail: Label): Code {
  const [plies, before] = [scope.local(), scope.local(I32)];
  const atStart = inputValue({ filter: node, use: 'value', sources: ['FEN'] }, scope, fail);
  const countBack = (done: Label): Code =>
    eachAncestor(scope, scope.at, (at) => [
      when(isFirst(at), plies.set(i64.add(plies.get, atStart)), branch(done)),
      before.set(scope.positions.parent(at)),
      branchIf(done, i64.ne(ofType(at, PAWN), ofType(before.get, PAWN))),
      branchIf(done, i64.ne(i64.popcount(occupied(at)), i64.popcount(occupied(before.get)))),
      plies.set(i64.add(plies.get, ONE)),
    ]);
  return [plies.set(ZERO), block(countBack), plies.get];
}

export const notes: Family = {
  tests: { hasNag },
  values: { originalComment, evaluation, clock: (_, scope, fail) => cellOf('clock', scope, fail), halfmoveClock },
};
