// All but STARS are by a pair of squares, `from * 64 + to`. Sets of squares are two words.
import { between, BISHOP_LINES, KNIGHT_ATTACKS, pieceAttacks, RAYS, ROOK_LINES } from '../../chess/attacks.ts';
import { BLACK, makePiece, PAWN, PIECES, typeOf, WHITE } from '../../chess/piece.ts';
import { SquareSet } from '../../chess/square-set.ts';

/** A bit for each piece that attacks so on an empty board. */
export const ATTACKERS = new Uint16Array(64 * 64);
/** The same for moves that take nothing. */
export const WALKERS = new Uint16Array(64 * 64);
export const BETWEEN = new Int32Array(64 * 64 * 2);
/** The rest of the line, past the second square. */
export const BEYOND = new Int32Array(64 * 64 * 2);
/** By square: all from which some piece could attack it. */
export const STARS = new Int32Array(64 * 2);

let areFilled = false;

/** Put off until a database is read, since every thread that reads PGN loads this file too. */
export function fillTables(): void {
  if (areFilled) return;
  areFilled = true;
  const empty = new Uint8Array(64);
  const store = (table: Int32Array, index: number, { lo, hi }: SquareSet): void => table.set([lo, hi], index * 2);
  RAYS.forEach((rays, from) => {
    for (const piece of PIECES) {
      for (const to of pieceAttacks(piece, from, empty).toArray()) {
        ATTACKERS[from * 64 + to] |= 1 << piece;
        if (typeOf(piece) !== PAWN) WALKERS[from * 64 + to] |= 1 << piece;
      }
    }
    // The first two directions are up and down.
    for (const color of [WHITE, BLACK] as const) {
      const steps = from >> 3 === (color === WHITE ? 1 : 6) ? 2 : 1;
      for (const to of rays[color].slice(0, steps)) WALKERS[from * 64 + to] |= 1 << makePiece(color, PAWN);
    }
    for (const ray of rays) {
      ray.forEach((to, index) => {
        store(BETWEEN, from * 64 + to, between(from, to));
        store(BEYOND, from * 64 + to, SquareSet.from(ray.slice(index + 1)));
      });
    }
    store(STARS, from, ROOK_LINES[from].union(BISHOP_LINES[from]).union(KNIGHT_ATTACKS[from]));
  });
}
