import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { startsOver, startsPosition } from './game-start.ts';
import {
  BRACKETED,
  breaksBefore,
  endOfComment,
  endOfLine,
  matchAt,
  skipBlanks,
  startsEscape,
  startsTag,
  wrapperLength,
} from './layout.ts';
import { addNote, type RawGame, type Token } from './raw-game.ts';
import { dropLastParagraph, isTaggedAsForfeit, takeForfeitSign } from './scan-ending.ts';
import { endOfMoveNumber, endOfWord, wordParts } from './words.ts';

const OPEN = { kind: 'open' } as const;
const CLOSE = { kind: 'close' } as const;
const EN_PASSANT_MARK = /\(e\.?p\b/y;

function mayHaveSwallowedMoves(comment: string): boolean {
  const inner = comment.lastIndexOf('{');
  return inner > comment.lastIndexOf('}') && /\b[A-Z]?[a-h]?x?[a-h][1-8]|O-O/.test(comment.slice(0, inner));
}

/**
 * Lists the tokens from `from` to the game's result or, if that is missing, to the next game. A game `isBare` if it has
 * no block of tags. Returns whether the text after its end may still belong to it.
 */
export function scanMoves(text: string, from: number, game: RawGame, isBare: boolean): boolean {
  const { tokens } = game;
  const expectsForfeit = isTaggedAsForfeit(game);
  let depth = 0;
  let moves = 0;
  let numberAt = -1;
  let isNumbered = false;
  const add = (part: Token['part'], at: number): void => {
    if (tokens.length === LIMITS.items) game.refusal ??= { at, message: PAST_LIMIT.items };
    if (depth > LIMITS.variationDepth) game.refusal ??= { at, message: PAST_LIMIT.variationDepth };
    if (part.kind === 'move' && depth === 0 && ++moves > LIMITS.plies)
      game.refusal ??= { at, message: PAST_LIMIT.plies };
    // Of a refused game only the end is wanted.
    if (!game.refusal) tokens.push({ part, at, lead: numberAt < 0 ? at : numberAt });
    numberAt = -1;
  };

  /** A number without a dot that no move has followed was no move number. */
  const keepIdleNumber = (): void => {
    const word = numberAt < 0 ? '' : text.slice(numberAt, endOfWord(text, numberAt));
    if (/^\d+$/.test(word)) add({ kind: 'stray', text: word }, numberAt);
  };
  const takeNumber = (at: number): void => {
    if (numberAt !== at) keepIdleNumber();
    numberAt = at;
    isNumbered = true;
  };

  let at = skipBlanks(text, from);
  for (let end; at < text.length; at = skipBlanks(text, end)) {
    const char = text[at];
    end = at + 1;
    if (char === '{') {
      end = endOfComment(text, at);
      add({ kind: 'comment', raw: text.slice(at + 1, end) }, at);
      if (text[end] === '}' && mayHaveSwallowedMoves(text.slice(at + 1, end))) {
        addNote(game.notes, at, 'This comment holds moves and another "{", so its own closing brace may be missing.');
      }
      if (text[end] === '}') end++;
      else addNote(game.notes, at, 'This comment has no closing brace, so the rest of the game is part of it.');
    } else if (char === ';') {
      end = endOfLine(text, at);
      add({ kind: 'comment', raw: text.slice(at + 1, end) }, at);
    } else if (char === '(' && !matchAt(EN_PASSANT_MARK, text, at)) {
      depth++;
      add(OPEN, at);
    } else if (char === ')' && depth > 0) {
      depth--;
      add(CLOSE, at);
    } else if (char === ')' || char === '}') {
      addNote(game.notes, at, `This "${char}" closes nothing, and was left out.`);
    } else if (startsEscape(text, at)) {
      end = endOfLine(text, at);
    } else if (startsTag(text, at)) {
      break;
    } else if (wrapperLength(text, at) > 0) {
      if (moves > 0) break;
      end = at + wrapperLength(text, at);
    } else if (char === '[' && matchAt(BRACKETED, text, at)) {
      end = BRACKETED.lastIndex;
      add({ kind: 'comment', raw: text.slice(at, end) }, at);
    } else if (isBare && (startsPosition(text, at) || (moves > 1 && depth === 0 && startsOver(text, at, isNumbered)))) {
      break;
    } else if ((end = endOfMoveNumber(text, at)) > at) {
      takeNumber(at);
    } else {
      end = endOfWord(text, at);
      for (const part of wordParts(text, at, end)) {
        if (part.kind === 'number') takeNumber(at);
        else if (part.kind !== 'result') add(part, at);
        else if (depth === 0 || !/[(){$]/.test(text.charAt(skipBlanks(text, end)))) game.result = part.value;
        else add({ kind: 'comment', raw: part.value }, at);
      }
      if (expectsForfeit && depth === 0 && breaksBefore(text, skipBlanks(text, end)) === 2) takeForfeitSign(text, game);
      if (game.result === undefined && !game.isForfeit) continue;
      keepIdleNumber();
      // A move may be joined to the result, and must not fall outside the moves.
      game.movesEnd = game.tokens.at(-1)?.at === at ? end : at;
      game.end = end;
      takeForfeitSign(text, game);
      return true;
    }
  }
  keepIdleNumber();
  const paragraph = dropLastParagraph(text, tokens);
  game.end = game.movesEnd = paragraph ?? at;
  takeForfeitSign(text, game);
  return paragraph !== undefined;
}
