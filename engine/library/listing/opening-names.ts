// An opening's name has levels: `Family: Variation, Subvariation`.
import { allOpenings } from '../../openings/openings.ts';
import type { Opening } from '../../openings/types.ts';
import { nameWords } from '../tag-values.ts';

/** Other words for what the names say. */
const SYNONYMS = new Map(
  Object.entries({
    defence: 'defense',
    centre: 'center',
    gruenfeld: 'grunfeld',
    saemisch: 'samisch',
    petroff: 'petrov',
    petroffs: 'petrov',
    kid: 'kings indian defense',
    qga: 'queens gambit accepted',
    qgd: 'queens gambit declined',
  }),
);

const wordsOf = (text: string): string[] => nameWords(text.replace(/['’]/g, ''));

let spelled: Map<string, string> | undefined;

/** Each name, and each level above one, with its words as ` one two`. */
function spelledNames(): Map<string, string> {
  spelled ??= new Map(
    [...new Set(allOpenings().flatMap(({ name }) => levelsOf(name)))].map((name) => [
      name,
      ` ${wordsOf(name).join(' ')}`,
    ]),
  );
  return spelled;
}

/** The family, then each longer part of the name, and last all of it. */
export function levelsOf(name: string): string[] {
  return [...Array.from(name.matchAll(/[:,] /g), ({ index }) => name.slice(0, index)), name];
}

export const isWithin = (name: string, whole: string): boolean =>
  name.startsWith(whole) && /^(?:[:,] |$)/.test(name.slice(whole.length));

/** Passes the names that have the words in a row, or if none has, in any order. Each need only start a word. */
export function openingTest(text: string): (name: string) => boolean {
  const phrase = wordsOf(text)
    .map((word) => ` ${SYNONYMS.get(word) ?? word}`)
    .join('')
    .replace(/^ spanish( game| opening)?$/, ' ruy lopez');
  const names = [...spelledNames()];
  const having = (parts: string[]): string[] =>
    names.filter(([, words]) => parts.every((part) => words.includes(part))).map(([name]) => name);
  const inARow = phrase === '' ? [] : having([phrase]);
  const found = new Set(inARow.length > 0 || phrase === '' ? inARow : having(phrase.split(/(?= )/)));
  return (name) => found.has(name);
}

/** 1 for the number of each opening that passes. */
export function acceptingOpenings(passes: (opening: Opening) => boolean): Uint8Array {
  return new Uint8Array([0, ...allOpenings().map((opening) => Number(passes(opening)))]);
}

/** Shortens each of the names to the first level at which they are not all alike. */
export function groupingOf(names: string[]): (name: string) => string {
  const levels = names.map(levelsOf);
  let depth = 0;
  while (levels.some((own) => own.length > depth + 1) && levels.every((own) => own[depth] === levels[0][depth]))
    depth++;
  return (name) => levelsOf(name)[depth] ?? name;
}
