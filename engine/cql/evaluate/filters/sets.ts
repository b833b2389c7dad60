// Piece designators and the algebra of sets.
import {
  BLACK,
  colorOf,
  KING,
  makePiece,
  PAWN,
  pieceLetter,
  typeOf,
  WHITE,
  type Piece,
  POWER,
} from '../../../chess/piece.ts';
import type { Position } from '../../../chess/position.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { fileOf, NO_SQUARE, parseSquare, rankOf, squareAt, type Square } from '../../../chess/square.ts';
import { ANY_MASK, BLACK_MASK, EMPTY_MASK, maskHas, WHITE_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Designator, Node } from '../../syntax/tree.ts';
import { mapValues, type Builder, type Family, type Run } from '../builder.ts';
import type { GamePosition } from '../game-position.ts';
import type { Value } from '../values.ts';

type Selector = (board: Position) => SquareSet;

/** As few look-ups as together give the squares that hold one of these pieces. */
function selectors(pieces: PieceMask): Selector[] {
  const found: Selector[] = [];
  let rest = pieces;
  const take = (mask: PieceMask, selector: Selector): void => {
    if ((rest & mask) !== mask) return;
    rest &= ~mask;
    found.push(selector);
  };
  take(EMPTY_MASK, (board) => board.occupied().complement());
  take(WHITE_MASK | BLACK_MASK, (board) => board.occupied());
  take(WHITE_MASK, (board) => board.ofColor(WHITE));
  take(BLACK_MASK, (board) => board.ofColor(BLACK));
  for (let type = PAWN; type <= KING; type++) {
    take((1 << makePiece(WHITE, type)) | (1 << makePiece(BLACK, type)), (board) => board.ofType(type));
    for (const color of [WHITE, BLACK] as const)
      take(1 << makePiece(color, type), (board) => board.pieces(color, type));
  }
  return found;
}

function designator({ pieces, squares }: Designator): Run<SquareSet> {
  if (pieces === ANY_MASK) return () => squares;
  const square = squares.single();
  if (square !== NO_SQUARE) return (at) => (maskHas(pieces, at.board.board[square]) ? squares : SquareSet.EMPTY);
  const parts = selectors(pieces);
  if (parts.length === 1 && squares.equals(SquareSet.ALL)) return (at) => parts[0](at.board);
  return ({ board }) => {
    let lo = 0;
    let hi = 0;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index](board);
      lo |= part.lo;
      hi |= part.hi;
    }
    return new SquareSet(lo & squares.lo, hi & squares.hi);
  };
}

/** A filter that has a value only if its operand is exactly one square. */
function ofOneSquare(read: (square: Square, at: GamePosition) => Value) {
  return (node: { operand: Node }, build: Builder): Run<Value> => {
    const operand = build.set(node.operand);
    return (at) => {
      const square = operand(at).single();
      return square === NO_SQUARE ? undefined : read(square, at);
    };
  };
}

const ofOnePiece = (read: (piece: Piece) => Value): ReturnType<typeof ofOneSquare> =>
  ofOneSquare((square, at) => read(at.board.board[square]));

export const setOfSquare = (square: Square): SquareSet =>
  square === NO_SQUARE ? SquareSet.EMPTY : SquareSet.of(square);

const isCoordinate = (value: number): boolean => value >= 1 && value <= 8;

export const sets = {
  values: {
    designator,
    allSquares: () => () => SquareSet.ALL,
    noSquares: () => () => SquareSet.EMPTY,
    union(node, build) {
      const [left, right] = [build.set(node.left), build.set(node.right)];
      return (at) => left(at).union(right(at));
    },
    intersection(node, build) {
      const [left, right] = [build.set(node.left), build.set(node.right)];
      return (at) => left(at).intersect(right(at));
    },
    complement(node, build) {
      const operand = build.set(node.operand);
      return (at) => operand(at).complement();
    },
    shade(node, build) {
      const operand = build.set(node.operand);
      const shade = node.shade === 'light' ? SquareSet.LIGHT : SquareSet.DARK;
      return (at) => operand(at).intersect(shade);
    },
    makeSquare(node, build) {
      const square = mapValues(build.number(node.file), build.number(node.rank), (file, rank) =>
        isCoordinate(file) && isCoordinate(rank) ? squareAt(file - 1, rank - 1) : undefined,
      );
      return (at) => setOfSquare(square(at) ?? NO_SQUARE);
    },
    namedSquare(node, build) {
      const name = build.string(node.operand);
      return (at) => setOfSquare(parseSquare(name(at) ?? ''));
    },
    count(node, build) {
      const operand = build.set(node.operand);
      return (at) => operand(at).size();
    },
    power(node, build) {
      const operand = build.set(node.operand);
      return (at) => {
        const squares = operand(at);
        let power = 0;
        for (let type = PAWN; type < KING; type++) {
          power += POWER[type] * at.board.ofType(type).intersect(squares).size();
        }
        return power;
      };
    },
    file: ofOneSquare((square) => fileOf(square) + 1),
    rank: ofOneSquare((square) => rankOf(square) + 1),
    pieceType: ofOnePiece(typeOf),
    colorType: ofOnePiece((piece) => (colorOf(piece) === WHITE ? typeOf(piece) : -typeOf(piece))),
    pieceName: ofOnePiece(pieceLetter),
    typeName: ofOnePiece((piece) => pieceLetter(typeOf(piece))),
    pieceId(node, build) {
      const { operand } = node;
      const { query, variables } = build.state;
      const squares = build.set(operand);
      if (operand.kind !== 'variable' || !query.variables[operand.slot].piece) {
        return (at) => at.pieceIdAt(squares(at).single());
      }
      // A piece variable knows its man even after the capture.
      return (at) => at.pieceIdAt(squares(at).single()) ?? variables.values[operand.slot];
    },
  },
  tests: {
    subset(node, build) {
      const [left, right] = [build.set(node.left), build.set(node.right)];
      return (at) => left(at).isSubsetOf(right(at));
    },
    sameSet(node, build) {
      const [left, right] = [build.set(node.left), build.set(node.right)];
      return build.retracting(node, (at) => left(at).equals(right(at)));
    },
  },
} satisfies Family;
