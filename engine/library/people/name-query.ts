import { alsoHas, literal, WORD_END, WORD_START } from '../listing/text-search.ts';
import type { FoundPerson } from '../listing/types.ts';
import { nameWords } from '../tag-values.ts';
import { isParticle, readingsOfName, standsFor } from './names.ts';
import { soundPattern, withoutUmlauts } from './sounds.ts';

export interface Match {
  match: FoundPerson['match'];
  /** What each of the player's games counts for in the order of suggestions. */
  weight: number;
  /** Some word is only like the one sought. */
  bySound: boolean;
}

const MOST_WORDS = 8;

/** The start of a shorter word sounds like too many others. */
const SHORTEST_SOUND_PREFIX = 5;

const NICKNAMES = new Map(
  Object.entries({
    bill: 'william',
    bob: 'robert',
    bobby: 'robert',
    mickey: 'michael',
    mike: 'michael',
    misha: 'mikhail',
    sammy: 'samuel',
    sasha: 'alexander',
    tony: 'anthony',
    vishy: 'viswanathan',
    wilhelm: 'william',
  }),
);

const WEIGHTS = { wholeWords: 30, surname: 10, spelling: 3 };

/** What the user has typed of a name. */
export class NameQuery {
  readonly words: string[];
  private readonly tests: { whole: RegExp; start: RegExp }[];

  constructor(text: string) {
    this.words = [...new Set(nameWords(text))].slice(0, MOST_WORDS);
    this.tests = this.words.map((word) => ({
      whole: new RegExp(`^${wholePattern(word)}`),
      start: new RegExp(`^${startPattern(word)}`),
    }));
  }

  /** Finds a few more texts than `judge` passes: one word must be there, and of the others only the initial. */
  pattern(words: 'whole' | 'start'): string {
    const patternOf = words === 'whole' ? wholePattern : startPattern;
    const longest = Math.max(...this.words.map(({ length }) => length));
    const loosely = (word: string): string => `(?:${patternOf(word)}|${literal([...word][0])})`;
    const ways = this.words.flatMap((word, index) =>
      word.length < Math.min(3, longest) ? [] : patternOf(word) + alsoHas(this.words.toSpliced(index, 1).map(loosely)),
    );
    return `${WORD_START}(?:${ways.join('|')})`;
  }

  judge(text: string): Match | undefined {
    const readings = readingsOfName(text);
    const [{ given }] = readings;
    const surnames = new Set(readings.flatMap(({ surname }) => surname.flatMap(nameWords).map(withoutUmlauts)));
    const words = nameWords(text);
    const found = { inFull: true, whole: true, surname: false, bySound: false };
    for (const [index, sought] of this.words.entries()) {
      const { whole, start } = this.tests[index];
      const wholeWord = words.find((word) => whole.test(asBytes(word)));
      const isInitial = !wholeWord && given.some((name) => standsFor(name, sought) || isMistyped(name.word, sought));
      const word = wholeWord ?? words.find((other) => start.test(asBytes(other)));
      if (isInitial) found.inFull = false;
      else if (word === undefined) return undefined;
      else {
        found.whole &&= word === wholeWord;
        found.surname ||= surnames.has(withoutUmlauts(word)) && !(isParticle(word) && words.length > 2);
        found.bySound ||= !withoutUmlauts(word).startsWith(withoutUmlauts(sought));
      }
    }
    // One member does not name a team.
    if (given.length === 0 && words.length > this.words.length) found.whole = false;
    if (!found.inFull && !found.surname) return undefined;
    const { wholeWords, surname, spelling } = WEIGHTS;
    return {
      match: !found.whole || !found.surname ? 'partial' : found.inFull ? 'full' : 'initials',
      weight: (found.surname ? surname * (found.whole ? wholeWords : 1) : 1) * (found.bySound ? 1 : spelling),
      bySound: found.bySound,
    };
  }
}

/** One letter of a long word differs. */
const isMistyped = (word: string, sought: string): boolean =>
  word.length >= 6 &&
  word.length === sought.length &&
  [...word].filter((letter, at) => letter !== sought[at]).length === 1;

const asBytes = (word: string): string => Buffer.from(word).toString('latin1');

function wholePattern(word: string): string {
  const ways = new Set([literal(word), soundPattern(word), soundPattern(NICKNAMES.get(word) ?? word)]);
  return `(?:${[...ways].join('|')})${WORD_END}`;
}

function startPattern(word: string): string {
  if (word.length < 3) return literal(word);
  const hasSoundPrefix = word.length >= SHORTEST_SOUND_PREFIX && !NICKNAMES.has(word);
  return `(?:${literal(word)}|${hasSoundPrefix ? soundPattern(word) : wholePattern(word)})`;
}
