// What each word of plain movetext means, looked up by its bytes. The lenient reader defines the meaning, once a word.
import { NULL_MOVE, PROMOTION } from '../../chess/move.ts';
import { BLACK, KNIGHT, PAWN, QUEEN, WHITE, type Color } from '../../chess/piece.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { squareAt } from '../../chess/square.ts';
import { ENGLISH } from '../lenient/find-move.ts';
import { wordParts, type WrittenMove } from '../lenient/words.ts';
import { emptyBoardReach } from './replay-board.ts';

export const RESULTS = ['1-0', '0-1', '1/2-1/2', '*'];

/** A meaning is a move without its origin, plus these flags. */
const NEEDS_EMPTY = 1 << 16;
export const NEEDS_VICTIM = 1 << 17;
/** Or it is RESULT plus an index into RESULTS, or ODD for a word that only the lenient reader can take. */
export const RESULT = 1 << 20;
export const ODD = 1 << 21;

const SLOT_BITS = 15;
/** An entry: the word's first four bytes and its next four, its meaning, a gap, White's origins, Black's origins. */
export const words = new Int32Array(8 << SLOT_BITS);
let used = 0;

function origins(written: WrittenMove, type: number, color: Color): SquareSet {
  const { fromFile, fromRank, toFile, toRank } = written;
  const to = squareAt(toFile, toRank);
  let squares = emptyBoardReach(type, to);
  if (type === PAWN) {
    const back = color === WHITE ? -1 : 1;
    const files = fromFile < 0 ? 0 : fromFile - toFile;
    squares = Math.abs(files) > 1 ? SquareSet.EMPTY : SquareSet.of(to).shift(files, back);
    if (files === 0 && toRank === (color === WHITE ? 3 : 4)) squares = squares.union(squares.shift(0, back));
  }
  if (fromFile >= 0) squares = squares.intersect(SquareSet.file(fromFile));
  return fromRank >= 0 ? squares.intersect(SquareSet.rank(fromRank)) : squares;
}

function defineMove(entry: number, written: WrittenMove): number {
  const { special, letter, promotion, fromFile, fromRank, toFile, toRank } = written;
  if (special !== 0) return special === NULL_MOVE ? ODD : special << 12;
  const type = letter ? ENGLISH.indexOf(letter) + 1 : PAWN;
  if (type === 0 || toRank < 0 || (!letter && fromRank >= 0)) return ODD;
  const promotes = type === PAWN && (toRank === 0 || toRank === 7);
  const newType = promotion ? ENGLISH.indexOf(promotion) + 1 : 0;
  if (promotes ? newType < KNIGHT || newType > QUEEN : promotion) return ODD;

  for (const color of [WHITE, BLACK] as const) {
    const { lo, hi } = origins(written, type, color);
    words.set([lo, hi], entry + 4 + color * 2);
  }
  const needs = fromFile < 0 || fromFile === toFile ? NEEDS_EMPTY : NEEDS_VICTIM;
  return (
    (squareAt(toFile, toRank) << 6) | ((promotes ? PROMOTION + newType : type) << 12) | (type === PAWN ? needs : 0)
  );
}

function define(entry: number, first: number, second: number): number {
  // Keeping the table half empty keeps searches short, whatever the input.
  if (++used > 1 << (SLOT_BITS - 1)) {
    words.fill(0);
    used = 0;
    return findWord(first, second);
  }
  const bytes = Buffer.alloc(8);
  bytes.writeInt32LE(first);
  bytes.writeInt32LE(second, 4);
  const text = bytes.toString('latin1').replace(/\0+$/, '');
  const parts = /^[\w=+#/*-]+$/.test(text) ? wordParts(text) : [];
  const part = parts.length === 1 ? parts[0] : undefined;
  let meaning = ODD;
  if (part?.kind === 'move') meaning = defineMove(entry, part);
  else if (part?.kind === 'result') meaning = RESULT + RESULTS.indexOf(part.value);
  words.set([first, second, meaning], entry);
  return entry;
}

/** The entry of a word of one to eight bytes, given as two little-endian integers padded with zeros. */
export function findWord(first: number, second: number): number {
  let entry = (Math.imul(first + Math.imul(second, 0x85ebca6b), 0x9e3779b1) >>> (32 - SLOT_BITS)) << 3;
  while (words[entry] !== first || words[entry + 1] !== second) {
    if (words[entry] === 0) return define(entry, first, second);
    entry = (entry + 8) & (words.length - 1);
  }
  return entry;
}
