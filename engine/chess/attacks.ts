// Attack geometry. Line pieces walk their rays over the board: the scan has its own 64-bit tables, and here the
// alternatives (magic or hyperbola on split words) cost more code than they save.
import { BISHOP, colorOf, EMPTY, KING, KNIGHT, PAWN, ROOK, typeOf, type Piece } from './piece.ts';
import { SquareSet } from './square-set.ts';
import { NO_SQUARE, offsetSquare, type Square } from './square.ts';

export type Step = readonly [files: number, ranks: number];

/** The four orthogonal directions, then the four diagonal ones. `direction ^ 1` is the opposite. */
// prettier-ignore
export const DIRECTION_STEPS: readonly Step[] = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, 1], [-1, -1], [-1, 1], [1, -1]];
// prettier-ignore
const KNIGHT_STEPS: readonly Step[] = [[1, 2], [2, 1], [2, -1], [1, -2], [-1, -2], [-2, -1], [-2, 1], [-1, 2]];

export const NO_DIRECTION = -1;

const perSquare = <T>(make: (square: Square) => T): T[] => Array.from({ length: 64 }, (_, square) => make(square));

const leaps = (steps: readonly Step[]): SquareSet[] =>
  perSquare((square) => steps.reduce((set, step) => set.union(SquareSet.of(square).shift(...step)), SquareSet.EMPTY));

export const KNIGHT_ATTACKS: readonly SquareSet[] = leaps(KNIGHT_STEPS);
export const KING_ATTACKS: readonly SquareSet[] = leaps(DIRECTION_STEPS);
/** By colour, then square. */
export const PAWN_ATTACKS: readonly (readonly SquareSet[])[] = [1, -1].map((forward) =>
  leaps([
    [-1, forward],
    [1, forward],
  ]),
);

function walk(from: Square, step: Step): Square[] {
  const squares: Square[] = [];
  for (let next = offsetSquare(from, ...step); next !== NO_SQUARE; next = offsetSquare(next, ...step))
    squares.push(next);
  return squares;
}

/** By square, then direction: the squares out to the edge, nearest first. */
export const RAYS: readonly (readonly Square[])[][] = perSquare((from) =>
  DIRECTION_STEPS.map((step) => walk(from, step)),
);

/** What a rook, and a bishop, attacks on an empty board. */
export const ROOK_LINES: readonly SquareSet[] = perSquare((from) => SquareSet.from(RAYS[from].slice(0, 4).flat()));
export const BISHOP_LINES: readonly SquareSet[] = perSquare((from) => SquareSet.from(RAYS[from].slice(4).flat()));

const directions = new Int8Array(64 * 64).fill(NO_DIRECTION);
const betweens = new Array<SquareSet>(64 * 64).fill(SquareSet.EMPTY);
RAYS.forEach((rays, from) => {
  rays.forEach((ray, direction) => {
    let passed = SquareSet.EMPTY;
    for (const to of ray) {
      directions[from * 64 + to] = direction;
      betweens[from * 64 + to] = passed;
      passed = passed.with(to);
    }
  });
});

/** An index into DIRECTION_STEPS, or NO_DIRECTION if the squares share no line. */
export const directionBetween = (from: Square, to: Square): number => directions[from * 64 + to];

/** The squares strictly between two; none if they share no line. */
export const between = (from: Square, to: Square): SquareSet => betweens[from * 64 + to];

/** The squares that a piece on `from` attacks, up to and including the first man on each of its lines. */
export function pieceAttacks(piece: Piece, from: Square, board: Uint8Array): SquareSet {
  const type = typeOf(piece);
  if (piece === EMPTY) return SquareSet.EMPTY;
  if (type === PAWN) return PAWN_ATTACKS[colorOf(piece)][from];
  if (type === KNIGHT) return KNIGHT_ATTACKS[from];
  if (type === KING) return KING_ATTACKS[from];
  let lo = 0;
  let hi = 0;
  const lastDirection = type === ROOK ? 3 : 7;
  for (let direction = type === BISHOP ? 4 : 0; direction <= lastDirection; direction++) {
    const ray = RAYS[from][direction];
    for (let index = 0; index < ray.length; index++) {
      const square = ray[index];
      if (square < 32) lo |= 1 << square;
      else hi |= 1 << square;
      if (board[square] !== EMPTY) break;
    }
  }
  return new SquareSet(lo, hi);
}
