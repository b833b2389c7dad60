// What the bytes of the usual encodings mean, once unscrambled.
import type { Step } from '../../chess/attacks.ts';
import { BISHOP, KING, KNIGHT, PAWN, QUEEN, ROOK, type PieceType } from '../../chess/piece.ts';

/** Those between `nothing` and `branch` are unused, and passed over too. */
export const Code = {
  pass: 0,
  castleKingside: 9,
  castleQueenside: 10,
  /** A move in two more bytes follows. */
  word: 235,
  nothing: 236,
  /** The next move has an alternative, which comes when its line has ended. */
  branch: 254,
  endLine: 255,
} as const;

export const MEN_PER_KIND = 8;

const ray = (files: number, ranks: number): Step[] =>
  [1, 2, 3, 4, 5, 6, 7].map((distance) => [files * distance, ranks * distance]);
const STRAIGHT = [...ray(0, 1), ...ray(1, 0)];
const DIAGONAL = [...ray(1, 1), ...ray(1, -1)];

// prettier-ignore
const STEPS: Record<PieceType, Step[]> = {
  // The last two stand for castling.
  [KING]: [[0, 1], [1, 1], [1, 0], [1, -1], [0, -1], [-1, -1], [-1, 0], [-1, 1], [0, 0], [0, 0]],
  [QUEEN]: [...STRAIGHT, ...DIAGONAL],
  [ROOK]: STRAIGHT,
  [BISHOP]: DIAGONAL,
  [KNIGHT]: [[2, 1], [1, 2], [-1, 2], [-2, 1], [-2, -1], [-1, -2], [1, -2], [2, -1]],
  // Turned round for Black.
  [PAWN]: [[0, 1], [0, 2], [1, 1], [-1, 1]],
};

/** The men in the order of their codes, from 1. A type's second mention is the second man of that type. */
// prettier-ignore
const ORDER = [
  KING, QUEEN, ROOK, ROOK, BISHOP, BISHOP, KNIGHT, KNIGHT, ...Array<PieceType>(8).fill(PAWN),
  QUEEN, QUEEN, ROOK, BISHOP, KNIGHT,
];

/** By code: the type times MEN_PER_KIND, plus which man of that type. */
export const MAN = new Uint8Array(256);
/** By colour times 256, plus code: files in the low three bits and ranks in the next, both modulo 8. */
export const STEP = new Uint8Array(512);

let code = 1;
ORDER.forEach((type, index) => {
  const earlier = ORDER.slice(0, index).filter((other) => other === type).length;
  const sign = type === PAWN ? -1 : 1;
  for (const [files, ranks] of STEPS[type]) {
    MAN[code] = type * MEN_PER_KIND + earlier;
    STEP[code] = (files & 7) | ((ranks & 7) << 3);
    STEP[256 + code++] = ((sign * files) & 7) | (((sign * ranks) & 7) << 3);
  }
});
