// Finds the next game in raw text. Nothing is remembered from one game to the next, so a fault cannot spread.
import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { startsPosition } from './game-start.ts';
import { emptyGame, type Note, type RawGame, type Shortcut } from './raw-game.ts';
import { scanAfterword } from './scan-afterword.ts';
import { scanBetween, STRAY_TEXT } from './scan-between.ts';
import { scanMoves } from './scan-moves.ts';
import { scanPosition } from './scan-position.ts';
import { scanTags } from './scan-tags.ts';

/** A game with nothing yet but the heading and the comments that lead up to it. */
function findStart(text: string, from: number, strays: Note[]): RawGame | undefined {
  const { end, comments, words, strays: found } = scanBetween(text, from);
  strays.push(...found);
  if (end < text.length) return { ...emptyGame(end, comments), heading: words };
  const at = Math.min(words?.at ?? end, comments[0]?.at ?? end);
  if (at < end) strays.push({ at, message: STRAY_TEXT });
  return undefined;
}

/** The last game takes the words that head no other. */
function takeFooter(text: string, game: RawGame): void {
  const { end, comments, words } = scanBetween(text, game.end);
  if (end < text.length || !words || comments.length > 0) return;
  game.footer = words;
  game.end = end;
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
  } else takeFooter(text, game);
  return game;
}
