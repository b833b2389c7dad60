// Packed parts are put together from, and cut into, runs of other parts' games.
import { PartBuilder, type Part } from '../../packed/part.ts';
import type { Span } from './parts.ts';

/** Some games of a part. Without one, they are empty. */
export interface Stretch extends Span {
  source: Part | undefined;
}

export const gamesIn = (stretches: Stretch[]): number =>
  stretches.reduce((sum, { first, end }) => sum + end - first, 0);

/** One part, in a buffer of its own. Each stretch is done with before the next is asked for. */
export function joinStretches(stretches: Iterable<Stretch>): Uint8Array {
  const builder = new PartBuilder();
  for (const { source, first, end } of stretches) builder.copy(source, first, end - first);
  const bytes = builder.finish();
  builder.recycle();
  return bytes;
}

/** Each piece ends with the game that brings it to `words`. */
export function cutStretches(stretches: Stretch[], words: number): Stretch[][] {
  const pieces: Stretch[][] = [];
  let room = 0;
  for (const { source, first, end } of stretches) {
    for (let from = first, to = first; from < end; from = to) {
      if (room <= 0) {
        pieces.push([]);
        room = words;
      }
      for (; to < end && room > 0; to++) room -= source ? source.offsets[to + 1] - source.offsets[to] : 0;
      pieces[pieces.length - 1].push({ source, first: from, end: to });
    }
  }
  return pieces;
}
