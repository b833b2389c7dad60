import { buildGame } from './build-game.ts';
import { scanGame } from './scan-game.ts';
import { isKnownTag } from './tag-values.ts';

/** Whether raw text has a game, and not just something like a tag or a move, as many other files do. */
export function holdsGame(text: string, isBinary: boolean): boolean {
  if (/\[(Event|White|FEN) "/.test(text)) return true;
  if (isBinary) return false;
  for (let raw = scanGame(text, 0, []); raw; raw = scanGame(text, raw.end, [])) {
    if (raw.tags.some(({ name }) => isKnownTag(name)) || raw.refusal) return true;
    const hasResult = raw.tags.length === 0 && raw.result !== undefined;
    if (hasResult || buildGame(text, raw).game?.root.children.length) return true;
  }
  return false;
}
