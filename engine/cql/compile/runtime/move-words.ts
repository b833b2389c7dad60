// Code that takes a stored move apart, as chess/move.ts does. Every `move` argument must be a local.
import { CASTLE_KINGSIDE } from '../../../chess/move.ts';
import type { Code } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import { GAMES, State } from './scratch.ts';

/** The move played from a position that is not the last. */
export const moveFromPosition = (at: Code): Code =>
  i32.load16(i32.add(State.moves.get, i32.shr(at, i32.const(5))), 0, GAMES);

export const kindOf = (move: Code): Code => i32.shr(move, i32.const(12));
export const hasKind = (move: Code, kind: number): Code => i32.eq(kindOf(move), i32.const(kind));
export const originOf = (move: Code): Code => i32.and(move, i32.const(63));
export const targetOf = (move: Code): Code => i32.and(i32.shr(move, i32.const(6)), i32.const(63));
export const castles = (move: Code): Code => i32.eq(i32.shr(move, i32.const(13)), i32.const(CASTLE_KINGSIDE >> 1));

const onOwnRank = (move: Code, file: Code): Code => i32.or(i32.and(move, i32.const(56)), file);
const queenside = (move: Code): Code => i32.and(kindOf(move), i32.const(1));

export const castledKingOf = (move: Code): Code =>
  onOwnRank(move, i32.sub(i32.const(6), i32.shl(queenside(move), i32.const(2))));
export const castledRookOf = (move: Code): Code =>
  onOwnRank(move, i32.sub(i32.const(5), i32.shl(queenside(move), i32.const(1))));
export const victimOf = (move: Code): Code => onOwnRank(move, i32.and(targetOf(move), i32.const(7)));
