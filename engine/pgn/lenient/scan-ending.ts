// Where the moves stop in a game that has none of the four results.
import { decodePiece } from '../text.ts';
import { breaksBefore } from './layout.ts';
import { addNote, quoted, type RawGame, type Token } from './raw-game.ts';
import { isDoubleForfeit, isForfeit, readResult } from './tag-values.ts';
import { endOfWord } from './words.ts';

const isRule = ({ part }: Token): boolean => part.kind === 'move' && part.text === '---';
const isPlayed = (token: Token): boolean => token.part.kind === 'move' && !isRule(token);

/** A last paragraph of words is no part of the moves. Removes its tokens, and returns its place. */
export function dropLastParagraph(text: string, tokens: Token[]): number | undefined {
  const lastMove = tokens.findLastIndex(isPlayed);
  if (lastMove < 0) return undefined;
  const first = tokens.findIndex((token, index) => {
    if (index <= lastMove || token.lead !== token.at) return false;
    const breaks = breaksBefore(text, token.at);
    return isRule(token) ? breaks > 0 : token.part.kind === 'unreadable' && breaks === 2;
  });
  if (first < 0) return undefined;
  const { at } = tokens[first];
  tokens.length = tokens.findIndex((token) => token.at === at);
  return at;
}

const plain = (raw: string): string => decodePiece(raw, () => 'windows-1252');
const taggedResult = ({ tags }: RawGame): string => plain(tags.findLast(({ name }) => name === 'Result')?.value ?? '');

export const isTaggedAsForfeit = (game: RawGame): boolean => isForfeit(taggedResult(game));

/**
 * A forfeit's sign also reads as an evaluation, castling or a null move. As the last word it is the result if the
 * Result tag says the same, or if the game has no moves.
 */
export function takeForfeitSign(text: string, game: RawGame): void {
  const { tokens, tags } = game;
  const last = tokens.findLast(({ part }) => part.kind !== 'comment');
  if (game.isForfeit || !last || last.lead !== last.at) return;
  const sign = plain(text.slice(last.at, endOfWord(text, last.at)));
  if (!isForfeit(sign)) return;
  const tagged = taggedResult(game);
  const repeatsTag = game.result === undefined && isForfeit(tagged) && readResult(tagged) === readResult(sign);
  const isAlone = tokens.every(({ part, at }) => part.kind === 'comment' || at === last.at);
  if (!repeatsTag && (!isAlone || tags.some(({ name }) => name === 'FEN'))) return;

  game.tokens = tokens.filter(({ at }) => at !== last.at);
  game.isForfeit = true;
  if (game.result === undefined || game.result === '*') game.result = readResult(sign);
  if (isDoubleForfeit(sign) && !repeatsTag) {
    addNote(game.notes, last.at, `The result ${quoted(sign)} says that both players lost, which PGN cannot express.`);
  }
}
