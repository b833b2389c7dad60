// Decides which spellings are one person. Joining two people is the worse mistake, so a doubtful spelling stays by itself.
import { familyKey, nameKey, readingsOfName, standsFor, type Name } from './names.ts';

export interface Spelling {
  text: string;
  textIds: number[];
  games: number;
  /** Infinity and -Infinity when no game has a date. */
  firstYear: number;
  lastYear: number;
  /** Those of the other spellings at hand that it has played against. */
  opponents: Set<Spelling>;
}

/** The fullest name first. */
interface Group {
  name: Name;
  spellings: Spelling[];
}

/** In years. */
const LONGEST_BREAK = 12;
const LONGEST_CAREER = 80;

/** How many times the games of all namesakes a player needs in order to take an initial that they share. */
const OVERWHELMING = 20;

export const gamesOf = (spellings: Spelling[]): number => spellings.reduce((sum, { games }) => sum + games, 0);

export function yearsOf(spellings: Spelling[]): [number, number] | null {
  const first = Math.min(...spellings.map(({ firstYear }) => firstYear));
  return first === Infinity ? null : [first, Math.max(...spellings.map(({ lastYear }) => lastYear))];
}

const lettersOf = ({ given }: Name): number => given.reduce((sum, { word }) => sum + word.length + 1, 0);

function isShortFor(short: Name, full: Name): boolean {
  return short.given.every((own, index) => {
    const other = full.given.at(index);
    return other && (own.sound === other.sound || standsFor(own, other.word));
  });
}

function mayBeOne(short: Group, full: Group): boolean {
  if (!isShortFor(short.name, full.name)) return false;
  if (short.spellings.some(({ opponents }) => full.spellings.some((other) => opponents.has(other)))) return false;
  const [one, other] = [yearsOf(short.spellings), yearsOf(full.spellings)];
  // A middle initial is often there to tell namesakes apart, so only the years can show that it was just left out.
  if (!one || !other) return short.name.given.length === full.name.given.length || short.name.given[0].missing === 1;
  const gap = Math.max(one[0], other[0]) - Math.min(one[1], other[1]);
  return gap <= LONGEST_BREAK && Math.max(one[1], other[1]) - Math.min(one[0], other[0]) <= LONGEST_CAREER;
}

function ownerAmong(candidates: Group[]): Group | undefined {
  const [first, ...rivals] = candidates.sort((a, b) => gamesOf(b.spellings) - gamesOf(a.spellings));
  if (rivals.some(({ name }) => name.given[0].sound === first.name.given[0].sound)) return undefined;
  const rivalGames = gamesOf(rivals.flatMap(({ spellings }) => spellings));
  return first && gamesOf(first.spellings) >= OVERWHELMING * rivalGames ? first : undefined;
}

function groupFamily(names: Group[]): Group[] {
  const people: Group[] = [];
  names.sort((a, b) => lettersOf(b.name) - lettersOf(a.name) || (nameKey(a.name) < nameKey(b.name) ? -1 : 1));
  for (const group of names) {
    const owner = ownerAmong(people.filter((person) => mayBeOne(group, person)));
    if (owner) owner.spellings.push(...group.spellings);
    else people.push(group);
  }
  return people;
}

/** The people to whom the wanted spellings belong, each with the fullest spelling first. */
export function groupSpellings(spellings: Spelling[], wanted: ReadonlySet<string>): Spelling[][] {
  const read = spellings
    .toSorted((a, b) => b.games - a.games || (a.text < b.text ? -1 : 1))
    .map((spelling) => ({ spelling, readings: readingsOfName(spelling.text) }));
  const certain = new Set(read.flatMap(({ readings }) => (readings.length === 1 ? nameKey(readings[0]) : [])));
  const named = read.map(({ spelling, readings }) => ({
    spelling,
    name: readings.find((name) => name.given[0]?.missing !== 1 && certain.has(nameKey(name))) ?? readings[0],
  }));
  const isWanted = ({ text }: Spelling): boolean => wanted.has(text);
  return [...Map.groupBy(named, ({ name }) => familyKey(name)).values()]
    .filter((family) => family.some(({ spelling }) => isWanted(spelling)))
    .flatMap((family) => {
      const alike = [...Map.groupBy(family, ({ name }) => nameKey(name)).values()];
      return groupFamily(
        alike.map((same) => ({ name: same[0].name, spellings: same.map(({ spelling }) => spelling) })),
      );
    })
    .map((person) => person.spellings)
    .filter((person) => person.some(isWanted));
}
