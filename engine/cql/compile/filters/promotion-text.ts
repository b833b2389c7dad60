// A dash's promotion that is given as a string.
import { KNIGHT, QUEEN } from '../../../chess/piece.ts';
import { PROMOTION } from '../../../chess/move.ts';
import type { Code, Label } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import { lettersAllow } from '../../evaluate/filters/dashes.ts';
import type { PieceMask } from '../../syntax/piece-mask.ts';
import type { Node } from '../../syntax/tree.ts';
import { unless, valueOf } from '../emit.ts';
import { typeMask, TYPES } from '../runtime/bitboards.ts';
import { kindOf } from '../runtime/move-words.ts';
import type { Scope } from '../scope.ts';
import { remembered } from '../texts/call-outs.ts';
import type { PlayedMove } from './played-move.ts';

const PROMOTED = TYPES.filter((type) => type >= KNIGHT && type <= QUEEN);

export const promotionsIn = (letters: string): PieceMask =>
  typeMask(...PROMOTED.filter((type) => lettersAllow(letters, type)));

/** The string is worked out before the move, and only if that is a promotion. */
export function promotesByText(text: Node, move: PlayedMove, before: Scope, fail: Label): Code {
  const kinds = remembered(before.unit, 'promotions', [valueOf(text, before, fail)], (host) =>
    PROMOTED.reduce((bits, type) => bits | (Number(lettersAllow(host.text(0), type)) << (PROMOTION + type)), 0),
  );
  return [
    unless(fail, move.promotesTo(typeMask(...PROMOTED))),
    unless(fail, i32.and(i32.shr(i32.wrap(kinds), kindOf(move.word)), i32.const(1))),
  ];
}
