// Openings by their names and codes.
import { isWithin, levelsOf } from '../../library/listing/opening-names.ts';
import { allOpenings } from '../../openings/openings.ts';
import { anyOf, patternOfAny, quoted } from '../cql-text.ts';
import type { LibraryNames } from '../library-names.ts';
import { tagMeaning, type Meaning, type Side } from '../meaning.ts';
import { rule, stemsOf, type Rule } from '../sentence.ts';

/** What players say, and the words that the names have for it. */
const NICKNAMES: [RegExp, string][] = Object.entries({
  kid: 'king indian defense',
  kia: 'king indian attack',
  qg: 'queen gambit',
  qga: 'queen gambit accepted',
  qgd: 'queen gambit declined',
  qid: 'queen indian defense',
  'spanish(?: game| opening)?|ruy(?: lopez)?': 'ruy lopez',
  'nimzo(?! larsen)(?: indian)?|nimzoindian': 'nimzo indian',
  'russian(?: game| defense)': 'petrov defense',
  sveshnikov: 'lasker pelikan',
  'closed sicilian': 'sicilian defense closed',
  volga: 'benko',
  'berlin wall': 'berlin defense',
  'center counter': 'scandinavian',
  scandi: 'scandinavian',
  carokann: 'caro kann',
}).map(([said, written]) => [new RegExp(`\\b(?:${said})\\b`), written]);

/** Variations that are better known than the people and places of their names, by the side that chooses them. */
const WELL_KNOWN: Record<Side, Set<string>> = {
  white: new Set(stemsOf('alapin colle evans jobava london morra panov rossolimo samisch smith sozin torre veresov')),
  black: new Set(
    stemsOf(
      'albin benko berlin budapest dragon englund kalashnikov kan latvian leningrad meran najdorf scheveningen ' +
        'schliemann stafford sveshnikov taimanov traxler winawer',
    ),
  ),
};

/** These name a family, but alone they are rather the person, the place or nothing. */
const NOT_ALONE = new Set(
  stemsOf(
    'alekhine nimzowitsch tarrasch amsterdam carr lasker mieses paris anderssen yusupov rapport richter mikenas van',
  ),
);

const GENERAL = new Set(stemsOf('defense opening game variation system attack line main with the and of'));
const NO_NAME = new Set([...GENERAL, ...stemsOf('king queen rook bishop knight pawn white black accepted declined')]);

const MOST_NAMES = 100;
const MOST_OFFERED = 6;

interface Level {
  name: string;
  stems: string[];
  /** As ` one two `. */
  line: string;
}

let levels: Level[] | undefined;

/** Each name and each level above one, the higher first. */
function allLevels(): Level[] {
  return (levels ??= [...new Set(allOpenings().flatMap(({ name }) => levelsOf(name)))].map((name) => {
    const stems = stemsOf(name);
    return { name, stems, line: ` ${stems.join(' ')} ` };
  }));
}

const familyOf = (name: string): string => levelsOf(name)[0];

function highest(found: Level[]): string[] {
  const names = new Set(found.map(({ name }) => name));
  return [...names].filter((name) => !levelsOf(name).some((level) => level !== name && names.has(level)));
}

/** The plainest test that passes just these names and their variations. */
function openingTest(wholes: string[]): string {
  const isExact = (parts: string[]): boolean =>
    allOpenings().every(
      ({ name }) => parts.some((part) => name.includes(part)) === wholes.some((whole) => isWithin(name, whole)),
    );
  if (isExact(wholes)) return anyOf(wholes.map((whole) => `opening ${quoted(whole)}`));
  return anyOf(wholes.map((whole) => `opening ~~ "^${patternOfAny([whole])}([:,]|$)"`));
}

function chooserOf(name: string, stems: string[]): Side | undefined {
  const known = (['white', 'black'] as const).find((side) => stems.some((stem) => WELL_KNOWN[side].has(stem)));
  if (known) return known;
  if (/(?:Defense|Countergambit|Declined|Accepted)$/.test(name)) return 'black';
  return name === familyOf(name) ? 'white' : undefined;
}

function openingMeaning(label: string, openings: string[], chosenBy?: Side): Meaning {
  return { ...tagMeaning('opening', label, () => openingTest(openings), { openings }), chosenBy };
}

export interface FoundOpenings {
  meanings: Meaning[];
  games: number;
  /** The words stand in a row in the names. */
  isInARow: boolean;
  /** They would be taken for an opening even if a person or a place had the name. */
  isWellKnown: boolean;
}

/** Undefined if no name has all the words; without meanings if they are too general to name one. */
export function findOpenings(said: string[], library: LibraryNames): FoundOpenings | undefined {
  const phrase = NICKNAMES.reduce((text, [pattern, written]) => text.replace(pattern, written), said.join(' '));
  const stems = phrase.split(' ');
  // People say "the Najdorf Defence" and "the Ruy Lopez opening", whatever the name's last word is.
  const telling = stems.length > 1 && /^(?:defense|opening|variation|system|line)$/.test(stems[stems.length - 1]);
  const having = (words: string[]): Level[] =>
    allLevels().filter((level) => words.every((word) => level.stems.includes(word)));
  let sought = stems;
  if (telling && having(stems).length === 0) sought = stems.slice(0, -1);
  const scattered = having(sought);
  if (scattered.length === 0) return undefined;
  const inARow = scattered.filter(({ line }) => line.includes(` ${sought.join(' ')} `));
  const isBare = stems.length === 1 ? NO_NAME.has(stems[0]) : stems.every((stem) => GENERAL.has(stem));
  const names = isBare || /^(?:with|the|and|of)$/.test(stems[0]) ? [] : highest(inARow.length > 0 ? inARow : scattered);
  const starts = (name: string): boolean => `${stemsOf(name).join(' ')} `.startsWith(`${sought.join(' ')} `);
  const families = names.filter((name) => name === familyOf(name) && starts(name));
  const isWellKnown =
    (families.length > 0 && !NOT_ALONE.has(phrase)) ||
    said.some((stem) => WELL_KNOWN.white.has(stem) || WELL_KNOWN.black.has(stem));
  const games = names.reduce((sum, name) => sum + library.openingGames(name), 0);
  return { games, meanings: meaningsOf(said, names, families, library), isInARow: inARow.length > 0, isWellKnown };
}

/** A family stands for itself, with its gambit accepted or declined. Other words stand for all the names that have them. */
function meaningsOf(said: string[], names: string[], families: string[], library: LibraryNames): Meaning[] {
  const games = new Map(names.map((name) => [name, library.openingGames(name)]));
  const busiestFirst = (some: string[]): string[] => some.toSorted((a, b) => (games.get(b) ?? 0) - (games.get(a) ?? 0));
  const single = (name: string): Meaning => openingMeaning(name, [name], chooserOf(name, said));
  const sorted = busiestFirst(names);
  if (sorted.length <= 1) return sorted.map(single);
  const kin = Map.groupBy(busiestFirst(families), (name) => name.replace(/ (?:Accepted|Declined|with .*)$/, ''));
  const wholeFamilies = Array.from(kin, ([label, members]) =>
    members.length === 1 ? single(members[0]) : openingMeaning(`${label} (all lines)`, members, chooserOf(label, said)),
  );
  const label = `${sorted[0]} and ${sorted.length - 1} more of that name`;
  const all = sorted.length <= MOST_NAMES ? [openingMeaning(label, sorted, chooserOf(sorted[0], said))] : [];
  const singles = sorted.slice(0, MOST_OFFERED).map(single);
  // White's systems are played against several defences, and have a name under each.
  if (said.some((stem) => WELL_KNOWN.white.has(stem))) return [...all, ...singles];
  if (wholeFamilies.length > 0) return [...wholeFamilies, ...singles, ...all];
  // "The Berlin" is the one that everybody plays, but "the Exchange Variation" is any of them.
  const known = said.find((stem) => WELL_KNOWN.black.has(stem));
  const usual = known && sorted.find((name) => stemsOf(name.split(/[:,] /).at(-1) ?? '')[0] === known);
  return [...(usual ? [single(usual)] : []), ...all, ...singles];
}

export function openingRules(library: LibraryNames): Rule[] {
  return [
    rule('gambits?', () => tagMeaning('opening', 'Any gambit', () => 'opening "Gambit"', { opening: 'gambit' })),
    rule('(?:eco )?([a-e]\\d\\d)(?: (?:-|to) ([a-e]?\\d\\d))?', ([, from, to = from]) => {
      const [first, last] = [from, to.padStart(3, from[0])].map((code) => code.toUpperCase()).sort();
      const range = first === last ? first : `${first}-${last}`;
      const test = first === last ? `eco "${first}"` : `"${first}" <= eco[:3] <= "${last}"`;
      const tagged = { ...tagMeaning('opening', `ECO ${range}`, () => test, { eco: range }), group: 'code' };
      // CQL has no code for the moves, so this goes by the names that have one of the codes.
      const names = new Set(allOpenings().flatMap(({ eco, name }) => (eco >= first && eco <= last ? name : [])));
      const named = (): string => `opening ~~ "^${patternOfAny([...names])}$"`;
      const played = { ...tagMeaning('opening', `Openings named as in ${range}`, named), group: 'code' };
      return names.size === 0 ? tagged : library.hasCodes() ? [tagged, played] : [played, tagged];
    }),
  ];
}
