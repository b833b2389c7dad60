// ChessBase's annotations other than text and symbols, in the forms that PGN has for them. Each gives '' for nothing.
import { squareName } from '../../chess/square.ts';
import { fromChessBase, setupBytes } from './setup.ts';
import { resultOf } from './tags.ts';
import { rawText } from './text.ts';

const COLOURS: Record<number, string> = { 2: 'G', 3: 'Y', 4: 'R', 7: 'B', 8: 'C', 9: 'O' };

/** Each mark is a colour and one or two squares, which count from 1. */
export function marks(command: 'csl' | 'cal', data: Buffer): string {
  const size = command === 'csl' ? 2 : 3;
  const found: string[] = [];
  for (let at = 0; at + size <= data.length; at += size) {
    const [colour, ...squares] = data.subarray(at, at + size);
    if (squares.some((square) => square < 1 || square > 64)) continue;
    found.push((COLOURS[colour] ?? 'G') + squares.map((square) => squareName(fromChessBase(square - 1))).join(''));
  }
  return found.length > 0 ? `[%${command} ${found.join(',')}]` : '';
}

function clockTime(seconds: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** Stored in hundredths of a second. */
export const timeLeft = (data: Buffer): string =>
  data.length >= 4 && data.readInt32BE() >= 0 ? clockTime(data.readInt32BE() / 100) : '';

export const timeSpent = (data: Buffer): string =>
  data.length >= 3 ? `[%emt ${clockTime(data[0] * 3600 + data[1] * 60 + data[2])}]` : '';

const SCORE = 0;
const MATE = 1;

function evaluation(kind: number, value: number, depth: number): string {
  if (kind !== SCORE && (kind !== MATE || value === 0)) return '';
  return `[%eval ${kind === MATE ? `#${value}` : (value / 100).toFixed(2)}${depth > 0 ? `,${depth}` : ''}]`;
}

export const moveEvaluation = (data: Buffer): string =>
  data.length === 6 ? evaluation(data.readInt16LE(2), data.readInt16LE(0), data.readInt16LE(4)) : '';

/** One for the start, and one for each move of the main line. These count the way to mate in half-moves. */
export function lineEvaluations(data: Buffer): string[] {
  const count = data.length < 2 ? 0 : Math.min(data.readUInt16BE(), (data.length - 2) >> 2);
  return Array.from({ length: count }, (_, index) => {
    const at = 2 + index * 4;
    const value = data.readInt16BE(at + 2);
    const moves = Math.sign(value) * Math.ceil(Math.abs(value) / 2);
    return evaluation(data[at], data[at] === MATE ? moves : value, data[at + 1]);
  });
}

const STAGE_BYTES = 11;
const ALL_MOVES = 1000;

/** As PGN's TimeControl tag. */
export function timeControl(data: Buffer): string {
  const stages: string[] = [];
  for (let at = 0; at + STAGE_BYTES <= Math.min(data.length, 3 * STAGE_BYTES); at += STAGE_BYTES) {
    const [time, increment] = [0, 4].map((field) => Math.round(data.readUInt32BE(at + field) / 100));
    const moves = data.readUInt16BE(at + 8);
    const isLast = moves === 0 || moves >= ALL_MOVES;
    if (time + increment > 0) stages.push(`${isLast ? '' : `${moves}/`}${time}${increment > 0 ? `+${increment}` : ''}`);
    if (isLast) break;
  }
  return stages.join(':');
}

/** A text after a byte with its length. */
const counted = (data: Buffer, at: number): string =>
  at < data.length ? rawText(data, at + 1, Math.min(data.length, at + 1 + data[at])) : '';

/** Raw text: the link's caption and address. */
export const webLink = (data: Buffer): string => `${counted(data, 3 + data[2])} ${counted(data, 2)}`;

/** Raw text that names a game quoted from another database. Its moves, if they are there, are left out. */
export function quotation(data: Buffer): string {
  let at = 6 + (data[5] & 0x40 ? setupBytes(false) : 0);
  const text = (skipAfter: number): string => {
    const value = counted(data, at);
    at += (data[at] ?? 0) + 2 + skipAfter;
    return value;
  };
  const [white, black, event, site] = [text(0), text(6), text(0), text(0)];
  if (at + 15 > data.length) return '';
  const year = String(data.readUInt32BE(at) >>> 9 || '');
  const result = resultOf(data[at + 14]).replace('*', '');
  const place = [event, ...[site, year].filter((part) => !event.includes(part))];
  return [result, `${white} - ${black},`, ...place].join(' ').replace(/[, ]+$/, '');
}
