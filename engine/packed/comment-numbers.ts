// What a well-formed `[%clk]` or `[%eval]` is, and how its number is written back.
import { EvalCell, MATE_SCORE, Placeholder } from './layout.ts';

/** A number in a comment. With a placeholder, `text.slice(start, end)` can be made again from the cell. */
export interface FoundNumber {
  cell: number;
  placeholder?: number;
  start: number;
  end: number;
}

const CLOCK = /(\[%clk +0{0,3})((\d{1,4}):([0-5]?\d):([0-5]?\d))(?:\.\d+)? *\]/;
// A whole number with a depth is left alone: some programs mean pawns by it, and others centipawns.
const EVAL = /(\[%eval +(?:\+(?=[\d.]))?)(#([+-]?)([1-9]\d{0,2})|(-?)(?:(\d{0,3})\.(\d+)|(\d{1,3})(?!,)))(?:,\d+)? *\]/;
/** Anything larger would pass for a mate. */
const MOST_CENTIPAWNS = MATE_SCORE - 1000;

const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

function spell(placeholder: number, cell: number): string {
  if (placeholder === Placeholder.clock) {
    return `${Math.floor(cell / 3600)}:${twoDigits(Math.floor(cell / 60) % 60)}:${twoDigits(cell % 60)}`;
  }
  const sign = cell & EvalCell.forBlack ? '-' : '';
  const size = cell >>> EvalCell.shift;
  if (cell & EvalCell.mate) return `#${sign}${size}`;
  const fraction = placeholder === Placeholder.eval ? twoDigits(size % 100) : Math.floor(size / 10) % 10;
  return `${sign}${Math.floor(size / 100)}.${fraction}`;
}

/** By placeholder, then cell. A few thousand small numbers make up nearly all. */
const spellings: (string | undefined)[][] = [];
const MOST_SPELLINGS = 1 << 13;

export function formatNumber(placeholder: number, cell: number): string {
  if (cell >= MOST_SPELLINGS) return spell(placeholder, cell);
  const known = (spellings[placeholder - Placeholder.clock] ??= new Array(MOST_SPELLINGS));
  return (known[cell] ??= spell(placeholder, cell));
}

function found(match: RegExpExecArray, cell: number, placeholder: number): FoundNumber {
  const start = match.index + match[1].length;
  const isUsual = formatNumber(placeholder, cell) === match[2];
  return { cell, placeholder: isUsual ? placeholder : undefined, start, end: start + match[2].length };
}

/** The comment's first well-formed clock. Its cell is whole seconds. */
export function findClock(comment: string): FoundNumber | undefined {
  const match = CLOCK.exec(comment);
  if (!match) return undefined;
  return found(match, Number(match[3]) * 3600 + Number(match[4]) * 60 + Number(match[5]), Placeholder.clock);
}

/** The comment's first well-formed evaluation. */
export function findEval(comment: string): FoundNumber | undefined {
  const match = EVAL.exec(comment);
  if (!match) return undefined;
  const [, , , mateSign, mate, sign, units, fraction = '', whole] = match;
  const thousandths = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const size = mate ? Number(mate) : Number(whole ?? units) * 100 + Math.round(thousandths / 10);
  if (size > MOST_CENTIPAWNS) return undefined;
  const flags = (mate ? EvalCell.mate : 0) | ((mateSign ?? sign) === '-' ? EvalCell.forBlack : 0);
  const placeholder = fraction.length === 1 ? Placeholder.shortEval : Placeholder.eval;
  return found(match, (size << EvalCell.shift) | flags, placeholder);
}

/** Centipawns from White's side. */
export function evalOfCell(cell: number): number {
  const size = cell & EvalCell.mate ? MATE_SCORE - (cell >>> EvalCell.shift) : cell >>> EvalCell.shift;
  return cell & EvalCell.forBlack ? 0 - size : size;
}
