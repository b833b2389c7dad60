// The text between two games. It goes to one of them, or else is left out with a warning.
import { holdsMoves, startsGame } from './game-start.ts';
import {
  breaksBefore,
  endOfComment,
  endOfLine,
  endOfProse,
  lineEnding,
  skipBlanks,
  startsEscape,
  wrapperLength,
} from './layout.ts';
import { commentToken, type Note, type RawText, type Token } from './raw-game.ts';

const LONGEST_HEADING = 2000;
export const STRAY_TEXT = 'This text belongs to no game, and was left out.';

export interface Between {
  /** Where the next game starts, or the end of the text. */
  end: number;
  comments: Token[];
  /** The text without braces, in one line. */
  words?: RawText;
  /** What was left out. */
  strays: Note[];
}

const RULE = /^[-=*_#~; \t]+|(?<![-=*_#~])[-=*_#~]{2,}[\0- ]*$/g;

/** A line without its markup, and without the rules that set off a heading. Empty if it has no letter or digit. */
export function wordsOf(line: string): string {
  const words = line.replace(/<[^<>]*>/g, ' ').replace(RULE, '');
  return /[a-z\d\x80-\xff]/i.test(words) ? words : '';
}

function faultOf(text: string, at: number, end: number): string | undefined {
  const line = text.slice(at, end);
  if (line[0] === ';') return undefined;
  if (holdsMoves(line)) return 'These moves belong to no game, and were left out.';
  if (end === text.length && /^\[[A-Z]\w* ?$/.test(line)) return 'The file ends in the middle of a tag.';
  return line[0] === '[' && breaksBefore(text, at) === 0 ? STRAY_TEXT : undefined;
}

export function scanBetween(text: string, from: number): Between {
  const comments: Token[] = [];
  let words: RawText | undefined;
  let fault: Note | undefined;
  let last = { at: from, end: from };
  let commentEnd = 0;
  let at = skipBlanks(text, from);
  for (let end; at < text.length; at = skipBlanks(text, end)) {
    // All the braces in a stretch without a closing one have the same end.
    if (text[at] === '{' && at >= commentEnd) commentEnd = endOfComment(text, at);
    if (text[at] === '{' && text[commentEnd] === '}') {
      comments.push(commentToken(text, at, at + 1, commentEnd));
      end = commentEnd + 1;
    } else if (startsEscape(text, at)) end = endOfLine(text, at);
    else if (wrapperLength(text, at) > 0) end = at + wrapperLength(text, at);
    else if (startsGame(text, at)) break;
    else {
      end = text[at] === ';' ? endOfLine(text, at) : endOfProse(text, at);
      last = { at, end };
      if (fault) continue;
      const message = faultOf(text, at, end);
      const more = wordsOf(text.slice(at, end));
      if (message) fault = { at, message };
      else if (more) words = words ? { at: words.at, raw: `${words.raw} ${more}` } : { at, raw: more };
      if (words && words.raw.length > LONGEST_HEADING) fault ??= { at: words.at, message: STRAY_TEXT };
    }
  }
  // The cutter may end a chunk after such a line, and then neither game could be told what lay between them.
  const mayEndChunk = text[last.at] !== ';' && lineEnding(text.slice(last.at, last.end).trimEnd()) !== undefined;
  if (!fault && !mayEndChunk) return { end: at, comments, words, strays: [] };
  const firstLost = Math.min(words?.at ?? last.end, comments[0]?.at ?? last.end);
  const strays = firstLost < (fault?.at ?? last.end) ? [{ at: firstLost, message: STRAY_TEXT }] : [];
  return {
    end: at,
    comments: comments.filter((comment) => comment.at >= last.end),
    strays: fault ? [...strays, fault] : strays,
  };
}
