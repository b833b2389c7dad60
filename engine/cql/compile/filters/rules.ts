// Check, mate and stalemate.
import { NULL_MOVE } from '../../../chess/move.ts';
import { branchIf, I32, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { MatePicture } from '../../syntax/tree.ts';
import { inCheck } from '../runtime/attacks.ts';
import { ALL_SQUARES, held } from '../runtime/bitboards.ts';
import { Generate } from '../runtime/generate-moves.ts';
import { hasKind, moveFromPosition } from '../runtime/move-words.ts';
import { State } from '../runtime/scratch.ts';
import type { Scope } from './scope.ts';
import { orEmpty } from './sets.ts';
import { unless } from './tests.ts';

export const EVERY_KIND_OF_MOVE = Generate.ordinary | Generate.enPassant | Generate.short | Generate.long;

/** An i32: the number of generated moves. */
export function generate({ fn, at, unit }: Scope, from: Code, to: Code, kinds: number): Code {
  const count = unit.imports.generateMoves(at, from, to, i32.const(kinds));
  return held(fn, count, (moves) => [when(i32.lt(moves, i32.const(0)), unit.giveUp), moves], I32);
}

export const checkTest = ({ fn, at }: Scope, fail: Label): Code => unless(fail, inCheck(fn, at));

export function endingTest(ending: 'mate' | 'stalemate', scope: Scope, fail: Label): Code {
  const { fn, at } = scope;
  return [
    // The game's own next move is a legal one, unless it is a null move.
    when(i32.lt(at, State.last.get), unless(fail, hasKind(moveFromPosition(at), NULL_MOVE))),
    ending === 'mate' ? checkTest(scope, fail) : branchIf(fail, inCheck(fn, at)),
    branchIf(fail, generate(scope, ALL_SQUARES, ALL_SQUARES, EVERY_KIND_OF_MOVE | Generate.legal)),
  ];
}

/** Mates are rare enough for the evaluator's own code to judge their purity. */
export function matePicture(node: MatePicture, scope: Scope): Code {
  const { at, unit } = scope;
  const index = i32.const(unit.pictures.push(node) - 1);
  return orEmpty((fail) => [
    endingTest(node.ending, scope, fail),
    unit.imports.matePicture(at, unit.imports.passedSquare(at), index),
  ]);
}
