// Code that takes a stored move apart, as chess/move.ts does. Every `move` argument must be a local.
import { CASTLE_KINGSIDE } from '../../../chess/move.ts';
import { select, type Code } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';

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

/** Where the piece lands; in castling, the king. */
export const destinationOf = (move: Code): Code => select(castles(move), castledKingOf(move), targetOf(move));
