// A line of FEN or EPD is a game that starts from that position.
import { endOfLine, matchAt, POSITION_LINE, skipBlanks } from './layout.ts';
import { commentToken, type RawGame } from './raw-game.ts';

const OTHER_FIELDS =
  /(?:[ \t]+[wb](?:[ \t]+(?:-|[KQA-H]{0,2}[kqa-h]{0,2})(?:[ \t]+(?:-|[a-h][36])(?:[ \t]+\d+(?:[ \t]+\d+)?)?)?)?(?![^\s";,]))?/iy;
const SEPARATOR = /[ \t";,]*/y;
const NUMBERED_MOVE = /\d{1,3}\.[. \t]*(?:[KQRBNS]?[a-h]?[1-8]?x?[a-h][1-8]\b(?!\/)|[O0]-[O0])/y;

/** An EPD operation's operand, without its quotes. */
const operand = (operations: string, name: string): string | undefined =>
  new RegExp(String.raw`(?:^|;)\s*${name}\s+"?([^";]*)`).exec(operations)?.[1].trim();

/** Reads the line at the game's start. Returns where its moves start, if any follow. */
export function scanPosition(text: string, game: RawGame): number | undefined {
  const at = game.start;
  const placement = matchAt(POSITION_LINE, text, at)?.[1] ?? '';
  const fields = matchAt(OTHER_FIELDS, text, POSITION_LINE.lastIndex)?.[0] ?? '';
  matchAt(SEPARATOR, text, OTHER_FIELDS.lastIndex);
  const restAt = SEPARATOR.lastIndex;
  const end = matchAt(NUMBERED_MOVE, text, restAt) ? restAt : endOfLine(text, restAt);
  const rest = text.slice(restAt, end);

  const fen = (placement + fields).split(/\s+/);
  if (fen.length === 4) fen.push(operand(rest, 'hmvc') ?? '0', operand(rest, 'fmvn') ?? '1');
  const id = operand(rest, 'id');
  if (id) game.tags.push({ name: 'Event', value: id, at });
  game.tags.push({ name: 'SetUp', value: '1', at }, { name: 'FEN', value: fen.join(' '), at });
  game.preface.push(commentToken(text, restAt, restAt, end));
  game.end = game.movesEnd = end;
  return matchAt(NUMBERED_MOVE, text, skipBlanks(text, end)) ? end : undefined;
}
