// The comments that a query writes, put into words, with the positions that they name picked out.
import type { Side } from '../chess/placement.ts';

/** Text, or the id of a position. */
export type Phrase = string | number;

/** As CQL prints one: `move 15(wtm)`, and off the main line `move 15(wtm)[113]`. */
const POSITION = /move (\d+)\((wtm|btm)\)(?:\[(\d+)\])?/g;

/** CQL puts these in its output, where the window has a mark, a column or a link for them. */
const BOOKKEEPING = /^(CQL|Game number \d+|id:\d+)$/;

const WORDINGS: [RegExp, string][] = [
  [/^<--(?=move )/, 'echoed after '],
  [/^-->(?=move )/, 'echoes '],
  [/^LCA$/, 'the echo’s lines part here'],
  [/^Start (line|path) that ends at (?=move )/, '$1 up to '],
  [/^End (line|path) of length (\d+) that starts at (?=move )/, 'end of a $1 of length $2 from '],
];

/** `starter` has the first move of the game, which CQL numbers 1 whatever the FEN says. */
export function phrasesOf(text: string, starter: Side): Phrase[] {
  const phrases: Phrase[] = [];
  let end = 0;
  for (const { 0: whole, 1: number, 2: turn, 3: id, index } of text.matchAll(POSITION)) {
    const otherSide = turn === 'btm' ? Number(starter === 'white') : -Number(starter === 'black');
    phrases.push(text.slice(end, index), id ? Number(id) : 2 * (Number(number) - 1) + otherSide);
    end = index + whole.length;
  }
  return [...phrases, text.slice(end)].filter((phrase) => phrase !== '');
}

/** One position's comments as a sentence; empty if they only keep the books. */
export function remarkOf(texts: readonly string[], starter: Side): Phrase[] {
  const worded = texts
    .filter((text) => !BOOKKEEPING.test(text))
    .map((text) => WORDINGS.reduce((result, [form, words]) => result.replace(form, words), text));
  return phrasesOf(worded.join(' · '), starter);
}
