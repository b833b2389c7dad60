// Finds the next game in raw text. Nothing is remembered from one game to the next, so a fault cannot spread.
import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { holdsMoves, startsGame, startsPosition } from './game-start.ts';
import {
  breaksBefore,
  endOfComment,
  endOfLine,
  endOfProse,
  skipBlanks,
  startsEscape,
  wrapperLength,
} from './layout.ts';
import { commentToken, emptyGame, type Note, type RawGame, type Shortcut, type Token } from './raw-game.ts';
import { scanAfterword } from './scan-afterword.ts';
import { scanMoves } from './scan-moves.ts';
import { scanPosition } from './scan-position.ts';
import { scanTags } from './scan-tags.ts';

function strayFault(text: string, at: number, end: number): string | undefined {
  const line = text.slice(at, end);
  if (holdsMoves(line)) return 'These moves belong to no game, and were left out.';
  if (end === text.length && /^\[[A-Z]\w* ?$/.test(line)) return 'The file ends in the middle of a tag.';
  return text[at] === '[' && breaksBefore(text, at) === 0
    ? 'This text belongs to no game, and was left out.'
    : undefined;
}

/** Passes over titles and other text, and returns a game with nothing yet but the comments that lead up to it. */
function findStart(text: string, from: number, strays: Note[]): RawGame | undefined {
  const comments: Token[] = [];
  const dropComments = (): void => {
    const [first] = comments.splice(0);
    if (first && strays.length === 0) {
      strays.push({ at: first.at, message: 'This comment belongs to no game, and was left out.' });
    }
  };
  let commentEnd = 0;
  for (let end, at = skipBlanks(text, from); at < text.length; at = skipBlanks(text, end)) {
    // All the braces in a stretch without a closing one have the same end.
    if (text[at] === '{' && at >= commentEnd) commentEnd = endOfComment(text, at);
    if (text[at] === '{' && text[commentEnd] === '}') {
      comments.push(commentToken(text, at, at + 1, commentEnd));
      end = commentEnd + 1;
    } else if (startsEscape(text, at) || text[at] === ';') {
      end = endOfLine(text, at);
    } else if (wrapperLength(text, at) > 0) {
      end = at + wrapperLength(text, at);
    } else if (startsGame(text, at)) {
      return emptyGame(at, comments);
    } else {
      dropComments();
      end = endOfProse(text, at);
      const message = strays.length === 0 ? strayFault(text, at, end) : undefined;
      if (message) strays.push({ at, message });
    }
  }
  dropComments();
  return undefined;
}

/** The first game at or after `from`. Faults in the text before it go to `strays`. */
export function scanGame(text: string, from: number, strays: Note[], shortcut?: Shortcut): RawGame | undefined {
  const game = findStart(text, from, strays);
  if (!game) return undefined;
  const { start } = game;
  const isBare = text[start] !== '[';
  const movesAt = isBare && startsPosition(text, start) ? scanPosition(text, game) : scanTags(text, game);
  const isRead = movesAt === undefined || (!isBare && game.preface.length === 0 && shortcut?.(text, movesAt, game));
  if (!isRead && scanMoves(text, movesAt, game, isBare)) scanAfterword(text, game);
  if (text.slice(start, game.end).trimEnd().length > LIMITS.gameBytes) {
    game.refusal = { at: start, message: PAST_LIMIT.gameBytes };
  }
  return game;
}
