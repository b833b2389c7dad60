/** A move written as on a score sheet, and the dash that means it. */
import { error, replaceWith, type Problem } from '../problem.ts';

const MOVE = /(?<![^\s({])([KQRBN]?)([a-h]?)([1-8]?)(x?)([a-h][1-8])(?:=?([QRBN]))?([+#]?)[!?]{0,2}(?![^\s)}])/g;
const LONGEST_MOVE = 12;

/** Whatever went wrong within such a move, the cure is to write all of it anew. Any other problem stays as it is. */
export function restateAsMove(problem: Problem, source: string): Problem {
  const { span } = problem;
  const start = Math.max(0, span.from - LONGEST_MOVE);
  const near = problem.severity === 'error' ? source.slice(start, span.from + LONGEST_MOVE + 1) : '';
  for (const {
    0: written,
    1: piece,
    2: file,
    3: rank,
    4: takes,
    5: square,
    6: promotion,
    7: check,
    index,
  } of near.matchAll(MOVE)) {
    const whole = { ...span, from: start + index, to: start + index + written.length };
    const isDesignator = written === piece + square;
    if (isDesignator || span.from < whole.from || span.to > whole.to) continue;
    const origin = file || rank ? (file || 'a-h') + (rank || '1-8') : '';
    const ending = check && `(${check === '#' ? 'mate' : 'check'})`;
    const meant = `${piece || 'P'}${origin}${takes ? '[x]' : '--'}${square}${promotion ? `=${promotion}` : ''}${ending}`;
    return error(
      'unknown-name',
      whole,
      `${takes ? 'A capture' : 'This move'} is written \`${meant}\`.`,
      replaceWith(whole, meant),
    );
  }
  return problem;
}
