// The names of openings. A game takes the name of the last position of its main line that has one, however it got there.
import { mainLine, startPosition, type Game } from '../chess/game.ts';
import type { Move } from '../chess/move.ts';
import type { Position } from '../chess/position.ts';
import { Field, FIELDS, rightsOf } from './derive-table.ts';
import { LineWalker } from './line-walker.ts';
import { loadTable } from './load-table.ts';
import type { Opening } from './types.ts';

const SLOTS = 1 << 16;

/** The table, ready for look-ups. */
class Book {
  private readonly table = loadTable();
  readonly edition = this.table.edition;
  private readonly positions = new Int32Array(this.table.positions);
  /** A hash table of places in `positions`, plus 1. */
  private readonly slots = new Uint16Array(SLOTS);
  /** By a set of unmoved pawns, the fewest men in a named position that can still come; 0 until it is asked for. */
  private readonly fewestMen = new Uint8Array(1 << 16);
  /** Each `men << 16 | homePawns` of a named position, ascending. */
  private readonly structures: Int32Array;
  private readonly walker = new LineWalker();
  private parsed?: Opening[];

  constructor() {
    const { positions, slots } = this;
    const structures = new Set<number>();
    for (let at = 0; at < positions.length; at += FIELDS) {
      let slot = positions[at + Field.low] % SLOTS;
      while (slots[slot] !== 0) slot = (slot + 1) % SLOTS;
      slots[slot] = at / FIELDS + 1;
      structures.add((positions[at + Field.men] << 16) | positions[at + Field.homePawns]);
    }
    this.structures = Int32Array.from(structures).sort();
  }

  get openings(): Opening[] {
    return (this.parsed ??= this.table.openings.map((label) => ({ eco: label.slice(0, 3), name: label.slice(4) })));
  }

  numberOfLine(moves: ArrayLike<Move>, first: number, end: number, start: Position | undefined): number {
    const { fewestMen } = this;
    const walker = this.walker.begin(start);
    let opening = start ? this.numberAt(walker) : 0;
    for (let index = first; index < end; index++) {
      walker.play(moves[index]);
      if (walker.men < (fewestMen[walker.homePawns] ||= this.fewestMenAfter(walker.homePawns))) break;
      opening = this.numberAt(walker) || opening;
    }
    return opening;
  }

  private numberAt(walker: LineWalker): number {
    const { positions, slots } = this;
    for (let slot = walker.low & (SLOTS - 1); slots[slot] !== 0; slot = (slot + 1) & (SLOTS - 1)) {
      const at = (slots[slot] - 1) * FIELDS;
      if (positions[at + Field.low] !== walker.low || positions[at + Field.high] !== walker.high) continue;
      if (positions[at + Field.rights] === rightsOf(walker)) return positions[at + Field.opening];
    }
    return 0;
  }

  private fewestMenAfter(homePawns: number): number {
    const { structures } = this;
    const moved = ~homePawns & 0xffff;
    for (let index = 0; index < structures.length; index++) {
      if ((structures[index] & moved) === 0) return structures[index] >> 16;
    }
    return 255;
  }
}

let loaded: Book | undefined;
const book = (): Book => (loaded ??= new Book());

/** In the order of their names. The opening with the number `n` is at `n - 1`. One name may have several codes. */
export const allOpenings = (): readonly Opening[] => book().openings;

/** A stored number means the same only under the same edition. */
export const openingsEdition = (): string => book().edition;

export const openingByNumber = (number: number): Opening | null => (number === 0 ? null : allOpenings()[number - 1]);

/** The number of the opening of `moves[first]` up to `moves[end]`, or 0. Leave `start` out for the usual one. */
export function openingNumber(moves: ArrayLike<Move>, first = 0, end = moves.length, start?: Position): number {
  return book().numberOfLine(moves, first, end, start);
}

export function openingOfLine(moves: ArrayLike<Move>, start?: Position): Opening | null {
  return openingByNumber(openingNumber(moves, 0, moves.length, start));
}

export const openingOfPosition = (position: Position): Opening | null => openingOfLine([], position);

export const openingOfGame = (game: Game): Opening | null => openingOfLine(mainLine(game), startPosition(game));
