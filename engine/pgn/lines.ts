import { countInStretches } from './fast/count-lines.ts';

export const LF = 10;
export const CR = 13;

/** The line ends (LF, CRLF or a bare CR) in `bytes[from .. to)`. */
export function countLines(bytes: Uint8Array, from: number, to: number): number {
  const stretches = countInStretches(bytes, from, to);
  let { count } = stretches;
  for (let at = stretches.end; at < to; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) count++;
  }
  return count;
}

/** Finds the lines of offsets, cheaply as long as each lies near the one before. */
export function lineFinder(bytes: Uint8Array, firstLine: number): (offset: number) => number {
  let known = 0;
  let line = firstLine;
  return (offset) => {
    line += offset >= known ? countLines(bytes, known, offset) : -countLines(bytes, offset, known);
    known = offset;
    return line;
  };
}
