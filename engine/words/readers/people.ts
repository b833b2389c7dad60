import type { FoundPerson } from '../../library/listing/types.ts';
import { soundPattern, withoutUmlauts } from '../../library/people/sounds.ts';
import { nameWords } from '../../library/tag-values.ts';
import { anyOf, quoted } from '../cql-text.ts';
import type { LibraryNames } from '../library-names.ts';
import { SIDES, type Meaning } from '../meaning.ts';

/** `people` has a spelling of each, which stands for all of that person's. */
export function peopleMeaning(label: string, people: string[], library: LibraryNames): Meaning {
  return {
    kind: 'person',
    label,
    roles: ['player', 'opponent'],
    cql(side) {
      const spellings = new Set(people.flatMap((name) => library.spellings(name)));
      return anyOf(
        (side ? [side] : SIDES).flatMap((one) => Array.from(spellings, (name) => `player ${one} == ${quoted(name)}`)),
      );
    },
    filter: (role) => (role === 'opponent' ? { opponents: people } : { people }),
  };
}

export interface FoundPeople {
  meanings: Meaning[];
  /** The likeliest. */
  person: FoundPerson;
  /** Their games, weighted by how well the words fit, for a comparison with a place's games. */
  weight: number;
  /** The words include the surname as it is spelled. */
  isExact: boolean;
}

/** A surname counts for more than a given name, and its spelling for more than its sound. */
const WEIGHT = 20;

const wordsOf = (name: string): string[] => nameWords(name).map(withoutUmlauts);

/** Of names that sound alike. The library keeps Korchnoi and Kortschnoj apart, but whoever asks for one wants both. */
function areTransliterations(one: string, other: string): boolean {
  const [[surname, given = ''], [otherSurname, otherGiven = '']] = [one, other].map((name) =>
    name.split(',').map((part) => wordsOf(part).join(' ')),
  );
  return (
    given.length > 2 &&
    given === otherGiven &&
    new RegExp(`^${soundPattern(surname)}$`).test(otherSurname) &&
    surname !== otherSurname
  );
}

/** As "Polgar, J" or "J. Polgar" for "Polgar, Judit". */
function isWithInitials(words: string[], name: string): boolean {
  const [surname, given = []] = name.split(',').map(wordsOf);
  const initials = words.filter((word) => !surname.includes(word));
  return (
    initials.length > 0 &&
    initials.length === words.length - surname.length &&
    initials.every((initial, at) => given[at]?.[0] === initial)
  );
}

/** Those whose names have the words whole. The start of a word is left to the suggestions. */
export function findPeople(text: string, library: LibraryNames): FoundPeople | undefined {
  const words = wordsOf(text);
  const found = library.people(text).flatMap((person) => {
    const isSpelled = person.spellings.some(({ name }) => words.every((word) => wordsOf(name).includes(word)));
    const hasSurname = person.match !== 'partial' || person.spellings.some(({ name }) => isWithInitials(words, name));
    const weight = person.games * (hasSurname && (isSpelled || words.length > 1) ? WEIGHT : 1);
    return hasSurname || isSpelled ? { person, weight, hasSurname, isExact: hasSurname && isSpelled } : [];
  });
  if (found.length === 0) return undefined;
  found.sort((a, b) => b.weight - a.weight);
  const meanings = found.map(({ person }) => peopleMeaning(person.name, [person.name], library));
  const twins = found
    .map(({ person }) => person.name)
    .filter((name) => areTransliterations(found[0].person.name, name));
  if (twins.length > 0)
    meanings.unshift(
      peopleMeaning([found[0].person.name, ...twins].join(' / '), [found[0].person.name, ...twins], library),
    );
  const namesakes = found.filter(({ hasSurname }) => hasSurname).map(({ person }) => person.name);
  if (namesakes.length > 1)
    meanings.push(peopleMeaning(`Any of ${namesakes.length} named ${text}`, namesakes, library));
  return { ...found[0], meanings };
}
