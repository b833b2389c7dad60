// Which ordinary moves are worth playing, when only a check, a mate or a stalemate is of interest. Every answer may
// include too much.
import { BISHOP, KING, KNIGHT, PAWN, QUEEN, ROOK, type PieceType } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { block, branchIf, I32, I64, ifElse, select, VOID, when, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder, Local } from '../../../wasm/module-builder.ts';
import { ALL_STEPS } from '../../syntax/directions.ts';
import { blackToMove, enemyMen, ofType, ownMen } from '../positions/board.ts';
import {
  forEachPin,
  KNIGHT_LEAP,
  LINE_KINDS,
  linePieces,
  sideways,
  stepBack,
  stepForward,
  type LineKind,
} from './attacks.ts';
import {
  ALL_SQUARES,
  any,
  bitOf,
  forEachSquare,
  gather,
  held,
  invert,
  isSingle,
  lookUp,
  lowestSquare,
  minus,
  NO_SQUARES,
  overlap,
  shift,
  squares,
  TYPES,
  union,
} from './bitboards.ts';
import { Table } from './scratch.ts';

export const LAST_RANKS = squares(SquareSet.rank(0).union(SquareSet.rank(7)));

const [STRAIGHT, DIAGONAL] = LINE_KINDS;
const PIECES = [KNIGHT, BISHOP, ROOK, QUEEN] as const;
const CHECKERS = [PAWN, ...PIECES] as const;

/** By type of man, the squares that it may go to. */
type Targets = Record<(typeof CHECKERS)[number], Local>;

/** Each is not 0 if only such moves are wanted. Whoever wants mates wants checks too. */
export type Wanted = Record<'checks' | 'mates' | 'stalemates', Code>;

export interface PromisingMoves {
  /** Must run before the others. */
  find: Code;
  /** The men that may have such a move. */
  men: Code;
  /** 1 if castling may be such a move, or if `find` has not run. */
  includesCastling: Code;
  /** Where the man on a square may make one. */
  targetsOf(bit: Code): Code;
}

/** The position in locals, since V8 repeats every load that is written twice. */
interface Board {
  load: Code;
  at: Code;
  own: Code;
  enemy: Code;
  men: Code;
  ownOf(type: PieceType): Code;
  ownLines(kind: LineKind): Code;
}

function heldBoard(fn: FunctionBuilder, at: Code): Board {
  const [own, enemy, men, ...ofTypes] = Array.from({ length: 3 + TYPES.length }, () => fn.local(I64));
  const ownOf = (type: PieceType): Code => ofTypes[type - PAWN].get;
  const load = [
    own.set(ownMen(at)),
    enemy.set(enemyMen(at)),
    men.set(i64.or(own.get, enemy.get)),
    TYPES.map((type) => ofTypes[type - PAWN].set(i64.and(ofType(at, type), own.get))),
  ];
  return {
    load,
    at,
    own: own.get,
    enemy: enemy.get,
    men: men.get,
    ownOf,
    ownLines: ({ type }) => i64.or(ownOf(type), ownOf(QUEEN)),
  };
}

const stepsOf = (oblique: boolean): typeof ALL_STEPS =>
  ALL_STEPS.filter(({ file, rank }) => (file !== 0 && rank !== 0) === oblique);
const pawnsAttacking = (at: Code, square: Code): Code =>
  select(blackToMove(at), lookUp(Table.whitePawn, square), lookUp(Table.blackPawn, square));

/** The men of the side to move that attack a square, if `men` were the occupied squares. */
function ownAttackers(board: Board, square: Code, men: Code): Code {
  return i64.or(
    i64.and(pawnsAttacking(board.at, square), board.ownOf(PAWN)),
    i64.and(lookUp(Table.knight, square), board.ownOf(KNIGHT)),
    i64.and(lookUp(Table.king, square), board.ownOf(KING)),
    ...LINE_KINDS.map((kind) => i64.and(kind.attacks(square, men), board.ownLines(kind))),
  );
}

const allOf = (targets: Targets): Code => union(CHECKERS.map((type) => targets[type].get));
const narrow = (targets: Local, allowed: Code): Code => targets.set(i64.and(targets.get, allowed));

/** What the opponent's pawns and knights attack, but for those that may be pinned. */
function guarded(fn: FunctionBuilder, board: Board, king: Code): Code {
  const { at } = board;
  const pinLines = LINE_KINDS.map((kind) =>
    select(overlap(lookUp(kind.lines, king), board.ownLines(kind)), lookUp(kind.lines, king), NO_SQUARES),
  );
  return held(fn, minus(board.enemy, union(pinLines)), (guards) =>
    i64.or(
      held(fn, i64.and(guards, ofType(at, PAWN)), (pawns) => held(fn, sideways(pawns, 1), (by) => stepBack(at, by))),
      held(fn, i64.and(guards, ofType(at, KNIGHT)), (knights) => KNIGHT_LEAP.spread(fn, knights)),
    ),
  );
}

/** A man that mates by itself cannot be taken, and attacks each square that the king could otherwise flee to. */
function keepMates(fn: FunctionBuilder, board: Board, king: Code, targets: Targets): Code {
  const { at } = board;
  const cover = (flight: Code): Code => [
    narrow(targets[PAWN], pawnsAttacking(at, flight)),
    narrow(targets[KNIGHT], lookUp(Table.knight, flight)),
    narrow(targets[BISHOP], lookUp(DIAGONAL.lines, flight)),
    narrow(targets[ROOK], lookUp(STRAIGHT.lines, flight)),
    narrow(targets[QUEEN], union(LINE_KINDS.map((kind) => lookUp(kind.lines, flight)))),
  ];
  const leaveUnsupported = (bit: Code, attacker: Code): Code =>
    PIECES.map((type) => narrow(targets[type], select(overlap(attacker, board.ownOf(type)), invert(bit), ALL_SQUARES)));
  // Line pieces see through the king and through their own men, since any of those may move.
  const screen = minus(board.enemy, bitOf(king));
  return block((done) => {
    const stopIfNone = branchIf(done, i64.eqz(allOf(targets)));
    return [
      held(fn, invert(guarded(fn, board, king)), (open) => CHECKERS.map((type) => narrow(targets[type], open))),
      stopIfNone,
      forEachSquare(fn, minus(lookUp(Table.king, king), minus(board.enemy, allOf(targets))), (square, bit) => [
        held(fn, ownAttackers(board, square, screen), (attackers) => [
          when(i64.eqz(i64.or(attackers, i64.and(bit, board.enemy))), cover(square)),
          when(isSingle(attackers), leaveUnsupported(bit, attackers)),
        ]),
        stopIfNone,
      ]),
    ];
  });
}

/** Whether two of the opponent's men can move and stand on no line to their king. One move stops only one of them. */
function keepsAMove(fn: FunctionBuilder, board: Board, king: Code): Code {
  const { at } = board;
  const steppers = (kind: LineKind, open: Code): Code =>
    i64.and(linePieces(at, kind), union(stepsOf(kind === DIAGONAL).map(({ file, rank }) => shift(open, file, rank))));
  const movers = held(fn, invert(board.enemy), (open) =>
    i64.or(
      i64.and(
        ofType(at, PAWN),
        held(fn, invert(board.men), (empty) => stepForward(at, empty)),
      ),
      i64.and(ofType(at, KNIGHT), KNIGHT_LEAP.spread(fn, open)),
      ...LINE_KINDS.map((kind) => steppers(kind, open)),
    ),
  );
  const free = minus(board.enemy, union(LINE_KINDS.map((kind) => lookUp(kind.lines, king))));
  return i64.gt(i64.popcount(i64.and(movers, free)), i64.const(1));
}

/** At least the squares that the men of one type can go to. */
function reachOf(fn: FunctionBuilder, board: Board, type: keyof Targets): Code {
  const men = board.ownOf(type);
  if (type === KNIGHT) return ifElse(I64, any(men), KNIGHT_LEAP.spread(fn, men), NO_SQUARES);
  if (type === PAWN)
    return held(fn, stepForward(board.at, men), (ahead) =>
      i64.or(i64.and(sideways(ahead, 1), board.enemy), minus(i64.or(ahead, stepForward(board.at, ahead)), board.men)),
    );
  const kinds = LINE_KINDS.filter((kind) => type === QUEEN || type === kind.type);
  return gather(fn, (add) =>
    forEachSquare(fn, men, (square) => add(union(kinds.map((kind) => kind.attacks(square, board.men))))),
  );
}

export function promisingMoves(fn: FunctionBuilder, at: Code, wanted: Wanted): PromisingMoves {
  const [king, isCastlingQuiet] = [fn.local(I32), fn.local(I32)];
  const board = heldBoard(fn, at);
  const [anywhere, men] = [fn.local(I64), fn.local(I64)];
  const targets = Object.fromEntries(CHECKERS.map((type) => [type, fn.local(I64)])) as Targets;
  const checkers = union(CHECKERS.map((type) => i64.and(board.ownOf(type), targets[type].get)));
  const seventhRank = select(blackToMove(at), squares(SquareSet.rank(1)), squares(SquareSet.rank(6)));
  const promotions = select(overlap(board.ownOf(PAWN), seventhRank), LAST_RANKS, NO_SQUARES);
  const [whiteLines, blackLines] = [0, 7].map((rank) =>
    squares(SquareSet.rank(rank).union(SquareSet.file(3)).union(SquareSet.file(5))),
  );
  const castledRookLines = select(blackToMove(at), blackLines, whiteLines);
  const findChecks = [
    targets[PAWN].set(pawnsAttacking(at, king.get)),
    targets[KNIGHT].set(lookUp(Table.knight, king.get)),
    LINE_KINDS.map((kind) => targets[kind.type as keyof Targets].set(kind.attacks(king.get, board.men))),
    targets[QUEEN].set(i64.or(targets[BISHOP].get, targets[ROOK].get)),
    // A man that leaves a line to the king gives check wherever it goes, and so does any if the king is in check already.
    anywhere.set(gather(fn, (add) => forEachPin(fn, at, king.get, board.own, (_, __, blocker) => add(blocker)))),
    anywhere.set(select(any(checkers), ALL_SQUARES, anywhere.get)),
    isCastlingQuiet.set(i64.eqz(i64.or(checkers, i64.and(bitOf(king.get), castledRookLines)))),
    CHECKERS.map((type) => narrow(targets[type], minus(reachOf(fn, board, type), board.own))),
    when(wanted.mates, when(any(allOf(targets)), keepMates(fn, board, king.get, targets))),
    targets[PAWN].set(i64.or(targets[PAWN].get, promotions)),
    men.set(anywhere.get),
    when(
      any(allOf(targets)),
      men.set(
        i64.or(men.get, ...CHECKERS.map((type) => select(any(targets[type].get), board.ownOf(type), NO_SQUARES))),
      ),
    ),
  ];
  const allowAll = [
    anywhere.set(ALL_SQUARES),
    men.set(ALL_SQUARES),
    when(wanted.stalemates, when(keepsAMove(fn, board, king.get), men.set(NO_SQUARES))),
  ];
  return {
    find: [
      board.load,
      king.set(lowestSquare(i64.and(ofType(at, KING), board.enemy))),
      ifElse(VOID, wanted.checks, findChecks, allowAll),
    ],
    men: men.get,
    includesCastling: i32.eqz(isCastlingQuiet.get),
    targetsOf: (bit) =>
      i64.or(
        select(overlap(bit, anywhere.get), ALL_SQUARES, NO_SQUARES),
        ...CHECKERS.map((type) => select(overlap(bit, board.ownOf(type)), targets[type].get, NO_SQUARES)),
      ),
  };
}
