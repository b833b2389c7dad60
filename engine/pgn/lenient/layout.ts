// Where lines, tags and comments begin and end in raw text. The cutter (input/cut.ts) relies on these rules to find
// places where a game starts whatever came before.
import { CR, LF } from '../lines.ts';

/** How far a comment may go on after a line that looks like a game's first tag. */
export const QUOTED_TAG_REACH = 1 << 16;

const PADDING = String.raw`(?:[ \t\xa0]|\xc2\xa0){0,99}`;
/** Straight, or typeset in Windows-1252 or UTF-8. */
const QUOTE = String.raw`(?:["\x84\x93\x94]|\xe2\x80[\x9c-\x9e])`;
/** Wider than the standard's, which has only letters, digits and `_`. */
export const TAG_NAME = String.raw`[\w\xc0-\xff](?:(?!\xc2\xa0|\xe2\x80|\xa0[ "])[\w+#=:./\x80-\xff-]){0,254}?`;
const TAG_START = new RegExp(String.raw`\[${PADDING}(?:${TAG_NAME}${PADDING}${QUOTE}|Event[ \t])`, 'y');
/** The surest start of a game without tags. */
export const FIRST_MOVES = /(?:1\. ?)?N?[a-h][34] N?[a-h][56]\s|1\. ?N?[a-h][34] \{/y;
/** A line of a list of positions, as far as the end of the placement, which is captured. */
export const POSITION_LINE =
  /(?:\d{1,7}[.)][ \t]+|fen:?[ \t]*)?"?((?:[1-8pnbrqk]{1,8}\/){7}[1-8pnbrqk]{1,8})(?![^\s";])/iy;
/** What a forum or a chat puts round a game. */
const WRAPPER =
  /\[\/?pgn\d?(?:[ =][^\]\r\n"][^\]\r\n]{0,999})?\]|\[\/?quote(?:=[^\]\r\n]{0,999})?\]|<\/?(?:pgn|pre|code)\b[^>\r\n]{0,999}>|```(?:pgn\b)?/iy;

/** Such as `[%clk 0:05:00]` without its braces. */
export const BRACKETED = /\[[^[\]{}\r\n]{0,999}\]/y;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export const startsTag = (text: string, at: number): boolean => text[at] === '[' && !!matchAt(TAG_START, text, at);

export const wrapperLength = (text: string, at: number): number =>
  '[<`'.includes(text[at]) ? (matchAt(WRAPPER, text, at)?.[0].length ?? 0) : 0;

/** The length of the white space character at this place: control bytes and byte order marks count. */
export function blankLength(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code <= 32) return 1;
  if (code === 0xc2) return text[at + 1] === '\xa0' ? 2 : 0;
  return code === 0xef && text.startsWith('\xbb\xbf', at + 1) ? 3 : 0;
}

export function skipBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    // A lone 0xA0 is the no-break space of the Windows code pages; inside a word it may be part of a UTF-8 character.
    const length = text.charCodeAt(at) === 0xa0 ? 1 : blankLength(text, at);
    if (length === 0) break;
    at += length;
  }
  return at;
}

const isLineEnd = (code: number): boolean => code === LF || code === CR;

export function endOfLine(text: string, from: number): number {
  let at = from;
  while (at < text.length && !isLineEnd(text.charCodeAt(at))) at++;
  return at;
}

/** The end of a line of prose, or of its part before a tag or a wrapper. It has at least one character. */
export function endOfProse(text: string, from: number): number {
  let at = from + 1;
  while (at < text.length && !isLineEnd(text.charCodeAt(at)) && !startsTag(text, at) && !wrapperLength(text, at)) at++;
  return at;
}

/** How many line ends lie in the white space just before this place, up to 2. The start of the text counts as 2. */
export function breaksBefore(text: string, place: number): number {
  let breaks = 0;
  for (let at = place - 1; at >= 0 && breaks < 2; at--) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text[at + 1] !== '\n')) breaks++;
    else if (text.endsWith('\xef\xbb\xbf', at + 1)) at -= 2;
    else if (code > 32) return breaks;
  }
  return 2;
}

/** A line that starts with `%` is for other programs. */
export const startsEscape = (text: string, at: number): boolean => text[at] === '%' && breaksBefore(text, at) > 0;

const followsResult = (text: string, at: number): boolean =>
  /(?:1-0|0-1|1\/2|\*)\s*$/.test(text.slice(Math.max(0, at - 16), at));

/** Whether the tag at `at`, inside a comment, is a quotation after which the comment closes. If so, where. */
function closeAfterQuotedTag(text: string, at: number): number | undefined {
  const ahead = text.slice(at, at + QUOTED_TAG_REACH);
  const brace = ahead.search(/[{}]/);
  if (ahead[brace] !== '}') return undefined;
  const isWholeGame = followsResult(text, at) && /"\]\s*[\r\n]\[/.test(ahead.slice(0, brace));
  const isInTagValue = /^[^\r\n"]*"\]/.test(ahead.slice(brace));
  return isWholeGame || isInTagValue ? undefined : at + brace;
}

const startsNextTags = (text: string, at: number): boolean =>
  startsTag(text, at) && (breaksBefore(text, at) > 0 || followsResult(text, at));

const BRACE_OR_BRACKET = /\}|\[(?!%)/g;

function firstClose(text: string, open: number): number {
  for (BRACE_OR_BRACKET.lastIndex = open; BRACE_OR_BRACKET.test(text);) {
    const at = BRACE_OR_BRACKET.lastIndex - 1;
    if (text[at] === '}') return at;
    if (startsNextTags(text, at)) return closeAfterQuotedTag(text, at) ?? at;
  }
  return text.length;
}

/** Whether the cutter might cut here, so that nothing may be read across this place. */
export const mayStartChunk = (text: string, at: number): boolean =>
  startsNextTags(text, at) ||
  (breaksBefore(text, at) > 0 &&
    (!!matchAt(POSITION_LINE, text, at) || (!!matchAt(FIRST_MOVES, text, at) && followsResult(text, at))));

const PLAIN_WORD = /[A-Za-z\x80-\xff]{3}(?![\w\x80-\xff])/;
const LAST_RESULT = /(^|[ \t])(1-0|0-1|1\/2-1\/2|\*)$/;
const LAST_MOVE = /([a-h][1-8](=\w)?|-O|\$\d+|\))[+#!?]*$|(1-0|0-1|1\/2|\*) ?\{[^{}]*\}$/;

/** Whether a line ends as movetext does, and not as a heading such as `Smith - Jones 1-0`. A cut may follow it. */
export function lineEnding(line: string): 'result' | 'moves' | undefined {
  const tail = line.slice(line.lastIndexOf(']') + 1).slice(-200);
  if (PLAIN_WORD.test(tail.slice(tail.lastIndexOf('}') + 1))) return undefined;
  if (LAST_RESULT.test(tail)) return 'result';
  return LAST_MOVE.test(tail) ? 'moves' : undefined;
}

const NESTING_MARK = /[{}[]|(?<=[\r\n])\S/g;
const MOST_INNER_BRACES = 100;

/** The brace that balances the one at `open`, if the game has one. A brace after a backslash does not count. */
function balancingClose(text: string, open: number, earliest: number): number | undefined {
  let depth = 0;
  let braces = 0;
  for (NESTING_MARK.lastIndex = open; braces <= MOST_INNER_BRACES && NESTING_MARK.test(text);) {
    const at = NESTING_MARK.lastIndex - 1;
    if (text[at] === '{' || text[at] === '}') {
      braces++;
      if (at === open || text[at - 1] !== '\\') depth += text[at] === '{' ? 1 : -1;
      if (depth === 0) return at;
    } else if (at > earliest && mayStartChunk(text, at)) break;
  }
  return undefined;
}

/**
 * Where the comment that opens at `open` ends: at its `}` or, if that is missing, where the next game starts. The
 * standard takes the first `}`. A later one is taken only if nested or escaped braces then come out even.
 */
export function endOfComment(text: string, open: number): number {
  const close = firstClose(text, open);
  const mayGoOn = text[close] === '}' && (text[close - 1] === '\\' || text.lastIndexOf('{', close) > open);
  return (mayGoOn ? balancingClose(text, open, close) : undefined) ?? close;
}
