// Writes a position as the `fen` filter does.
import { BLACK, KING, pieceLetter, ROOK, WHITE, type Color } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { block, branchIf, I32, I64, ifElse, select, VOID, when, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Callable, Cell, FunctionBuilder } from '../../../wasm/module-builder.ts';
import { blackToMove, menOf, occupied, ofType } from '../positions/board.ts';
import { FIRST } from '../positions/positions.ts';
import { eachAncestor } from '../positions/walks.ts';
import { overlap, squares, TYPES, union } from '../runtime/bitboards.ts';
import { State } from '../runtime/scratch.ts';
import type { Unit } from '../unit.ts';
import { advance, intern, plus, put, putSquare } from './heap.ts';
import { Shared } from './memory.ts';

const code = (character: string): number => character.charCodeAt(0);

/** A byte for each type. */
const LETTERS = i64.const(
  TYPES.reduce((bytes, type) => bytes | (BigInt(code(pieceLetter(type))) << BigInt(type * 8)), 0n),
);

function putPlacement(fn: FunctionBuilder, at: Code, end: Cell): Code {
  const [rank, file, rest, gap] = Array.from({ length: 4 }, () => fn.local(I32));
  const square = fn.local(I64);
  // The men whose type has each of its three bits.
  const planes = [1, 2, 4].map((bit) => ({ bit, men: fn.local(I64) }));
  const bitIn = (set: Code, worth: number): Code =>
    i64.mul(i64.and(i64.shr(set, square.get), i64.const(1)), i64.const(worth));
  const place = union(planes.map(({ bit, men }) => bitIn(men.get, bit * 8)));
  const letter = i64.or(
    i64.and(i64.shr(LETTERS, place), i64.const(0xff)),
    bitIn(menOf(at, BLACK), code('a') - code('A')),
  );
  const gapUpTo = (next: Code): Code => [
    i32.store16(end.get, 0, plus(gap.tee(i32.sub(next, file.get)), code('0'))),
    end.set(select(gap.get, plus(end.get, 2), end.get)),
  ];
  const putMan = [
    gapUpTo(i32.ctz(rest.get)),
    square.set(i64.extend(i32.add(rank.get, file.tee(i32.ctz(rest.get))))),
    put(end, i32.wrap(letter)),
    advance(file, 1),
    rest.set(i32.and(rest.get, plus(rest.get, -1))),
  ];
  return [
    planes.map(({ bit, men }) => men.set(union(TYPES.filter((type) => type & bit).map((type) => ofType(at, type))))),
    rank.set(i32.const(56)),
    whileLoop(
      i32.ge(rank.get, i32.const(0)),
      file.set(i32.const(0)),
      rest.set(i32.and(i32.wrap(i64.shr(occupied(at), i64.extend(rank.get))), i32.const(0xff))),
      whileLoop(rest.get, putMan),
      gapUpTo(i32.const(8)),
      put(end, select(rank.get, i32.const(code('/')), i32.const(code(' ')))),
      advance(rank, -8),
    ),
  ];
}

/** For each letter: the squares of its king and its rook, and its bit in `Position.castling`. */
const RIGHTS = [
  { letter: 'K', king: 4, rook: 7, bit: 0x80 },
  { letter: 'Q', king: 4, rook: 0, bit: 1 },
  { letter: 'k', king: 60, rook: 63, bit: 0x8000 },
  { letter: 'q', king: 60, rook: 56, bit: 0x100 },
];

/** A right lasts while its king and rook stay at home. Those of Chess960 are left to the evaluator. */
function putCastling(unit: Unit, fn: FunctionBuilder, at: Code, end: Cell): Code {
  const [unmoved, start] = [fn.local(I64), fn.local(I32)];
  const has = (bits: number): Code => i32.and(State.castling.get, i32.const(bits));
  const stays = (square: number): Code => overlap(unmoved.get, squares(SquareSet.of(square)));
  const atHome = (there: Code, color: Color): Code => {
    const home = (type: number, ...files: number[]): Code =>
      i64.and(ofType(there, type), squares(SquareSet.from(files.map((file) => file + color * 56))));
    return i64.and(menOf(there, color), i64.or(home(KING, 4), home(ROOK, 0, 7)));
  };
  const homes = (there: Code): Code => i64.or(atHome(there, WHITE), atHome(there, BLACK));
  return [
    unmoved.set(homes(FIRST)),
    when(has(~0x8181), unit.giveUp),
    RIGHTS.map(({ king, bit }) => when(has(bit), when(i32.eqz(stays(king)), unit.giveUp))),
    block((none) =>
      eachAncestor({ fn, positions: unit.positions }, at, (there) =>
        branchIf(
          none,
          i64.eqz(i64.and(unmoved.tee(i64.and(unmoved.get, homes(there))), squares(SquareSet.from([4, 60])))),
        ),
      ),
    ),
    start.set(end.get),
    RIGHTS.map(({ letter, king, rook, bit }) =>
      when(has(bit), when(i32.and(stays(king), stays(rook)), put(end, letter))),
    ),
    when(i32.eq(start.get, end.get), put(end, '-')),
  ];
}

/** `(at) -> id`. */
export const writeFen = (unit: Unit): Callable =>
  unit.module.addFunction([I32], I64, (fn) => {
    const at = fn.params[0].get;
    const [end, passed] = [fn.local(I32), fn.local(I32)];
    return [
      end.set(Shared.draft.get),
      putPlacement(fn, at, end),
      put(end, select(blackToMove(at), i32.const(code('b')), i32.const(code('w')))),
      put(end, ' '),
      ifElse(VOID, State.castling.get, putCastling(unit, fn, at, end), put(end, '-')),
      put(end, ' '),
      ifElse(
        VOID,
        i32.ltUnsigned(passed.tee(unit.imports.passedSquare(at)), i32.const(64)),
        putSquare(end, passed.get),
        put(end, '-'),
      ),
      [...' 0 1'].map((character) => put(end, character)),
      unit.once(intern)(end.get),
    ];
  });
