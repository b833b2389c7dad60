// `attacks` and `attackedby`. Only the kinds of piece that a set can hold get any code, and since "sees" is symmetric,
// each loop runs over whichever of the two sets is likely to be smaller.
import { BLACK, KING, KNIGHT, makePiece, opposite, PAWN, QUEEN, WHITE, type Color } from '../../../chess/piece.ts';
import { NOTHING, select, when, type Code } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import type { PieceMask } from '../../syntax/piece-mask.ts';
import { holdSet } from '../emit.ts';
import { meet, shapeOf } from '../plan/shapes.ts';
import { holding, occupied } from '../positions/board.ts';
import { KING_LEAP, KNIGHT_LEAP, LINE_KINDS, pawnLeap, type Leap, type LineKind } from '../runtime/attacks.ts';
import {
  forEachSquare,
  gather,
  held,
  lookUp,
  lowestSquare,
  NO_SQUARES,
  overlap,
  shift,
  typeMask,
  union,
} from '../runtime/bitboards.ts';
import type { Operand, Scope } from '../scope.ts';

/** Up to this size, a set is usually on none of a square's lines, which is quicker to see than the attacks. */
const SPARSE = 4;

/** The squares of `set` that see one of `other` in some way. */
type Sight = (scope: Scope, set: Operand, other: Operand) => Code;

/** `outward` is the leap from `set`, and `inward` the leap back. */
function leaping(outward: Leap, inward: Leap): Sight {
  return ({ fn }, set, other) => {
    if (other.shape.single) return i64.and(set.code, lookUp(inward.table, lowestSquare(other.code)));
    if (set.shape.single)
      return select(overlap(lookUp(outward.table, lowestSquare(set.code)), other.code), set.code, NO_SQUARES);
    return i64.and(set.code, inward.spread(fn, other.code));
  };
}

function sliding(kind: LineKind): Sight {
  return ({ fn, at }, set, other) => {
    const [walked, sought] = set.shape.size < other.shape.size ? [set, other] : [other, set];
    return gather(fn, (add) =>
      forEachSquare(fn, walked.code, (square, bit) => {
        const seen = i64.and(kind.attacks(square, occupied(at)), sought.code);
        const step = add(walked === set ? select(i64.eqz(seen), NO_SQUARES, bit) : seen);
        return sought.shape.size > SPARSE ? step : when(overlap(lookUp(kind.lines, square), sought.code), step);
      }),
    );
  };
}

/** For each way of attacking: who does, how attackers see their targets, and how targets see their attackers. */
const WAYS: { pieces: PieceMask; outward: Sight; inward: Sight }[] = [
  ...([WHITE, BLACK] as Color[]).map((color) => ({
    pieces: 1 << makePiece(color, PAWN),
    outward: leaping(pawnLeap(color), pawnLeap(opposite(color))),
    inward: leaping(pawnLeap(opposite(color)), pawnLeap(color)),
  })),
  ...[
    { pieces: typeMask(KNIGHT), sight: leaping(KNIGHT_LEAP, KNIGHT_LEAP) },
    { pieces: typeMask(KING), sight: leaping(KING_LEAP, KING_LEAP) },
    ...LINE_KINDS.map((kind) => ({ pieces: typeMask(kind.type, QUEEN), sight: sliding(kind) })),
  ].map(({ pieces, sight }) => ({ pieces, outward: sight, inward: sight })),
];

/** Narrows a set to some pieces, at no cost if it holds no others. */
export function restricted(scope: Scope, set: Operand, pieces: PieceMask, use: (set: Operand) => Code): Code {
  if ((set.shape.pieces & ~pieces) === 0) return use(set);
  // Colour need not be tested if the set has only one.
  const widened = pieces | (pieces >> 8) | ((pieces & 0xfe) << 8);
  const tested = set.shape.pieces & widened & ~pieces ? pieces : widened;
  return holdSet(scope, i64.and(set.code, holding(scope.at, tested)), meet(set.shape, shapeOf(pieces)), use);
}

function eachWay(
  scope: Scope,
  attackers: Operand,
  relate: (way: (typeof WAYS)[number], attackers: Operand) => Code,
): Code {
  const ways = WAYS.filter(({ pieces }) => attackers.shape.pieces & pieces);
  return union(ways.map((way) => restricted(scope, attackers, way.pieces, (some) => relate(way, some))));
}

export const attacking = (scope: Scope, attackers: Operand, targets: Operand): Code =>
  eachWay(scope, attackers, (way, some) => way.outward(scope, some, targets));

export const attacked = (scope: Scope, targets: Operand, attackers: Operand): Code =>
  eachWay(scope, attackers, (way, some) => way.inward(scope, targets, some));

/** Counting further costs more than it saves. */
const MOST_COUNTED = 3;

/** Holds at least those of the targets that so many of the attackers attack. */
export function attackedOften(scope: Scope, targets: Operand, attackers: Operand, times: number): Code {
  if (times < 2) return attacked(scope, targets, attackers);
  const { at, fn } = scope;
  const atLeast = Array.from({ length: Math.min(times, MOST_COUNTED) }, () => scope.local());
  const count = (attacks: Code): Code =>
    held(fn, attacks, (set) =>
      atLeast
        .map((level, index) => level.set(i64.or(level.get, i64.and(set, atLeast[index - 1]?.get ?? targets.code))))
        .reverse(),
    );
  const those = (pieces: PieceMask, use: (men: Code) => Code): Code =>
    attackers.shape.pieces & pieces ? restricted(scope, attackers, pieces, ({ code }) => use(code)) : NOTHING;
  const each = (pieces: PieceMask, attacks: (square: Code) => Code): Code =>
    those(pieces, (men) => forEachSquare(fn, men, (square) => count(attacks(square))));
  return [
    atLeast.map((level) => level.set(NO_SQUARES)),
    ([WHITE, BLACK] as Color[]).map((color) =>
      those(1 << makePiece(color, PAWN), (pawns) =>
        [-1, 1].map((files) => count(shift(pawns, files, color === WHITE ? 1 : -1))),
      ),
    ),
    each(typeMask(KNIGHT), (square) => lookUp(KNIGHT_LEAP.table, square)),
    each(typeMask(KING), (square) => lookUp(KING_LEAP.table, square)),
    LINE_KINDS.map((kind) => each(typeMask(kind.type, QUEEN), (square) => kind.attacks(square, occupied(at)))),
    atLeast[atLeast.length - 1].get,
  ];
}
