// Cuts a sentence into its parts.
import { COST, type Reading } from './meaning.ts';
import { IDLE_PHRASE, linkOf, type Link } from './readers/small-words.ts';
import type { Sentence } from './sentence.ts';

/** Some tokens with their meanings, or a small word with its link. With neither, they are at fault or unknown. */
export interface Part extends Reading {
  start: number;
  link?: Link;
}

/** Readings of the same words become one, so that each meaning is offered. */
function joined(readings: Reading[]): Reading[] {
  return Array.from(Map.groupBy(readings, ({ end }) => end).values(), (same) => {
    const sorted = same.toSorted((a, b) => a.cost - b.cost);
    const all = sorted.flatMap(({ meanings }) => meanings);
    return {
      ...sorted[0],
      meanings: all.filter((one, at) => all.findIndex(({ label }) => label === one.label) === at),
    };
  });
}

/** The cheapest way through. Of equal ones, that with the longer parts first. */
export function partsOf(sentence: Sentence, readingsAt: (start: number) => Reading[]): Part[] {
  const { tokens } = sentence;
  const best = new Map<number, { cost: number; parts: Part[] }>([[tokens.length, { cost: 0, parts: [] }]]);
  function from(start: number): { cost: number; parts: Part[] } {
    const known = best.get(start);
    if (known) return known;
    const readings = joined(readingsAt(start));
    // Nothing inside a FEN or a line of moves is worth looking up.
    const notation = readings.filter(({ meanings }) => meanings[0]?.kind === 'position');
    const ways: Omit<Part, 'start'>[] =
      notation.length > 0 ? notation : [...readings, ...smallWordsAt(sentence, start)];
    if (ways.length === 0) ways.push({ end: start + 1, meanings: [], cost: COST.unknown });
    const [cheapest] = ways
      .toSorted((a, b) => b.end - a.end)
      .map((way) => ({ cost: way.cost + from(way.end).cost, parts: [{ ...way, start }, ...from(way.end).parts] }))
      .sort((a, b) => a.cost - b.cost);
    best.set(start, cheapest);
    return cheapest;
  }
  return from(0).parts;
}

function smallWordsAt(sentence: Sentence, start: number): Omit<Part, 'start'>[] {
  const phrase = sentence.match(start, IDLE_PHRASE);
  const link = phrase ? 'none' : linkOf(sentence.tokens[start].word);
  return link ? [{ end: phrase?.end ?? start + 1, meanings: [], cost: COST.smallWord, link }] : [];
}
