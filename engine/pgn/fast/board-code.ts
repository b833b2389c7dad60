// The rules of chess that the reader's and the writer's inner loops need, as WebAssembly on 64-bit sets of squares.
import { CASTLE_KINGSIDE, CASTLE_QUEENSIDE, EN_PASSANT, NULL_MOVE, PROMOTION } from '../../chess/move.ts';
import { BISHOP, EMPTY, KING, KNIGHT, PAWN, QUEEN, ROOK } from '../../chess/piece.ts';
import { branchIf, I32, I64, leave, loop, select, VOID, when, whileLoop, type Code } from '../../wasm/code.ts';
import { i32, i64, v128 } from '../../wasm/instructions.ts';
import type { Callable, Local, ModuleBuilder } from '../../wasm/module-builder.ts';
import { BETWEEN, BOARD_SIZE, OCCUPIED, REACH, SETS, SQUARES, TRIAL_BOARD } from './memory-map.ts';

export const int = i32.const;
export const increase = (local: Local, step: Code = int(1)): Code => local.set(i32.add(local.get, step));
export const bit = (square: Code): Code => i64.shl(i64.const(1), i64.extend(square));
export const isEmpty = i64.eqz;
export const hasAny = (set: Code): Code => i32.eqz(i64.eqz(set));
export const lowest = (set: Code): Code => i32.wrap(i64.ctz(set));
export const withoutLowest = (set: Local): Code => i64.and(set.get, i64.sub(set.get, i64.const(1)));

export const fromOf = (move: Code): Code => i32.and(move, int(63));
export const targetOf = (move: Code): Code => i32.and(i32.shr(move, int(6)), int(63));
export const kindOf = (move: Code): Code => i32.and(i32.shr(move, int(12)), int(15));
export const isCastlingKind = (kind: Code): Code => i32.eq(i32.or(kind, int(1)), int(CASTLE_QUEENSIDE));

export const pieceOn = (square: Code): Code => i32.load8(square, SQUARES);
export const squaresOf = (piece: Code): Code => i64.load(i32.shl(piece, int(3)), SETS);
export const reach = (square: Code, type: Code): Code =>
  i64.load(i32.add(i32.shl(square, int(6)), i32.shl(type, int(3))), REACH);
const occupied = i64.load(int(0), OCCUPIED);

export const isClearBetween = (from: Code, to: Code): Code =>
  isEmpty(i64.and(i64.load(i32.add(i32.shl(from, int(9)), i32.shl(to, int(3))), BETWEEN), occupied));

/** Each address is a constant plus an offset. */
export const copyBoard = (to: number, from: number, toOffset = int(0), fromOffset = int(0)): Code =>
  Array.from({ length: BOARD_SIZE / 16 }, (_, row) =>
    v128.store(toOffset, to + row * 16, v128.load(fromOffset, from + row * 16)),
  );

const toggle = (piece: Code, squares: Code): Code =>
  i64.store(i32.shl(piece, int(3)), SETS, i64.xor(squaresOf(piece), squares));

/** Moves a piece, taking what stands in its place. The set of EMPTY absorbs the toggle when nothing does. */
export const shift = (piece: Code, from: Code, to: Code): Code => [
  toggle(pieceOn(to), bit(to)),
  toggle(piece, i64.or(bit(from), bit(to))),
  i64.store(int(0), OCCUPIED, i64.or(i64.xor(occupied, bit(from)), bit(to))),
  i32.store8(from, SQUARES, int(EMPTY)),
  i32.store8(to, SQUARES, piece),
];

export interface BoardCode {
  /** (move): plays a move of any kind without checking it. */
  play: Callable;
  /** (square, colour): whether that colour attacks the square. */
  isAttacked: Callable;
  /** (colour) */
  isInCheck: Callable;
  /** (origins, move without its origin): those with a clear way and, if that leaves several, that keep the king safe. */
  narrowOrigins: Callable;
}

function addPlay(module: ModuleBuilder): Callable {
  const put = module.addFunction(
    [I32, I32],
    VOID,
    ({ params: [square, piece] }) => [
      toggle(pieceOn(square.get), bit(square.get)),
      toggle(piece.get, bit(square.get)),
      i32.store8(square.get, SQUARES, piece.get),
      i64.store(
        int(0),
        OCCUPIED,
        i64.xor(i64.or(occupied, bit(square.get)), select(piece.get, i64.const(0), bit(square.get))),
      ),
    ],
    'put',
  );
  return module.addFunction([I32], VOID, (self) => {
    const move = self.params[0].get;
    const [from, target, kind, piece] = [fromOf(move), targetOf(move), kindOf(move), self.local(I32)];
    const onOwnRank = (file: Code): Code => i32.or(i32.and(move, int(56)), file);
    const ofOwnColor = (type: Code): Code => i32.or(i32.and(piece.get, int(8)), type);
    const bySide = (kingside: number, queenside: number): Code =>
      onOwnRank(select(i32.eq(kind, int(CASTLE_KINGSIDE)), int(kingside), int(queenside)));
    return [
      piece.set(pieceOn(from)),
      when(i32.eq(kind, int(NULL_MOVE)), leave()),
      when(
        isCastlingKind(kind),
        put(from, int(EMPTY)),
        put(target, int(EMPTY)),
        put(bySide(6, 2), piece.get),
        put(bySide(5, 3), ofOwnColor(int(ROOK))),
        leave(),
      ),
      shift(piece.get, from, target),
      when(i32.eq(kind, int(EN_PASSANT)), put(onOwnRank(i32.and(target, int(7))), int(EMPTY))),
      when(i32.gt(kind, int(CASTLE_QUEENSIDE)), put(target, ofOwnColor(i32.sub(kind, int(PROMOTION))))),
    ];
  });
}

export function addBoardCode(module: ModuleBuilder): BoardCode {
  const play = addPlay(module);

  const isAttacked = module.addFunction([I32, I32], I32, (self) => {
    const [square, by] = self.params;
    const aligned = self.local(I64);
    const men = (type: number): Code => i64.load(i32.shl(by.get, int(6)), SETS + type * 8);
    const attackers = (type: number): Code =>
      i64.and(i64.load(i32.shl(square.get, int(6)), REACH + type * 8), men(type));
    return [
      when(
        hasAny(i64.or(i64.and(reach(square.get, by.get), men(PAWN)), attackers(KNIGHT), attackers(KING))),
        leave(int(1)),
      ),
      aligned.set(i64.or(attackers(BISHOP), attackers(ROOK), attackers(QUEEN))),
      // There is none about as often as there is one, so the first round is taken either way, to spare a branch.
      loop((again) => [
        when(i32.and(hasAny(aligned.get), isClearBetween(square.get, lowest(aligned.get))), leave(int(1))),
        branchIf(again, hasAny(aligned.tee(withoutLowest(aligned)))),
      ]),
      int(0),
    ];
  });
  const kings = (color: Code): Code => i64.load(i32.shl(color, int(6)), SETS + KING * 8);
  const isInCheck = (color: Code): Code =>
    i32.and(hasAny(kings(color)), isAttacked(i32.and(lowest(kings(color)), int(63)), i32.xor(color, int(1))));

  const narrowOrigins = module.addFunction([I64, I32], I64, (self) => {
    const [origins, move] = self.params;
    const [rest, from, color] = [self.local(I64), self.local(I32), self.local(I32)];
    const forEachOrigin = (...body: Code[]): Code => [
      rest.set(origins.get),
      whileLoop(hasAny(rest.get), from.set(lowest(rest.get)), rest.set(withoutLowest(rest)), ...body),
    ];
    const dropIf = (condition: Code): Code =>
      origins.set(i64.xor(origins.get, i64.shl(i64.extend(condition), i64.extend(from.get))));
    return [
      forEachOrigin(dropIf(i32.eqz(isClearBetween(from.get, targetOf(move.get))))),
      when(isEmpty(withoutLowest(origins)), leave(origins.get)),
      copyBoard(TRIAL_BOARD, SETS),
      forEachOrigin(
        color.set(i32.shr(pieceOn(from.get), int(3))),
        play(i32.or(move.get, from.get)),
        dropIf(isInCheck(color.get)),
        copyBoard(SETS, TRIAL_BOARD),
      ),
      origins.get,
    ];
  });
  return { play, isAttacked, isInCheck, narrowOrigins };
}
