// Tells the start of a game without tags from prose, and from the moves of the game before.
import { initialPosition } from '../../chess/fen.ts';
import { QUEEN } from '../../chess/piece.ts';
import { ENGLISH, findMoves } from './find-move.ts';
import { breaksBefore, endOfLine, matchAt, POSITION_LINE, skipBlanks, startsTag, wrapperLength } from './layout.ts';
import { endOfWord, wordParts, type WordPart } from './words.ts';

const LEADING_WORDS = 6;

/** The first few parts of the words from `from`, NAGs apart, as far as a bracket, a tag or `to`. */
export function leadingParts(text: string, from: number, to = text.length): WordPart[] {
  const parts: WordPart[] = [];
  let at = from;
  for (let words = 0; words < LEADING_WORDS && at < to && !'{([;`'.includes(text[at]); words++) {
    const end = endOfWord(text, at);
    parts.push(...wordParts(text, at, end).filter((part) => part.kind !== 'nag'));
    at = skipBlanks(text, end);
  }
  return parts;
}

export const isMove = (part?: WordPart): boolean => part?.kind === 'move' && part.toRank >= 0;

const FIRST_MOVE_AND_NOTE = /N?[a-h][34][!?]{0,2}\s*[{(]/y;

/** Whether a game without tags starts here, rather than prose that happens to open with a move. */
export function startsMoves(text: string, at: number): boolean {
  const [first, second, third, fourth] = leadingParts(text, at);
  if (first?.kind === 'number') {
    return first.value === 1 && isMove(second) && (third?.kind !== 'unreadable' || fourth?.kind === 'number');
  }
  return isMove(first) && (isMove(second) || second?.kind === 'result' || !!matchAt(FIRST_MOVE_AND_NOTE, text, at));
}

export const startsPosition = (text: string, at: number): boolean =>
  !!matchAt(POSITION_LINE, text, at) && breaksBefore(text, at) > 0;

export const startsGame = (text: string, at: number): boolean =>
  startsTag(text, at) || wrapperLength(text, at) > 0 || startsPosition(text, at) || startsMoves(text, at);

/** How many of a line's first words are moves that can be played from the usual start; 0 if one cannot. */
function openingLength(text: string, at: number): number {
  const position = initialPosition();
  const parts = leadingParts(text, at, endOfLine(text, at)).filter((part) => part.kind !== 'result');
  for (const part of parts) {
    const moves = part.kind === 'move' && isMove(part) ? findMoves(position, part, ENGLISH, QUEEN) : [];
    if (moves.length !== 1) return 0;
    position.play(moves[0]);
  }
  return parts.length;
}

const FIRST_MOVE = /1\.[ \t]*[a-zA-Z]/y;
/** No program wraps its lines earlier. */
const SHORTEST_WRAPPED_LINE = 50;

function followsShortLine(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - SHORTEST_WRAPPED_LINE), at).trimEnd();
  return at < SHORTEST_WRAPPED_LINE || /[\r\n]/.test(before);
}

/** In a file without tags or results, a line that starts from the first move is the next game. */
export function startsOver(text: string, at: number, isNumbered: boolean): boolean {
  const breaks = breaksBefore(text, at);
  if (breaks === 0) return false;
  if (matchAt(FIRST_MOVE, text, at)) return true;
  if (isNumbered) return false;
  // The surer it is that the line was not just wrapped, the fewer moves need to show it.
  const needed = breaks === 2 ? 2 : followsShortLine(text, at) ? 3 : LEADING_WORDS;
  return openingLength(text, at) >= needed;
}

const NUMBERED_MOVE = /\b\d{1,3}(?:\.+|\))[ \t]{0,9}(?:[A-Z]?[a-h]?x?[a-h][1-8]|O-O|[PN]-[KQ][BNR]?[1-8])/g;

/** Whether a line between games looks like moves that the user would miss. */
export function holdsMoves(line: string): boolean {
  const found = [...line.slice(0, 1000).matchAll(NUMBERED_MOVE)];
  return found.length >= 3 || found[0]?.index === 0;
}
