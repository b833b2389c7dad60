// Finds the next game in raw text. Nothing is remembered from one game to the next, so a fault cannot spread.
import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { endOfComment, endOfLine, skipBlanks, startsEscape, startsTag } from './layout.ts';
import type { Note, RawGame, Shortcut } from './raw-game.ts';
import { scanMoves } from './scan-moves.ts';
import { scanTags } from './scan-tags.ts';
import { endOfWord, wordParts, type WordPart } from './words.ts';

/** The first few parts of the words from `from`, NAGs apart, as far as a bracket or a tag. */
function leadingParts(text: string, from: number): WordPart[] {
  const parts: WordPart[] = [];
  let at = from;
  for (let words = 0; words < 6 && at < text.length && !'{([;'.includes(text[at]); words++) {
    const end = endOfWord(text, at);
    parts.push(...wordParts(text, at, end).filter((part) => part.kind !== 'nag'));
    at = skipBlanks(text, end);
  }
  return parts;
}

/** Whether a game without tags starts here, rather than prose that happens to open with a move. */
function startsMoves(text: string, at: number): boolean {
  const parts = leadingParts(text, at);
  const isMove = (part?: WordPart): boolean => part?.kind === 'move' && part.toRank >= 0;
  const [first, second, third, fourth] = parts;
  if (first?.kind !== 'number') return isMove(first) && (isMove(second) || second?.kind === 'result');
  return first.value === 1 && isMove(second) && (third?.kind !== 'unreadable' || fourth?.kind === 'number');
}

const NUMBERED_MOVE = /\b\d{1,3}\.+ ?(?:[KQRBN]?[a-h]?x?[a-h][1-8]|O-O)/g;

/** Whether text between games looks like moves that the user would miss. */
function holdsMoves(line: string): boolean {
  const found = [...line.slice(0, 1000).matchAll(NUMBERED_MOVE)];
  return found.length >= 3 || (found.length === 2 && found[0].index === 0);
}

/** Passes over titles and other text, and returns where a game starts, or the text's length. */
function findStart(text: string, from: number, strays: Note[]): number {
  let commentsAt = -1;
  let commentEnd = 0;
  let at = skipBlanks(text, from);
  for (let end; at < text.length && !startsTag(text, at); at = skipBlanks(text, end)) {
    if (startsEscape(text, at) || text[at] === ';') {
      end = endOfLine(text, at);
      continue;
    }
    // All the braces in a stretch without a closing one have the same end.
    if (text[at] === '{' && at >= commentEnd) commentEnd = endOfComment(text, at);
    if (text[at] === '{' && text[commentEnd] === '}') {
      if (commentsAt < 0) commentsAt = at;
      end = commentEnd + 1;
      continue;
    }
    if (startsMoves(text, at)) return commentsAt < 0 ? at : commentsAt;
    commentsAt = -1;
    for (end = at + 1; end < text.length && !'\r\n'.includes(text[end]) && !startsTag(text, end);) end++;
    const line = text.slice(at, end);
    if (strays.length === 0 && holdsMoves(line)) {
      strays.push({ at, message: 'These moves belong to no game, and were left out.' });
    } else if (end === text.length && /^\[[A-Z]\w* ?$/.test(line)) {
      strays.push({ at, message: 'The file ends in the middle of a tag.' });
    }
  }
  return at;
}

/** The first game at or after `from`. Faults in the text before it go to `strays`. */
export function scanGame(text: string, from: number, strays: Note[], shortcut?: Shortcut): RawGame | undefined {
  const start = findStart(text, from, strays);
  if (start >= text.length) return undefined;
  const game: RawGame = { start, movesEnd: start, end: start, tags: [], tokens: [], afterword: [], notes: [] };
  const tagsEnd = scanTags(text, game);
  if (!shortcut?.(text, tagsEnd, game)) scanMoves(text, tagsEnd, game);
  if (text.slice(start, game.end).trimEnd().length > LIMITS.gameBytes) {
    game.refusal = { at: start, message: PAST_LIMIT.gameBytes };
  }
  return game;
}
