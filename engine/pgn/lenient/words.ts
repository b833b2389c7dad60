// The words of movetext, in all their spellings. A word may hold several parts, as `12.Nf3!?$14` does.
import { CASTLE_KINGSIDE, CASTLE_QUEENSIDE, NULL_MOVE } from '../../chess/move.ts';
import { FILE_NAMES } from '../../chess/square.ts';
import type { Encoding } from '../encodings.ts';
import { decodePiece } from '../text.ts';
import { blankLength, matchAt } from './layout.ts';
import { plainPunctuation, readResult } from './tag-values.ts';

/** A move as written. A file or rank of -1, or an empty letter, was left out. */
export interface WrittenMove {
  kind: 'move';
  text: string;
  /** The kind of a castling or null move, otherwise 0. */
  special: number;
  letter: string;
  fromFile: number;
  fromRank: number;
  toFile: number;
  toRank: number;
  promotion: string;
}

export type WordPart =
  | WrittenMove
  | { kind: 'number'; value: number }
  | { kind: 'nag'; value: number }
  | { kind: 'result'; value: string }
  /** A lone dash or a figure, which need not stop the moves. */
  | { kind: 'stray'; text: string }
  | { kind: 'unreadable'; text: string };

// prettier-ignore
const NAG_SYMBOLS = new Map(Object.entries({
  '!': 1, '?': 2, '!!': 3, '??': 4, '!?': 5, '?!': 6, '□': 7, '=': 10, '∞': 13, '~': 13,
  '+=': 14, '+/=': 14, '⩲': 14, '=+': 15, '=/+': 15, '⩱': 15, '+/-': 16, '±': 16, '-/+': 17, '∓': 17,
  '+-': 18, '-+': 19, '+--': 20, '--+': 21, '-++': 21, '⨀': 22, '⊙': 22, '○': 26, '⟳': 32, '↑': 36, '→': 40,
  '=∞': 44, '=/∞': 44, '~=': 44, '⇆': 132, '⇄': 132, '⨁': 138, '⊕': 138, '∆': 140, 'Δ': 140, '∇': 141, '⌓': 142,
  '>=': 142, '≥': 142, '<=': 143, '≤': 143, RR: 145, N: 146, TN: 146,
}));

const symbols = [...NAG_SYMBOLS.keys()].sort((a, b) => b.length - a.length);
const alternatives = symbols.map((text) => (/\w/.test(text) ? `${text}(?!\\w)` : text.replace(/[+?]/g, '\\$&')));
// A row of equals signs underlines a heading.
const SYMBOL = new RegExp(`(?!==)(?:${alternatives.join('|')})`, 'y');
const RESULT = /(?:1 ?[-:] ?0|0 ?[-:] ?1|1\/2(?: ?[-:] ?1\/2)?|0[.,]5[-:]0[.,]5|=[-:]=|\*)(?=[\s.]*$)/y;
const CASTLING = /(?:[O0o]-[O0o](-[O0o])?|OO(O)?)(?![\w-])/y;
const NULL = /(?:---?|Z0|@@@@|0000|null)(?![\w+-])/y;
const MOVE =
  /([КK][рp]|[A-ZkqrnА-Я]|b(?=[a-h]?[1-8]?[-x:]?[a-h][1-8]))??([a-h])?([1-8])?[-xX:]?([a-h])([1-8])(?:(?<=[18])[=/]?\(?([A-ZqrbnА-Я]|(?<==)[a-z])\)?)?(?=e\.?p|ch|mate|T?N\b|1-0|0-1|1\/2|\W|$)/y;
/** `ed` or `exd`, as old books write a pawn's capture. */
const FILE_CAPTURE = /([a-h])[x:]?([a-h])(?:=?([A-ZА-Я]))?(?![\w-])/y;
/** The correspondence players' `5254`, with a fifth digit for a promotion. */
const NUMERIC_MOVE = /([1-8])([1-8])-?([1-8])([1-8])([1-4])?(?![\w.-])/y;
/** Such as an engine's `+0.35/20`. */
const FIGURE = /[+-]?\d{1,3}[.,]\d\d?(?:\/\d+)?(?![\w:/-])/y;
const DASH = /-(?!-)/y;
const NUMBER = /\d{1,5}(?![\d/:-])/y;
const NAG = /\$(\d{1,3})(?!\d)/y;
/** Check marks and the like, which say nothing that the position does not. */
const FILLER = /[\s.,:#†‡]+|\+(?![-=]|\/[-=])|\(?e\.?p\b\.?\)?|(?:ch|mate)\b/y;

const fileIndex = (name: string | undefined): number => (name ? FILE_NAMES.indexOf(name) : -1);
const rankIndex = (name: string | undefined): number => (name ? Number(name) - 1 : -1);

function writtenMove(text: string, special: number, fields: (string | undefined)[] = []): WrittenMove {
  const [letter = '', fromFile, fromRank, toFile, toRank, promotion = ''] = fields;
  return {
    kind: 'move',
    text,
    special,
    letter,
    fromFile: fileIndex(fromFile),
    fromRank: rankIndex(fromRank),
    toFile: fileIndex(toFile),
    toRank: rankIndex(toRank),
    promotion,
  };
}

function fileCapture([text, from, to, promotion]: string[]): WrittenMove | undefined {
  if (Math.abs(fileIndex(from) - fileIndex(to)) !== 1) return undefined;
  return writtenMove(text, 0, ['', from, undefined, to, undefined, promotion]);
}

function numericMove([text, ...digits]: string[]): WrittenMove {
  const [fromFile, fromRank, toFile, toRank, piece] = digits;
  const file = (digit: string): string => FILE_NAMES[Number(digit) - 1];
  const promotion = piece && 'qrbn'[Number(piece) - 1];
  return writtenMove(text, 0, ['', file(fromFile), fromRank, file(toFile), toRank, promotion]);
}

/** Tried in order. A rule gives a part, null for text that means nothing, or undefined if it does not apply after all. */
const RULES: [RegExp, (match: string[]) => WordPart | null | undefined][] = [
  [RESULT, ([text]) => ({ kind: 'result', value: readResult(text) ?? '*' })],
  [CASTLING, ([text, long, bare]) => writtenMove(text, long || bare ? CASTLE_QUEENSIDE : CASTLE_KINGSIDE)],
  [NULL, ([text]) => writtenMove(text, NULL_MOVE)],
  [NUMERIC_MOVE, numericMove],
  [FIGURE, ([text]) => ({ kind: 'stray', text })],
  [NUMBER, ([text]) => ({ kind: 'number', value: Number(text) })],
  [MOVE, ([text, ...fields]) => writtenMove(text, 0, fields)],
  [FILLER, () => null],
  [FILE_CAPTURE, fileCapture],
  [NAG, ([, digits]) => (Number(digits) <= 255 ? { kind: 'nag', value: Number(digits) } : undefined)],
  [SYMBOL, ([text]) => ({ kind: 'nag', value: NAG_SYMBOLS.get(text) ?? 0 })],
  [DASH, ([text]) => ({ kind: 'stray', text })],
];

const FIGURINES = '♔♕♖♗♘♙♚♛♜♝♞♟';
/** Beyond this a word is no notation, and is not taken apart. */
const LONGEST_WORD = 2000;

/** Typed on a Russian keyboard in place of the Latin letters that they look like. */
const LOOKALIKES: Record<string, string> = { а: 'a', с: 'c', е: 'e', х: 'x', О: 'O' };

function splitWord(raw: string): WordPart[] {
  const parts = splitIn('windows-1252', raw);
  if (parts.at(-1)?.kind !== 'unreadable' || !/[\xc0-\xff]/.test(raw)) return parts;
  const russian = splitIn('windows-1251', raw);
  return russian.at(-1)?.kind === 'unreadable' ? parts : russian;
}

function splitIn(page: Encoding, raw: string): WordPart[] {
  const word = plainPunctuation(decodePiece(raw.slice(0, LONGEST_WORD), () => page))
    .replace(/[♔-♟]/g, (figurine) => 'KQRBNP'[FIGURINES.indexOf(figurine) % 6])
    .replace(/[асех](?=[-:xхa-hасе]{0,3}[1-8])|О(?=-О)|(?<=О-)О/g, (letter) => LOOKALIKES[letter])
    .replace(/(?<![a-z])Kt(?=[a-hx1-8])/, 'N')
    .replaceAll('×', 'x');
  if (raw.length > LONGEST_WORD) return [{ kind: 'unreadable', text: word }];
  const parts: WordPart[] = [];
  scan: for (let at = 0; at < word.length;) {
    for (const [pattern, read] of RULES) {
      const match = matchAt(pattern, word, at);
      const part = match ? read(match) : undefined;
      if (!match || part === undefined) continue;
      if (part) parts.push(part);
      at += match[0].length;
      continue scan;
    }
    return [...parts, { kind: 'unreadable', text: word.slice(at) }];
  }
  return parts;
}

/** A few thousand short words make up nearly all movetext. They are cached by hash, so that no string need be made. */
const CACHE_BITS = 15;
const LONGEST_CACHED = 12;
const cache = new Array<{ raw: string; parts: WordPart[] } | undefined>(1 << CACHE_BITS).fill(undefined);

export function wordParts(text: string, start: number, end: number): readonly WordPart[] {
  if (end - start > LONGEST_CACHED) return splitWord(text.slice(start, end));
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  const slot = hash >>> (32 - CACHE_BITS);
  const known = cache[slot];
  if (known?.raw.length === end - start && text.startsWith(known.raw, start)) return known.parts;
  const raw = text.slice(start, end);
  return (cache[slot] = { raw, parts: splitWord(raw) }).parts;
}

const SPACED_RESULT = /(?:1 - 0|0 - 1|1\/2 - 1\/2)(?![\w-])/y;
/** Brackets that belong to a move: `e8(Q)`, `exd6(ep)`. */
const MOVE_BRACKET = /(?<=[a-h][18]=?)\([A-Z]\)|\(e\.?p\.?\)/y;
const ENDS_WORD = new Uint8Array(256);
for (const char of '(){}[;`') ENDS_WORD[char.charCodeAt(0)] = 1;

/** The end of the word that starts at `start`; it has at least one character. */
export function endOfWord(text: string, start: number): number {
  if (text.charCodeAt(start) <= 0x31 && matchAt(SPACED_RESULT, text, start)) return SPACED_RESULT.lastIndex;
  let at = start + 1;
  for (; at < text.length && blankLength(text, at) === 0; at++) {
    if (ENDS_WORD[text.charCodeAt(at)] === 0) continue;
    if (text[at] !== '(' || !matchAt(MOVE_BRACKET, text, at)) break;
    at = MOVE_BRACKET.lastIndex - 1;
  }
  return at;
}

/** The end of a move number with its dots, or `start` if there is none. */
export function endOfMoveNumber(text: string, start: number): number {
  let at = start;
  while (at < text.length && at - start < 5 && text.charCodeAt(at) <= 0x39 && text.charCodeAt(at) >= 0x30) at++;
  if (at === start || text[start] === '0' || !text.startsWith('.', at)) return start;
  if (text.charCodeAt(at + 1) >= 0x30 && matchAt(FIGURE, text, start)) return start;
  while (at < text.length && text[at] === '.') at++;
  return at;
}
