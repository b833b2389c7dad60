import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { decoderFor } from '../text.ts';
import {
  breaksBefore,
  endOfComment,
  endOfLine,
  matchAt,
  skipBlanks,
  startsEscape,
  startsTag,
  TAG_NAME,
  wrapperLength,
} from './layout.ts';
import { addNote, commentToken, quoted, type RawGame, type RawTag, type Token } from './raw-game.ts';
import { standardTagName } from './tag-values.ts';

const NAME = String.raw`\[(?:[ \t\xa0]|\xc2\xa0)*(${TAG_NAME})(?:[ \t\xa0]|\xc2\xa0)*`;
const CLOSE = String.raw`[ \t]*\]`;

/** The standard form, then bare quotes in the value, then a value broken over two lines, then typeset quotes. */
const TAG_FORMS = [
  String.raw`"((?:[^"\\\r\n]|\\[^\r\n]){0,${LIMITS.tagBytes}})"`,
  String.raw`"([^\r\n]{0,999}?)"`,
  String.raw`"([^"\]\r\n]{0,999}\r?\n(?!1\.)[^"[\r\n]{0,999})"`,
  String.raw`(?:[\x84\x93\x94]|\xe2\x80[\x9c-\x9e])([^\r\n]{0,999}?)(?:["\x93\x94]|\xe2\x80[\x9c\x9d])`,
].map((value) => new RegExp(NAME + value + CLOSE, 'y'));
const UP_TO_BRACKET = /[^\]\r\n]*/y;
/** Words before a quote, or else one word and whatever follows it. */
const DAMAGED_FORMS = [/^\[?\s*(\w[\w ]{0,254})"(.*)/s, /^\[\s*(\w{1,255})\s*'?(.*)/s];

interface ScannedTag {
  tag?: RawTag;
  end: number;
  damaged: boolean;
}

const makeTag = ([, name, value]: string[], at: number): RawTag => ({
  name: standardTagName(name.replaceAll(' ', '')),
  value: /[\\\n]/.test(value) ? value.replace(/\\(["\\])/g, '$1').replace(/\r?\n/, ' ') : value,
  at,
});

function scanTag(text: string, at: number): ScannedTag {
  for (const form of TAG_FORMS) {
    const match = matchAt(form, text, at);
    if (match) return { tag: makeTag(match, at), end: form.lastIndex, damaged: false };
  }
  const body = matchAt(UP_TO_BRACKET, text, at)?.[0] ?? '';
  const end = at + body.length;
  const bare = body.trimEnd().replace(/["']$/, '');
  const match = DAMAGED_FORMS[0].exec(bare) ?? DAMAGED_FORMS[1].exec(bare);
  return { tag: match ? makeTag(match, at) : undefined, end: text[end] === ']' ? end + 1 : end, damaged: true };
}

function isNewTag(text: string, at: number, names: Set<string>): boolean {
  const name = startsTag(text, at) ? scanTag(text, at).tag?.name : undefined;
  return name !== undefined && name !== 'Event' && !names.has(name);
}

/** The next place that is not white space, a `%` line or a comment among the tags. */
function skipToTag(text: string, from: number, names: Set<string>, comments: Token[] = []): number {
  for (let end = from; ;) {
    const at = skipBlanks(text, end);
    if (text[at] === '{' && breaksBefore(text, at) < 2) {
      const close = endOfComment(text, at);
      if (text[close] !== '}' || !isNewTag(text, skipBlanks(text, close + 1), names)) return at;
      comments.push(commentToken(text, at, at + 1, close));
      end = close + 1;
    } else if (text[at] === ';' || startsEscape(text, at)) {
      end = endOfLine(text, at);
      if (text[at] === ';') comments.push(commentToken(text, at, at + 1, end));
    } else return at;
  }
}

const isTagLine = (text: string, at: number): boolean =>
  startsTag(text, at) ||
  (text[at] === '[' && text[at + 1] !== '%' && breaksBefore(text, at) === 1 && wrapperLength(text, at) === 0);

/** Whether a line that is not movetext interrupts a block of tags. */
function isStrayLine(text: string, at: number, names: Set<string>): boolean {
  if (names.size === 0 || at >= text.length || breaksBefore(text, at) !== 1) return false;
  const end = endOfLine(text, at);
  const next = skipBlanks(text, end);
  if (breaksBefore(text, next) !== 1 || !isNewTag(text, next, names)) return false;
  return !/^\d|[[{]|(1-0|0-1|1\/2|\*)\s*$/.test(text.slice(at, end));
}

/** Whether the run of tags from `from` up to the next blank line repeats one of these names. */
function repeatsName(text: string, from: number, names: Set<string>): boolean {
  let at = from;
  for (let count = 0; count < 50 && isTagLine(text, at); count++) {
    const { tag, end } = scanTag(text, at);
    if (tag && names.has(tag.name)) return true;
    at = skipToTag(text, end, names);
    if (breaksBefore(text, at) === 2) break;
  }
  return false;
}

/** Reads the tags at the game's start and returns their end. A game with no moves ends where its tags start over. */
export function scanTags(text: string, game: RawGame): number {
  const names = new Set<string>();
  let tagsEnd = game.start;
  for (;;) {
    const comments: Token[] = [];
    const at = tagsEnd === game.start ? tagsEnd : skipToTag(text, tagsEnd, names, comments);
    if (!isTagLine(text, at) && !isStrayLine(text, at, names)) break;
    if (names.size > 0 && breaksBefore(text, at) === 2 && repeatsName(text, at, names)) break;
    const { tag, end, damaged } = scanTag(text, at);
    const repeatsFirst = tag && names.size > 1 && tag.name === game.tags[0].name;
    if (repeatsFirst && repeatsName(text, skipToTag(text, end, names), names)) break;
    for (const comment of comments) game.preface.push(comment);
    tagsEnd = end;
    if (end - at > LIMITS.tagBytes) {
      game.refusal ??= { at, message: PAST_LIMIT.tagBytes };
    } else if (damaged) {
      const written = quoted(decoderFor('')(text.slice(at, end)));
      const outcome = tag ? 'was read as far as it goes' : 'is kept as a comment';
      if (!tag) game.preface.push(commentToken(text, at, at, end));
      addNote(game.notes, at, `The tag ${written} is not of the form [Name "value"], and ${outcome}.`);
    }
    if (!tag) continue;
    if (game.tags.length === LIMITS.tags) {
      game.refusal ??= { at, message: PAST_LIMIT.tags };
      continue;
    }
    names.add(tag.name);
    game.tags.push(tag);
  }
  return tagsEnd;
}
