import { findClock, findEval, type FoundNumber } from './comment-numbers.ts';
import { Mark } from './layout.ts';

/** A comment as it is stored. */
export interface TemplatedComment {
  /** A character for each byte. */
  template: string;
  /** Of Mark. */
  flags: number;
  clock: number;
  evaluation: number;
}

function withPlaceholder(text: string, number: FoundNumber | undefined): string {
  if (!number?.placeholder) return text;
  return text.slice(0, number.start) + String.fromCharCode(number.placeholder) + text.slice(number.end);
}

export function templateOf(comment: string): TemplatedComment {
  const text = /[^\0-\x7f]/.test(comment) ? Buffer.from(comment).toString('latin1') : comment;
  const clock = findClock(text);
  const timed = withPlaceholder(text, clock);
  const score = findEval(timed);
  return {
    template: withPlaceholder(timed, score),
    flags: (clock ? Mark.hasClock : 0) | (score ? Mark.hasEval : 0),
    clock: clock?.cell ?? 0,
    evaluation: score?.cell ?? 0,
  };
}
