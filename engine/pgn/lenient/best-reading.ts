// When a line stops at a move that cannot be played, the text may only have been misunderstood. Other readings are
// then tried, one change at a time, and a change stays if more moves can be played with it.
import { BISHOP, BLACK, KNIGHT, makePiece, opposite, PAWN, QUEEN, ROOK, WHITE } from '../../chess/piece.ts';
import { castlingBit, type Position } from '../../chess/position.ts';
import { fileOf, NO_SQUARE, rankOf, squareAt } from '../../chess/square.ts';
import { SquareSet } from '../../chess/square-set.ts';
import type { Decoder } from '../text.ts';
import { TreeBuilder, type Reading } from './build-tree.ts';
import { ENGLISH, OTHER_LETTERS, type PieceLetters } from './find-move.ts';
import type { RawGame } from './raw-game.ts';

/** The languages that have all the game's piece letters, unless English has. */
function otherLanguages({ tokens }: RawGame): PieceLetters[] {
  const used = new Set<string>();
  for (const { part } of tokens) {
    if (part.kind === 'move') used.add(part.letter).add(part.promotion.replace(/[a-z]/, ''));
  }
  used.delete('');
  const covers = (letters: PieceLetters): boolean =>
    [...used].every((letter) => letters.includes(letter) || (letters[0] === 'p' && ENGLISH.includes(letter)));
  return covers(ENGLISH) ? [] : OTHER_LETTERS.filter(covers);
}

const changed = (start: Position, change: Partial<Position>): Position => Object.assign(start.clone(), change);

/** With one more castling right each. */
function withCastling(start: Position, isChess960: boolean): Position[] {
  return ([WHITE, BLACK] as const).flatMap((color) => {
    const [king, rank] = [start.kingSquare(color), color === WHITE ? 0 : 7];
    if (rankOf(king) !== rank || (!isChess960 && fileOf(king) !== 4)) return [];
    const rooks = start.pieces(color, ROOK).intersect(SquareSet.rank(rank)).toArray();
    return rooks
      .filter((rook) => (isChess960 || fileOf(rook) % 7 === 0) && !(start.castling & castlingBit(rook)))
      .map((rook) => changed(start, { castling: start.castling | castlingBit(rook) }));
  });
}

/** With the side to move, or the en passant square, that the first move asks for. */
function forFirstMove(start: Position, text: string, { tokens }: RawGame): Position[] {
  const token = tokens.find(({ part }) => part.kind === 'move');
  if (token?.part.kind !== 'move') return [];
  const number = text.slice(token.lead, token.at);
  const turn = number === '' ? start.turn : /\.\s*\./.test(number) ? BLACK : WHITE;
  if (turn !== start.turn) return [changed(start, { turn, enPassant: NO_SQUARE })];
  const { toFile, toRank } = token.part;
  const [passedRank, pawnRank] = turn === WHITE ? [5, 4] : [2, 3];
  const hasPassed =
    toRank === passedRank && start.board[squareAt(toFile, pawnRank)] === makePiece(opposite(turn), PAWN);
  return hasPassed && !start.board[squareAt(toFile, toRank)]
    ? [changed(start, { enPassant: squareAt(toFile, toRank) })]
    : [];
}

/** The tree's `reading` says which start it was played from. */
export function buildBestTree(
  text: string,
  raw: RawGame,
  decode: Decoder,
  start: Position,
  tags: Map<string, string>,
): TreeBuilder {
  const changesTo = ({ reading, hasGuessedPromotion }: TreeBuilder): Partial<Reading>[] => {
    const isChess960 = /960|fischer|frc|freestyle/i.test(tags.get('Variant') ?? '');
    const starts = tags.has('FEN')
      ? [...withCastling(reading.start, isChess960), ...forFirstMove(reading.start, text, raw)]
      : [];
    return [
      ...otherLanguages(raw).map((letters) => ({ letters })),
      ...starts.map((start) => ({ start })),
      ...(hasGuessedPromotion ? [KNIGHT, ROOK, BISHOP] : []).map((promotion) => ({ promotion })),
    ];
  };
  let best = new TreeBuilder(text, raw, decode, { start, letters: ENGLISH, promotion: QUEEN });
  for (let last; best.hasStopped && best !== last;) {
    last = best;
    for (const change of changesTo(last)) {
      const tree = new TreeBuilder(text, raw, decode, { ...last.reading, ...change });
      if (tree.moveCount > best.moveCount) best = tree;
    }
  }
  return best;
}
