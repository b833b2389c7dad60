// Copies of a game without variations, each changed in one way.
import { makeFen, parseFen } from '../../engine/chess/fen.ts';
import { gameFromMoves, mainLine, startPosition, type Game } from '../../engine/chess/game.ts';
import { makeSanAndPlay, parseSan } from '../../engine/chess/san.ts';

function copyComments(source: Game, target: Game, change: (text: string) => string): Game {
  for (let from = source.root, to = target.root; from; from = from.children[0], to = to.children[0]) {
    to.comments = from.comments?.map(change);
  }
  return target;
}

export const withComments = (game: Game, change: (text: string) => string): Game =>
  copyComments(game, gameFromMoves(game.tags, mainLine(game)), change);

const swapCase = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
const turnRanks = (text: string): string => text.replace(/[1-8]/g, (rank) => String(9 - Number(rank)));
const turnEvaluation = (text: string): string =>
  text.replace(/(%eval #?)(-?)/, (_, start, minus) => (minus ? start : `${start}-`));

/** The board is upside down, and the result and the evaluations are the other side's. */
export function withColoursExchanged(game: Game): Game {
  const position = startPosition(game);
  const [placement, turn, castling, enPassant] = makeFen(position).split(' ');
  const ranks = swapCase(placement).split('/').reverse().join('/');
  const fen = `${ranks} ${turn === 'w' ? 'b' : 'w'} ${swapCase(castling)} ${turnRanks(enPassant)} 0 1`;
  const turned = parseFen(fen);
  const moves = mainLine(game).map((move) => {
    const counterpart = parseSan(turned, turnRanks(makeSanAndPlay(position, move)));
    makeSanAndPlay(turned, counterpart);
    return counterpart;
  });
  const result = (game.tags.get('Result') ?? '*').split('-').reverse().join('-');
  return copyComments(
    game,
    gameFromMoves(new Map(Object.entries({ FEN: fen, Result: result })), moves),
    turnEvaluation,
  );
}
