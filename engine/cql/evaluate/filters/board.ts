// The state of the board as a whole: side to move, check and mate, pawn structure, FEN.
import { makeFen } from '../../../chess/fen.ts';
import { isMate, isStalemate } from '../../../chess/legal-moves.ts';
import { BLACK, opposite, PAWN, WHITE, type Color } from '../../../chess/piece.ts';
import type { Position } from '../../../chess/position.ts';
import type { SquareSet } from '../../../chess/square-set.ts';
import { maskHas } from '../../syntax/piece-mask.ts';
import type { PawnStructure } from '../../syntax/tree.ts';
import type { Family } from '../builder.ts';
import { matePicture } from '../mate-picture.ts';

/** The squares strictly above (1) or below (-1) those of a set. */
function beyond(set: SquareSet, forward: number): SquareSet {
  let filled = set.shift(0, forward);
  for (let steps = 1; steps <= 4; steps *= 2) filled = filled.union(filled.shift(0, forward * steps));
  return filled;
}

const beside = (set: SquareSet): SquareSet => set.shift(-1, 0).union(set.shift(1, 0));
const aboveOrBelow = (set: SquareSet): SquareSet => beyond(set, 1).union(beyond(set, -1));

function pawnsWith(feature: PawnStructure['feature'], board: Position, color: Color): SquareSet {
  const pawns = board.pieces(color, PAWN);
  if (feature === 'doubled') return pawns.intersect(aboveOrBelow(pawns));
  if (feature === 'passed') {
    const held = beyond(board.pieces(opposite(color), PAWN), color === WHITE ? -1 : 1);
    return pawns.minus(held.union(beside(held)));
  }
  const neighbouringFiles = beside(pawns.union(aboveOrBelow(pawns)));
  return feature === 'connected' ? pawns.intersect(neighbouringFiles) : pawns.minus(neighbouringFiles);
}

/** So that a repeated position has the same text. */
function fenWithoutCounters(board: Position): string {
  const counters = `${board.halfmoveClock} ${board.fullmoveNumber}`;
  return `${makeFen(board).slice(0, -counters.length)}0 1`;
}

export const board = {
  values: {
    pawnStructure:
      ({ feature }) =>
      (at) =>
        pawnsWith(feature, at.board, WHITE).union(pawnsWith(feature, at.board, BLACK)),
    matePicture: (node) => (at) => matePicture(at.board, node),
    sideValue: (node) => () => (node.side === 'white' ? 1 : -1),
    sideToMove: () => (at) => (at.turn === WHITE ? 1 : -1),
    halfmoveClock: () => (at) => at.board.halfmoveClock,
    fen: () => (at) => fenWithoutCounters(at.board),
  },
  tests: {
    check: () => (at) => at.board.inCheck(),
    mate: () => (at) => isMate(at.board),
    stalemate: () => (at) => isStalemate(at.board),
    toMove({ side }) {
      const color = side === 'white' ? WHITE : BLACK;
      return (at) => at.turn === color;
    },
    fenPattern:
      ({ cells }) =>
      (at) => {
        const pieces = at.board.board;
        for (let square = 0; square < 64; square++) if (!maskHas(cells[square], pieces[square])) return false;
        return true;
      },
  },
} satisfies Family;
