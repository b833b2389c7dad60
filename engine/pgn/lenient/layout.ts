// Where lines, tags and comments begin and end in raw text. The cutter (input/cut.ts) relies on these rules to find
// places where a game starts whatever came before.
import { CR, LF } from '../lines.ts';

/** How far a comment may go on after a line that looks like a game's first tag. */
export const QUOTED_TAG_REACH = 1 << 16;

const PADDING = String.raw`(?:[ \t\xa0]|\xc2\xa0){0,99}`;
/** Straight, or typeset in Windows-1252 or UTF-8. */
const QUOTE = String.raw`(?:["\x84\x93\x94]|\xe2\x80[\x9c-\x9e])`;
const TAG_START = new RegExp(String.raw`\[${PADDING}(?:\w[\w+#=:-]{0,254}${PADDING}${QUOTE}|Event[ \t])`, 'y');

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export const startsTag = (text: string, at: number): boolean => text[at] === '[' && !!matchAt(TAG_START, text, at);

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

const BRACE_OR_BRACKET = /\}|\[(?!%)/g;

/** Where the comment that opens at `open` ends: at its `}` or, if that is missing, where the next game starts. */
export function endOfComment(text: string, open: number): number {
  for (BRACE_OR_BRACKET.lastIndex = open; BRACE_OR_BRACKET.test(text);) {
    const at = BRACE_OR_BRACKET.lastIndex - 1;
    if (text[at] === '}') return at;
    if (startsTag(text, at) && (breaksBefore(text, at) > 0 || followsResult(text, at))) {
      return closeAfterQuotedTag(text, at) ?? at;
    }
  }
  return text.length;
}
