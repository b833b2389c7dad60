// Attacks, rays and pins between sets of squares.
import { between, RAYS } from '../../chess/attacks.ts';
import { BISHOP, BLACK, colorOf, EMPTY, QUEEN, ROOK, typeOf, WHITE, type Piece } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import { SquareSet } from '../../chess/square-set.ts';
import type { Square } from '../../chess/square.ts';

export function unionOver(set: SquareSet, squaresFor: (square: Square) => SquareSet): SquareSet {
  let union = SquareSet.EMPTY;
  for (let rest = set; !rest.isEmpty(); rest = rest.withoutFirst()) union = union.union(squaresFor(rest.first()));
  return union;
}

export function squaresWhere(set: SquareSet, test: (square: Square) => boolean): SquareSet {
  let passing = SquareSet.EMPTY;
  for (let rest = set; !rest.isEmpty(); rest = rest.withoutFirst()) {
    const square = rest.first();
    if (test(square)) passing = passing.with(square);
  }
  return passing;
}

const attackersOf = (board: Position, square: Square): SquareSet =>
  board.attackers(square, WHITE).union(board.attackers(square, BLACK));

/** The squares of `sources` whose man attacks one of `targets`. Like the next, it works from the smaller side. */
export function attacking(board: Position, sources: SquareSet, targets: SquareSet): SquareSet {
  const men = sources.intersect(board.occupied());
  if (targets.size() < men.size()) return men.intersect(unionOver(targets, (square) => attackersOf(board, square)));
  return squaresWhere(men, (square) => board.attacksFrom(square).intersects(targets));
}

export function attackedBy(board: Position, targets: SquareSet, sources: SquareSet): SquareSet {
  const men = sources.intersect(board.occupied());
  if (targets.size() < men.size()) return squaresWhere(targets, (square) => attackersOf(board, square).intersects(men));
  return targets.intersect(unionOver(men, (square) => board.attacksFrom(square)));
}

export const squaresBetween = (left: SquareSet, right: SquareSet): SquareSet =>
  unionOver(left, (from) => unionOver(right, (to) => between(from, to)));

/** Whether this is a line piece that moves in a direction, given as an index into DIRECTION_STEPS. */
export function slides(piece: Piece, direction: number): boolean {
  const type = typeOf(piece);
  return type === QUEEN || type === (direction < 4 ? ROOK : BISHOP);
}

export const linePieces = (board: Position): SquareSet =>
  board.ofType(QUEEN).union(board.ofType(ROOK)).union(board.ofType(BISHOP));

/**
 * The last squares of the rays from `start` in one direction through `sets[1]`, `sets[2]` and so on. Bit `n` of
 * `reached` says that some ray has met `sets[n]`, and only empty squares since.
 */
export function rayEnds(board: Position, start: Square, direction: number, sets: readonly SquareSet[]): SquareSet {
  const last = sets.length - 1;
  // A ray has at most eight squares.
  if (last > 7) return SquareSet.EMPTY;
  let ends = SquareSet.EMPTY;
  let reached = 1;
  for (const square of RAYS[start][direction]) {
    let reachedHere = 0;
    for (let index = 1; index <= last; index++) {
      if (reached & (1 << (index - 1)) && sets[index].has(square)) reachedHere |= 1 << index;
    }
    if (reachedHere >> last) ends = ends.with(square);
    reached = board.board[square] === EMPTY ? reached | reachedHere : reachedHere;
    if (reached === 0) break;
  }
  return ends;
}

const RAY_SETS = RAYS.map((rays) => rays.map((ray) => SquareSet.from(ray)));

export interface Pins {
  from: SquareSet;
  through: SquareSet;
  to: SquareSet;
}

/** The squares in each role of all pins whose three squares lie in the given sets. */
export function findPins(board: Position, allowed: Pins): Pins {
  const pins = { from: SquareSet.EMPTY, through: SquareSet.EMPTY, to: SquareSet.EMPTY };
  for (const from of allowed.from.intersect(linePieces(board)).toArray()) {
    const pinner = board.board[from];
    const isEnemy = (piece: Piece): boolean => colorOf(piece) !== colorOf(pinner);
    for (let direction = 0; direction < 8; direction++) {
      if (!slides(pinner, direction) || !RAY_SETS[from][direction].intersects(allowed.to)) continue;
      const ray = RAYS[from][direction];
      let index = 0;
      while (index < ray.length && board.board[ray[index]] === EMPTY) index++;
      const through = ray[index];
      if (index === ray.length || !isEnemy(board.board[through]) || !allowed.through.has(through)) continue;
      for (let piece = EMPTY; piece === EMPTY && ++index < ray.length;) {
        piece = board.board[ray[index]];
        if (!allowed.to.has(ray[index]) || (piece !== EMPTY && !isEnemy(piece))) continue;
        pins.from = pins.from.with(from);
        pins.through = pins.through.with(through);
        pins.to = pins.to.with(ray[index]);
      }
    }
  }
  return pins;
}
