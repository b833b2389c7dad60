// Events and sites. Files disagree on which of the two has the town, so a name is sought in both.
import type { GameFilter } from '../../library/listing/types.ts';
import { withoutUmlauts } from '../../library/people/sounds.ts';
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

/** Words to look for in one tag. */
interface Lookup {
  tag: PlaceTag;
  phrase: string;
}

const filterOf = ({ tag, phrase }: Lookup): GameFilter => ({ [tag]: phrase });

/** One lookup will do if it has all the games of the other. */
function widestFilter(lookups: Lookup[], library: LibraryNames): GameFilter | undefined {
  const [one, other] = lookups.map(filterOf);
  if (lookups.length === 1) return one;
  if (lookups.length > 2 || lookups[0].tag === lookups[1].tag) return undefined;
  const both = library.count({ ...one, ...other });
  if (library.count(one) === both) return other;
  return library.count(other) === both ? one : undefined;
}

function placeMeaning(shown: string, lookups: Lookup[], library: LibraryNames): Meaning {
  const tags = TAGS.filter((tag) => lookups.some((lookup) => lookup.tag === tag)).join(' or ');
  return {
    kind: 'place',
    label: `${tags[0].toUpperCase()}${tags.slice(1)}: ${shown}`,
    cql: () => anyBlockOf(lookups.map(({ tag, phrase }) => placeTest(tag, phrase.split(' '), library))),
    filter: () => widestFilter(lookups, library),
  };
}

/** Files have both Zurich and Zuerich, and a keyboard may have no ü. */
function spellingsOf(text: string): string[] {
  const words = nameWords(text);
  const written = nameWords(text.normalize().replace(/[äöü]/gi, '$&e'));
  const guessed = words.length === 1 ? [[words[0].replace(/^[^aeiou]+[ou](?![aeiou])/, '$&e')]] : [];
  return [...new Set([words, written, words.map(withoutUmlauts), ...guessed].map((each) => each.join(' ')))];
}

export interface FoundPlaces {
  meanings: Meaning[];
  games: number;
  isSite: boolean;
}

/** Undefined if no name has the words whole and in a row. */
export function findPlaces(text: string, library: LibraryNames): FoundPlaces | undefined {
  const found = TAGS.flatMap((tag) =>
    spellingsOf(text).flatMap((phrase) => {
      const names = library
        .places(tag, phrase, GLANCE)
        .filter(({ name }) => ` ${nameWords(name).join(' ')} `.includes(` ${phrase} `));
      return names.length > 0 ? { tag, phrase, games: names.reduce((sum, { games }) => sum + games, 0) } : [];
    }),
  );
  if (found.length === 0) return undefined;
  const byTag = [...Map.groupBy(found, ({ tag }) => tag).values()];
  return {
    meanings: (byTag.length > 1 ? [found, ...byTag] : byTag).map((lookups) => placeMeaning(text, lookups, library)),
    isSite: found.some(({ tag }) => tag === 'site'),
    games: Math.max(...found.map(({ games }) => games)),
  };
}
