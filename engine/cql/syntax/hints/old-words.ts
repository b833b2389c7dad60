import { fail, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';

/** Words of CQL 5 and earlier, with the advice for each and its replacement where that is one word. */
const OLD_WORDS: ReadonlyMap<string, { advice: string; now?: string }> = new Map(
  Object.entries({
    next: { advice: 'Write `line --> x --> y` for a sequence, and `find x` for `next* x`.' },
    match: { advice: 'A query now begins with `cql( )`, and its filters follow with no colons.' },
    next2: { advice: 'Write `line singlecolor --> x --> y`.' },
    previous2: { advice: 'Write `line singlecolor <-- x <-- y`.' },
    relation: { advice: 'Write `echo (source target) …` to compare two positions of a game.' },
    countsquares: { advice: 'Count squares with `#`.', now: '#' },
    powerdifference: { advice: 'Write `power A - power a`.' },
    attackcount: { advice: 'Write `#(x attacks y)`.' },
    piececount: { advice: 'Compare the pieces with a number, as in `2 <= P <= 4`.' },
    on: { advice: 'Intersect two sets with `&`.', now: '&' },
    beginvariation: { advice: 'The first position of a variation is `secondary`.', now: 'secondary' },
    movefrom: { advice: 'Write `move from`.', now: 'move from' },
    moveto: { advice: 'Write `move to`.', now: 'move to' },
    nocheck: { advice: 'Write `not check`.', now: 'not check' },
    lightsquares: { advice: 'Write `light .`.', now: 'light .' },
    darksquares: { advice: 'Write `dark .`.', now: 'dark .' },
    any: { advice: 'All squares are `.`.', now: '.' },
    silent: { advice: 'Write `quiet` after the keyword of the filter, or `silent` in the header.' },
  }),
);

export function refuseOldWord({ text, span }: Token): void {
  const old = OLD_WORDS.get(text);
  if (!old) return;
  const fix = old.now ? replaceWith(span, old.now) : undefined;
  fail('old-syntax', span, `\`${text}\` belongs to CQL 5 and earlier. ${old.advice}`, fix);
}
