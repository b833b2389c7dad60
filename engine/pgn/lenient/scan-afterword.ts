// What follows a game's result and still belongs to it: comments, variations and remarks, but not the next heading.
import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { holdsMoves, isMove, leadingParts, startsGame, startsMoves } from './game-start.ts';
import {
  BRACKETED,
  breaksBefore,
  endOfComment,
  endOfLine,
  endOfProse,
  matchAt,
  mayStartChunk,
  skipBlanks,
  startsEscape,
  wrapperLength,
} from './layout.ts';
import { addNote, commentToken, emptyGame, type RawGame } from './raw-game.ts';
import { wordsOf } from './scan-between.ts';
import { scanMoves } from './scan-moves.ts';

/** How far a remark, or a variation, may run. */
const REACH = 1 << 16;
const MOST_VARIATION_LINES = 100;

/** Whether the comments that start here, after a blank line, lead straight up to the next game. */
function introducesNextGame(text: string, from: number): boolean {
  let at = from;
  do {
    const close = endOfComment(text, at);
    if (text[close] !== '}') return false;
    at = skipBlanks(text, close + 1);
  } while (text[at] === '{' && breaksBefore(text, at) < 2);
  return at < text.length && (breaksBefore(text, at) < 2 ? startsGame(text, at) : startsMoves(text, at));
}

/** The place after the bracket that closes the one at `open`. */
function endOfBrackets(text: string, open: number): number | undefined {
  for (let at = open, depth = 0, lines = 0; at < Math.min(text.length, open + REACH); at++) {
    const opensLine = text[at - 1] === '\n' || text[at - 1] === '\r';
    if ((opensLine || text[at] === '[') && mayStartChunk(text, at)) break;
    // An open bracket in a remark must not be sought through all the text that follows.
    if (opensLine && ++lines > MOST_VARIATION_LINES) break;
    if (text[at] === '{') {
      at = endOfComment(text, at);
      if (text[at] !== '}') break;
    } else if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at + 1;
  }
  return undefined;
}

function scanVariation(text: string, open: number, game: RawGame): number | undefined {
  const end = endOfBrackets(text, open);
  if (end === undefined) return undefined;
  const first = skipBlanks(text, open + 1);
  if (text[first] !== '{' && !leadingParts(text, first, end).slice(0, 2).some(isMove)) return undefined;
  const variation = emptyGame(open);
  scanMoves(text.slice(0, end), open, variation, false);
  if (variation.end < end || variation.notes.length > 0 || variation.refusal) return undefined;
  for (const token of variation.tokens) game.afterword.push(token);
  return end;
}

function endOfParagraph(text: string, from: number): number {
  for (let at = from; ;) {
    const end = endOfProse(text, at);
    at = skipBlanks(text, end);
    const isOver = at >= text.length || at - from > REACH || breaksBefore(text, at) !== 1;
    if (isOver || '{[%;'.includes(text[at]) || startsGame(text, at)) return end;
  }
}

/** By its last mark, or by words in lower case, which headings seldom have. */
const isSentence = (text: string): boolean =>
  /[^\d\s.][.!?]$/.test(text.trimEnd().slice(-2)) || /\s[a-z]+\s+[a-z]/.test(text.slice(0, 1000));

const OUTCOME = /\b(?:resign(?:s|ed)|wins|won|drawn?|forfeit(?:s|ed)?|(?:check|stale)mate|adjourned)\b/i;
const TITLE =
  /[-=*_#]{3}|^(?:# |(?:round|board|game|chapter|part|puzzle|problem|exercise|diagram|study|no\.) ?\d|(?:white|black) to (?:play|move)|mate in )/i;

/** Whether a paragraph speaks of the game before it, rather than heading the next. */
function looksBack(text: string, at: number, end: number): boolean {
  const paragraph = text.slice(at, end);
  const next = skipBlanks(text, end);
  const touchesNext = next < text.length && breaksBefore(text, next) < 2;
  const breaks = breaksBefore(text, at);
  if (breaks < 2) return breaks === 0 || !touchesNext || !TITLE.test(paragraph);
  return !touchesNext && !TITLE.test(paragraph) && (isSentence(paragraph) || OUTCOME.test(paragraph));
}

function scanRemark(text: string, at: number, game: RawGame): number | undefined {
  const end = endOfParagraph(text, at);
  const remark = text.slice(at, end);
  if (wordsOf(remark.replace(game.result ?? '', '')) === '') return end;
  if (!looksBack(text, at, end)) return undefined;
  if (remark.length > REACH) addNote(game.notes, at, 'This text follows the result, and was left out.');
  else {
    if (holdsMoves(remark)) addNote(game.notes, at, 'These moves follow the result, and are kept as a comment.');
    game.afterword.push(commentToken(text, at, at, end));
  }
  return end;
}

/** Takes the piece at `at` if it belongs to the game, and returns its end. */
function scanPiece(text: string, at: number, game: RawGame): number | undefined {
  const breaks = breaksBefore(text, at);
  if (text[at + 1] === '%' && matchAt(BRACKETED, text, at)) {
    game.afterword.push(commentToken(text, at, at, BRACKETED.lastIndex));
    return BRACKETED.lastIndex;
  }
  if (text[at] === '[' || wrapperLength(text, at) > 0) return undefined;
  if (startsEscape(text, at)) return endOfLine(text, at);
  if (text[at] === ';') {
    if (breaks === 2) return undefined;
    const end = endOfLine(text, at);
    game.afterword.push(commentToken(text, at, at + 1, end));
    return end;
  }
  if (text[at] === '{') {
    if (breaks === 2 && introducesNextGame(text, at)) return undefined;
    const close = endOfComment(text, at);
    const isClosed = text[close] === '}';
    if (!isClosed) addNote(game.notes, at, 'This comment has no closing brace, and runs up to the next tag.');
    game.afterword.push(commentToken(text, at, at + 1, close));
    return isClosed ? close + 1 : close;
  }
  if (startsGame(text, at)) return undefined;
  return (text[at] === '(' ? scanVariation(text, at, game) : undefined) ?? scanRemark(text, at, game);
}

/** Goes on from the game's end, and moves that end. */
export function scanAfterword(text: string, game: RawGame): void {
  for (let at; (at = skipBlanks(text, game.end)) < text.length;) {
    if (game.afterword.length > LIMITS.items) game.refusal ??= { at, message: PAST_LIMIT.items };
    const end = scanPiece(text, at, game);
    if (end === undefined) return;
    game.end = end;
  }
}
