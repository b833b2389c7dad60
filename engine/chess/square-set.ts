import { NO_SQUARE, type Square } from './square.ts';

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The index of the lowest set bit of a word that is not 0. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/** An immutable set of squares, as two signed 32-bit words because BigInt is slow: a1–h4 and a5–h8. */
export class SquareSet {
  static readonly EMPTY = new SquareSet(0, 0);
  static readonly ALL = new SquareSet(-1, -1);
  static readonly DARK = new SquareSet(0xaa55aa55, 0xaa55aa55);
  static readonly LIGHT = new SquareSet(0x55aa55aa, 0x55aa55aa);

  declare readonly lo: number;
  declare readonly hi: number;

  constructor(lo: number, hi: number) {
    this.lo = lo | 0;
    this.hi = hi | 0;
  }

  static of(square: Square): SquareSet {
    return SINGLES[square];
  }

  static from(squares: Iterable<Square>): SquareSet {
    let set = SquareSet.EMPTY;
    for (const square of squares) set = set.with(square);
    return set;
  }

  static file(file: number): SquareSet {
    return new SquareSet(0x01010101 << file, 0x01010101 << file);
  }

  static rank(rank: number): SquareSet {
    return rank < 4 ? new SquareSet(0xff << (rank * 8), 0) : new SquareSet(0, 0xff << (rank * 8));
  }

  isEmpty(): boolean {
    return (this.lo | this.hi) === 0;
  }

  size(): number {
    return countBits(this.lo) + countBits(this.hi);
  }

  has(square: Square): boolean {
    return ((square < 32 ? this.lo : this.hi) & (1 << square)) !== 0;
  }

  /** The first square in board order, or NO_SQUARE. */
  first(): Square {
    if (this.lo !== 0) return lowestBit(this.lo);
    return this.hi !== 0 ? 32 + lowestBit(this.hi) : NO_SQUARE;
  }

  /** The square of a set that has exactly one, otherwise NO_SQUARE. */
  single(): Square {
    return this.size() === 1 ? this.first() : NO_SQUARE;
  }

  withoutFirst(): SquareSet {
    const { lo, hi } = this;
    return lo !== 0 ? new SquareSet(lo & (lo - 1), hi) : new SquareSet(0, hi & (hi - 1));
  }

  with(square: Square): SquareSet {
    return this.union(SINGLES[square]);
  }

  without(square: Square): SquareSet {
    return this.minus(SINGLES[square]);
  }

  union(other: SquareSet): SquareSet {
    return new SquareSet(this.lo | other.lo, this.hi | other.hi);
  }

  intersect(other: SquareSet): SquareSet {
    return new SquareSet(this.lo & other.lo, this.hi & other.hi);
  }

  minus(other: SquareSet): SquareSet {
    return new SquareSet(this.lo & ~other.lo, this.hi & ~other.hi);
  }

  complement(): SquareSet {
    return new SquareSet(~this.lo, ~this.hi);
  }

  intersects(other: SquareSet): boolean {
    return ((this.lo & other.lo) | (this.hi & other.hi)) !== 0;
  }

  isSubsetOf(other: SquareSet): boolean {
    return ((this.lo & ~other.lo) | (this.hi & ~other.hi)) === 0;
  }

  equals(other: SquareSet): boolean {
    return this.lo === other.lo && this.hi === other.hi;
  }

  /** Orders sets as unsigned 64-bit numbers with a1 as the lowest bit. */
  compare(other: SquareSet): number {
    return (this.hi >>> 0) - (other.hi >>> 0) || (this.lo >>> 0) - (other.lo >>> 0);
  }

  /** Every square moved by so many files and ranks; those that leave the board are lost. */
  shift(files: number, ranks: number): SquareSet {
    if (Math.abs(files) > 7 || Math.abs(ranks) > 7) return SquareSet.EMPTY;
    const staying = Math.imul(files >= 0 ? 0xff >> files : (0xff << -files) & 0xff, 0x01010101);
    const lo = this.lo & staying;
    const hi = this.hi & staying;
    const steps = ranks * 8 + files;
    if (steps >= 32) return new SquareSet(0, lo << (steps - 32));
    if (steps > 0) return new SquareSet(lo << steps, (hi << steps) | (lo >>> (32 - steps)));
    if (steps <= -32) return new SquareSet(hi >>> (-steps - 32), 0);
    if (steps < 0) return new SquareSet((lo >>> -steps) | (hi << (32 + steps)), hi >>> -steps);
    return this;
  }

  /** In board order. */
  toArray(): Square[] {
    const squares: Square[] = [];
    for (let rest = this.lo; rest !== 0; rest &= rest - 1) squares.push(lowestBit(rest));
    for (let rest = this.hi; rest !== 0; rest &= rest - 1) squares.push(32 + lowestBit(rest));
    return squares;
  }

  toBigInt(): bigint {
    return (BigInt(this.hi >>> 0) << 32n) | BigInt(this.lo >>> 0);
  }
}

const SINGLES = Array.from({ length: 64 }, (_, square) =>
  square < 32 ? new SquareSet(1 << square, 0) : new SquareSet(0, 1 << square),
);
