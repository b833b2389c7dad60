// Pure, model and ideal mates and stalemates.
import { between, directionBetween, KING_ATTACKS, NO_DIRECTION } from '../../chess/attacks.ts';
import { isMate, isStalemate, pseudolegalMovesFrom } from '../../chess/legal-moves.ts';
import { EN_PASSANT, moveKind, moveTo, type Move } from '../../chess/move.ts';
import { KING, opposite, PAWN } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { NO_SQUARE, type Square } from '../../chess/square.ts';
import type { MatePicture } from '../syntax/tree.ts';
import { attacking, findPins, slides, squaresBetween, squaresWhere, unionOver, type Pins } from './lines-of-sight.ts';

/** The parts of a position in which the side to move, the loser, has no move. */
class Picture {
  readonly board: Position;
  readonly king: Square;
  readonly winnersKing: SquareSet;
  readonly winners: SquareSet;
  readonly losers: SquareSet;
  /** The squares next to the king, and the loser's men on them. */
  readonly field: SquareSet;
  readonly blockers: SquareSet;

  constructor(board: Position) {
    this.board = board;
    this.king = board.kingSquare(board.turn);
    this.winnersKing = board.pieces(opposite(board.turn), KING);
    this.winners = board.ofColor(opposite(board.turn));
    this.losers = board.ofColor(board.turn);
    this.field = KING_ATTACKS[this.king];
    this.blockers = this.field.intersect(this.losers);
  }

  attackers(square: Square): SquareSet {
    return this.board.attackers(square, opposite(this.board.turn));
  }

  /** The pins of these men to their own king. */
  pinsOf(men: SquareSet): Pins {
    return findPins(this.board, { from: SquareSet.ALL, through: men, to: this.board.ofType(KING) });
  }

  /** The winner's men that take part in any picture: those that attack the field, and those that are pinned. */
  basicWinners(): SquareSet {
    return attacking(this.board, this.winners, this.field).union(this.pinsOf(this.winners).through);
  }

  /** The men that stand alone between a line piece and a target on one of its lines. */
  maskers(pieces: SquareSet, targets: SquareSet): SquareSet {
    return unionOver(pieces, (from) =>
      unionOver(targets, (to) => {
        const direction = directionBetween(from, to);
        if (direction === NO_DIRECTION || !slides(this.board.board[from], direction)) return SquareSet.EMPTY;
        const men = between(from, to).intersect(this.board.occupied());
        return men.size() === 1 ? men : SquareSet.EMPTY;
      }),
    );
  }
}

const everySquare = (set: SquareSet, test: (square: Square) => boolean): boolean => set.toArray().every(test);

function pureMateParticipants(picture: Picture): SquareSet | undefined {
  const { board, king, field, blockers, winners, losers, winnersKing } = picture;
  const checkers = picture.attackers(king);
  const singleCheck = checkers.size() === 1;
  const defenceOf = (checking: SquareSet): SquareSet => checking.union(squaresBetween(checking, SquareSet.of(king)));
  const defence = defenceOf(checkers);
  const defenders = losers.without(king);
  const pinned = picture.pinsOf(defenders).through;
  const movers = (test: (move: Move) => boolean): SquareSet =>
    squaresWhere(defenders, (from) => pseudolegalMovesFrom(board, from).some(test));
  const refuters = movers((move) => defence.has(moveTo(move)));
  const excused = singleCheck
    ? pinned.intersect(refuters.union(movers((move) => moveKind(move) === EN_PASSANT)))
    : SquareSet.EMPTY;

  const guardCount = (square: Square): number => {
    const direction = directionBetween(king, square);
    const throughKing = (checker: Square): boolean =>
      directionBetween(checker, king) === direction && slides(board.board[checker], direction);
    return picture.attackers(square).union(squaresWhere(checkers, throughKing)).size();
  };
  const isNeeded = (checker: Square): boolean =>
    !attacking(board, defenders.minus(pinned), defenceOf(SquareSet.of(checker))).isEmpty();
  if (!everySquare(field.minus(blockers), (square) => guardCount(square) === 1)) return undefined;
  if (!everySquare(blockers, (square) => guardCount(square) <= (excused.has(square) ? 1 : 0))) return undefined;
  if (!singleCheck && !everySquare(checkers, isNeeded)) return undefined;

  const always = picture
    .basicWinners()
    .union(checkers)
    .union(blockers.with(king))
    .union(picture.maskers(losers, winnersKing).intersect(losers));
  if (!singleCheck) return always;
  return always
    .union(picture.pinsOf(refuters).from)
    .union(picture.maskers(refuters, defence.union(winnersKing)).intersect(winners))
    .union(picture.maskers(losers, defence).intersect(losers));
}

function pureStalemateParticipants(picture: Picture): SquareSet | undefined {
  const pins = picture.pinsOf(picture.losers);
  const unpinnedBlockers = picture.blockers.minus(pins.through);
  const isPure = (square: Square): boolean =>
    picture.attackers(square).size() === (unpinnedBlockers.has(square) ? 0 : 1);
  return everySquare(picture.field, isPure) ? picture.basicWinners().union(pins.from).union(picture.losers) : undefined;
}

/** The men of both colours that take part, or none if the position is not of this kind. */
export function matePicture(board: Position, { ending, quality }: MatePicture): SquareSet {
  if (board.kingSquare(board.turn) === NO_SQUARE) return SquareSet.EMPTY;
  if (!(ending === 'mate' ? isMate(board) : isStalemate(board))) return SquareSet.EMPTY;
  const picture = new Picture(board);
  const participants = ending === 'mate' ? pureMateParticipants(picture) : pureStalemateParticipants(picture);
  const required = {
    pure: SquareSet.EMPTY,
    model: picture.winners.minus(board.ofType(PAWN)).minus(picture.winnersKing),
    ideal: board.occupied(),
  }[quality];
  return participants && required.isSubsetOf(participants) ? participants : SquareSet.EMPTY;
}
