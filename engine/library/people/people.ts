import { UserError } from '../../user-error.ts';
import { Busiest } from '../listing/busiest.ts';
import { textsMatching } from '../listing/text-search.ts';
import type { TextTables } from '../listing/text-tables.ts';
import type { FoundPerson, Person } from '../listing/types.ts';
import type { Settings } from '../settings.ts';
import { joining, NO_CHOICES, overrule, parting, withJoined, type Choices } from './choices.ts';
import { gamesOf, groupSpellings, yearsOf, type Spelling } from './grouping.ts';
import { NameQuery, type Match } from './name-query.ts';
import { nameKey, readingsOfName } from './names.ts';
import { relativesOf } from './relatives.ts';

/** Of the user's choices, in the library's settings. */
const KEY = 'people';

/** How many of the busiest spellings that may match are looked at closely. */
const SHORTLIST = 100;

/** How many people's other spellings a filter by words takes in. */
const MOST_NAMESAKES = 20;

const MATCHES: Match['match'][] = ['full', 'initials', 'partial'];

/** The players of a library, as people with several spellings. Only those who are asked for are ever worked out. */
export class People {
  private readonly tables: TextTables;
  private readonly settings: Settings;

  constructor(tables: TextTables, settings: Settings) {
    this.tables = tables;
    this.settings = settings;
  }

  /** Those whom the text may mean, the likeliest first. Its words may be in any order and any transliteration. */
  find(text: string, limit = 10): FoundPerson[] {
    return this.tables.reader.read(() => {
      const query = new NameQuery(text);
      const started = this.shortlist(query, 'start');
      const names = started.length < SHORTLIST ? started : [...started, ...this.shortlist(query, 'whole')];
      return this.matching(query, names, limit).map(({ person, match }) => ({ ...describe(person), match }));
    });
  }

  /** The person who has this spelling, or null if no game has it. */
  of(name: string): Person | null {
    const [person] = this.tables.reader.read(() => this.resolve([name]));
    return person ? describe(person) : null;
  }

  /** Makes one person of those who have these spellings. */
  join(names: readonly string[]): Person {
    const spellings = names.flatMap((name) => this.require(name).spellings.map((spelling) => spelling.name));
    if (names.length < 2) throw new UserError('Choose at least two names to join.');
    this.settings.update(KEY, () => joining(this.choices(), spellings));
    return this.require(names[0]);
  }

  /** Makes a spelling a person of its own. */
  part(name: string): void {
    this.require(name);
    this.settings.update(KEY, () => parting(this.choices(), name));
  }

  /** The text ids of all spellings of these people. */
  spellingIds(names: readonly string[]): number[] {
    return this.resolve(names).flatMap((person) => person.flatMap(({ textIds }) => textIds));
  }

  /** What a filter for the words of `text` should find besides the names that hold them, of which there may be some. */
  otherSpellingIds(text: string, isFound: boolean): number[] {
    const query = new NameQuery(text);
    const isSurname = query.words.length === 1;
    // A lone surname has found all its spellings already, unless it can be written with an umlaut.
    if (isSurname && isFound && !/[äöüø]|[aou]e/i.test(text.normalize())) return [];
    const found = this.matching(query, this.shortlist(query, 'whole'), MOST_NAMESAKES).filter(
      ({ match }) => match !== 'partial',
    );
    // A surname alone is too little to go by its sound, if it is there as it was typed.
    const closest = [
      found.filter(({ match, bySound }) => match === 'full' && !(isSurname && bySound)),
      found.filter(({ match }) => match === 'full'),
      found,
    ].find((people) => people.length > 0);
    return (closest ?? []).flatMap(({ person }) => person).flatMap(({ textIds }) => textIds);
  }

  private choices(): Choices {
    return (this.settings.get(KEY) as Choices | undefined) ?? NO_CHOICES;
  }

  private require(name: string): Person {
    const person = this.of(name);
    if (!person) throw new UserError(`No game in the library has a player named "${name}".`);
    return person;
  }

  private shortlist(query: NameQuery, words: 'whole' | 'start'): number[] {
    // Initials alone name nobody in full.
    if (query.words.every(({ length }) => words === 'whole' && length === 1)) return [];
    const texts = this.tables.folded('White');
    const busiest = new Busiest(texts, this.tables.gamesByText('White', 'Black'), SHORTLIST);
    textsMatching(texts, query.pattern(words)).forEach((id) => busiest.offer(id));
    return busiest.ids;
  }

  private matching(query: NameQuery, textIds: number[], limit: number): (Match & { person: Spelling[] })[] {
    const texts = this.tables.folded('White');
    const games = this.tables.gamesByText('White', 'Black');
    const likeliest = [...new Set(textIds)]
      .map((id) => ({ text: texts.text(id), score: games[id] * (query.judge(texts.text(id))?.weight ?? 0) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, limit * 2);
    return this.resolve(likeliest.map(({ text }) => text))
      .flatMap((person) => {
        // An initial that is known to be short for one name says nothing of another.
        const [best] = person
          .flatMap(({ text }) => query.judge(text) ?? [])
          .filter(({ match }) => match !== 'initials' || query.judge(person[0].text))
          .sort((a, b) => MATCHES.indexOf(a.match) - MATCHES.indexOf(b.match) || b.weight - a.weight);
        return best ? { ...best, person } : [];
      })
      .sort((a, b) => b.weight * gamesOf(b.person) - a.weight * gamesOf(a.person))
      .slice(0, limit);
  }

  /** A name that no game has stands for those that differ only in form, as an account's name may in case. */
  private resolve(given: readonly string[]): Spelling[][] {
    const choices = this.choices();
    let wanted = withJoined(choices, given);
    let relatives = relativesOf(this.tables, [...wanted]);
    const names = given.flatMap((name) => asSpelled(name, relatives));
    for (;;) {
      const people = overrule(choices, groupSpellings(relatives, new Set([...wanted, ...names])));
      const reached = new Set(people.flat().map(({ text }) => text));
      const more = [...withJoined(choices, reached)].filter((name) => !reached.has(name) && !wanted.has(name));
      if (more.length === 0) return people.filter((person) => person.some(({ text }) => names.includes(text)));
      wanted = new Set([...wanted, ...more]);
      relatives = relativesOf(this.tables, [...wanted]);
    }
  }
}

function asSpelled(name: string, spellings: Spelling[]): string[] {
  const texts = spellings.map(({ text }) => text);
  if (texts.includes(name)) return [name];
  const keyOf = (text: string): string => nameKey(readingsOfName(text)[0]);
  const key = keyOf(name);
  return texts.filter((text) => keyOf(text) === key);
}

function describe(person: Spelling[]): Person {
  return {
    name: person[0].text,
    games: gamesOf(person),
    spellings: person.map(({ text, games }) => ({ name: text, games })).sort((a, b) => b.games - a.games),
    years: yearsOf(person),
  };
}
