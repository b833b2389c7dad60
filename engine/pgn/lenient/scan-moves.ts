import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { breaksBefore, endOfComment, endOfLine, matchAt, skipBlanks, startsEscape, startsTag } from './layout.ts';
import { addNote, type RawGame, type Token } from './raw-game.ts';
import { endOfMoveNumber, endOfWord, wordParts } from './words.ts';

const OPEN = { kind: 'open' } as const;
const CLOSE = { kind: 'close' } as const;
/** Such as `[%clk 0:05:00]` without its braces. */
const BRACKETED = /\[[^[\]{}\r\n]{0,999}\]/y;
const EN_PASSANT_MARK = /\(e\.?p\b/y;
const FIRST_MOVE = /1\.[ \t]*[a-zA-Z]/y;

/** Lists the tokens from `from` to the game's result or, if that is missing, to the next game. */
export function scanMoves(text: string, from: number, game: RawGame): void {
  const { tokens } = game;
  let depth = 0;
  let moves = 0;
  let numberAt = -1;
  const add = (part: Token['part'], at: number): void => {
    if (tokens.length === LIMITS.items) game.refusal ??= { at, message: PAST_LIMIT.items };
    if (depth > LIMITS.variationDepth) game.refusal ??= { at, message: PAST_LIMIT.variationDepth };
    if (part.kind === 'move' && depth === 0 && ++moves > LIMITS.plies)
      game.refusal ??= { at, message: PAST_LIMIT.plies };
    // Of a refused game only the end is wanted.
    if (!game.refusal) tokens.push({ part, at, lead: numberAt < 0 ? at : numberAt });
    numberAt = -1;
  };

  let at = skipBlanks(text, from);
  for (let end; at < text.length; at = skipBlanks(text, end)) {
    const char = text[at];
    end = at + 1;
    if (char === '{') {
      end = endOfComment(text, at);
      add({ kind: 'comment', raw: text.slice(at + 1, end) }, at);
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
    } else if (char === '[' && matchAt(BRACKETED, text, at)) {
      end = BRACKETED.lastIndex;
      add({ kind: 'comment', raw: text.slice(at, end) }, at);
    } else if (char === '1' && moves > 1 && depth === 0 && startsOver(text, at, game)) {
      break;
    } else if ((end = endOfMoveNumber(text, at)) > at) {
      numberAt = at;
    } else {
      end = endOfWord(text, at);
      for (const part of wordParts(text, at, end)) {
        if (part.kind === 'number') numberAt = at;
        else if (part.kind !== 'result') add(part, at);
        else if (depth === 0 || !/[(){$]/.test(text.charAt(skipBlanks(text, end)))) game.result = part.value;
      }
      if (game.result === undefined) continue;
      // A move may be joined to the result, and must not fall outside the moves.
      game.movesEnd = tokens.at(-1)?.at === at ? end : at;
      game.end = scanAfterword(text, end, game);
      return;
    }
  }
  game.end = at;
  game.movesEnd = dropHeading(text, tokens) ?? at;
}

/** In a file without tags or results, a paragraph that starts at move 1 is the next game. */
const startsOver = (text: string, at: number, game: RawGame): boolean =>
  game.tags.length === 0 && !!matchAt(FIRST_MOVE, text, at) && breaksBefore(text, at) > 0;

/** Without a result to end the game, a last paragraph of words is the heading of the next one. Returns its place. */
function dropHeading(text: string, tokens: Token[]): number | undefined {
  let heading;
  for (let index = tokens.length - 1; index >= 0 && tokens[index].part.kind !== 'move'; index--) {
    const { part, at, lead } = tokens[index];
    if (part.kind === 'unreadable' && lead === at && breaksBefore(text, at) === 2) heading = tokens[index];
  }
  if (!heading) return undefined;
  const { at } = heading;
  tokens.length = tokens.findIndex((token) => token.at === at);
  return at;
}

/** Comments that follow the result before any blank line still belong to the game. Returns their end. */
function scanAfterword(text: string, from: number, game: RawGame): number {
  for (let end = from; ;) {
    const at = skipBlanks(text, end);
    const breaks = breaksBefore(text, at);
    if (game.afterword.length === LIMITS.tags) return end;
    if (text[at] === ';' && breaks === 0) {
      end = endOfLine(text, at);
      game.afterword.push(text.slice(at + 1, end));
      continue;
    }
    const close = text[at] === '{' && breaks < 2 ? endOfComment(text, at) : -1;
    if (text[close] !== '}') return end;
    game.afterword.push(text.slice(at + 1, close));
    end = close + 1;
  }
}
