// Events and sites. Files disagree on which of the two has the town, so a name is sought in both.
import type { GameFilter } from '../../library/listing/types.ts';
import { foldText, nameWords } from '../../library/tag-values.ts';
import { anyBlockOf, patternOfAny } from '../cql-text.ts';
import type { LibraryNames, PlaceTag } from '../library-names.ts';
import type { Meaning } from '../meaning.ts';

const TAGS: PlaceTag[] = ['event', 'site'];

/** How many of the busiest names tell whether words name a place, and how many tell how they are spelled. */
const GLANCE = 50;
const SURVEY = 2000;

/** The part of a name in which the words start words in a row, as `lowercase` gives it. */
function spellingIn(name: string, words: string[]): string | undefined {
  const parts = [...name.matchAll(/[\p{L}\p{N}\p{M}]+/gu)];
  const first = parts.findIndex((_, at) =>
    words.every((word, index) => foldText(parts[at + index]?.[0] ?? '').startsWith(word)),
  );
  if (first < 0) return undefined;
  const { 0: last, index } = parts[first + words.length - 1];
  let length = 1;
  while (!foldText(last.slice(0, length)).startsWith(words[words.length - 1])) length++;
  return name.slice(parts[first].index, index + length).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** CQL does not fold accents, so this lists the spellings that the library has. */
function placeTest(tag: PlaceTag, words: string[], library: LibraryNames): string {
  const names = library.places(tag, words.join(' '), SURVEY).map(({ name }) => name);
  const isInARow = names.length < SURVEY && names.every((name) => spellingIn(name, words));
  const tests = (isInARow ? [words] : words.map((word) => [word])).map((part) => {
    const spellings = [...new Set(names.flatMap((name) => spellingIn(name, part) ?? []))];
    const start = spellings.every((spelling) => /^\w/.test(spelling)) ? '\\b' : '(^|\\W)';
    return `(lowercase ${tag}) ~~ "${start}${patternOfAny(spellings)}"`;
  });
  return tests.join('\n');
}

/** One of the two, if it has all the games of the other. */
function widerFilter(text: string, library: LibraryNames): GameFilter | undefined {
  const both = library.count({ event: text, site: text });
  if (library.count({ event: text }) === both) return { site: text };
  return library.count({ site: text }) === both ? { event: text } : undefined;
}

function placeMeaning(shown: string, tags: PlaceTag[], library: LibraryNames): Meaning {
  const words = nameWords(shown);
  return {
    kind: 'place',
    label: `${tags.map((tag, index) => (index === 0 ? tag[0].toUpperCase() + tag.slice(1) : tag)).join(' or ')}: ${shown}`,
    cql: () => anyBlockOf(tags.map((tag) => placeTest(tag, words, library))),
    filter: () => (tags.length === 1 ? { [tags[0]]: shown } : widerFilter(shown, library)),
  };
}

export interface FoundPlaces {
  meanings: Meaning[];
  games: number;
  isSite: boolean;
}

/** Undefined if no name has the words whole and in a row. */
export function findPlaces(text: string, library: LibraryNames): FoundPlaces | undefined {
  const phrase = nameWords(text).join(' ');
  const found = TAGS.map((tag) => {
    const names = library.places(tag, phrase, GLANCE);
    return { tag, names: names.filter(({ name }) => ` ${nameWords(name).join(' ')} `.includes(` ${phrase} `)) };
  }).filter(({ names }) => names.length > 0);
  if (found.length === 0) return undefined;
  const tags = found.map(({ tag }) => tag);
  const choices = tags.length > 1 ? [tags, ...tags.map((tag) => [tag])] : [tags];
  return {
    meanings: choices.map((some) => placeMeaning(text, some, library)),
    isSite: tags.includes('site'),
    games: Math.max(...found.map(({ names }) => names.reduce((sum, { games }) => sum + games, 0))),
  };
}
