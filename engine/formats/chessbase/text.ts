// ChessBase shows its text in a font of its own, which has figurines and a diagram mark in place of some characters.
import { decodeRaw, type Encoding } from '../../pgn/encodings.ts';
import { asUtf8, decodeMixed, tidyComment, WESTERN } from '../../pgn/text.ts';
import { codePage } from '../database/text.ts';

const DIAGRAM = '[#]';
/** From the byte A2 on, and from the private character E024 on. */
const BYTE_FIGURINES = '♔♕♘♗♖♙';
const PRIVATE_FIGURINES = '♔♕♖♗♘♙';
const LETTER = '[A-Za-z\\xc0-\\xff]';
const SQUARE = '[a-h]?[1-8]?[x:-]?[a-h][1-8]';

/** Before a number, they are the signs for pounds and paragraphs that they seem. The diagram is also the letter ž. */
const WESTERN_SYMBOL = new RegExp(
  `([\\xa2\\xa4-\\xa6]|[\\xa3\\xa7](?! ?\\d(?!x?[a-h][1-8]|[.…]))|(?<!${LETTER})\\x9e(?![a-z]))`,
);
/** In other code pages these bytes can be letters, so they count only in a move or alone. */
const OTHER_SYMBOL = new RegExp(`([\\xa2-\\xa7](?=${SQUARE})|(?<!${LETTER})[\\xa2-\\xa7\\x9e](?!${LETTER}))`);

/** The sign × before a figurine or another symbol is also a Hebrew letter in UTF-8. */
const WEAK_POINT = /\xd7[\x80-\xbf]/;
const HEBREW_WORD = /(\xd7[\x80-\xbf]){2}/;

const TELLING_WORD = /(?<![A-Za-z])[A-Za-z]{0,30}[\xc0-\xf6\xf8-\xfd\xff][A-Za-z\x80-\xff]{0,30}/g;
const SAMPLE_WORDS = 24;

/** Judged by some words with letters beyond ASCII. The font's symbols, which cling to moves, would mislead. */
export function commentPage(chosen: string | undefined, texts: () => string): Encoding {
  return codePage(chosen, () => {
    const words = texts()
      .matchAll(TELLING_WORD)
      .map(([word]) => word);
    return [...words.filter((word) => word.length > 2).take(SAMPLE_WORDS)].join(' ');
  });
}

function decodeWithSymbols(raw: string, page: Encoding): string {
  if (!page.startsWith('windows')) return decodeRaw(raw, page);
  const parts = raw.split(page === WESTERN ? WESTERN_SYMBOL : OTHER_SYMBOL);
  const symbol = (byte: string): string => BYTE_FIGURINES[byte.charCodeAt(0) - 0xa2] ?? DIAGRAM;
  return parts.map((part, index) => (index % 2 === 1 ? symbol(part) : decodeRaw(part, page))).join('');
}

export function decodeComment(raw: string, pageOfGame: () => Encoding): string {
  if (!/[^ -~]| {2}/.test(raw)) return raw.trim();
  let text = WEAK_POINT.test(raw) && !HEBREW_WORD.test(raw) ? undefined : asUtf8(raw);
  if (text === undefined) {
    const page = pageOfGame();
    text = decodeMixed(raw, page, (part) => decodeWithSymbols(part, page));
  }
  const symbol = (character: string): string => PRIVATE_FIGURINES[character.charCodeAt(0) - 0xe024] ?? DIAGRAM;
  return tidyComment(text.replaceAll('\x04', DIAGRAM).replace(/[\ue005\ue024-\ue029]/g, symbol));
}

/** Up to the first zero byte, with one character for each byte. */
export function rawText(bytes: Buffer, start: number, end: number): string {
  let stop = start;
  while (stop < end && bytes[stop] !== 0) stop++;
  return bytes.toString('latin1', start, stop);
}
