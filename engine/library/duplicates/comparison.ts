// Compares two games that have the same players and moves. When in doubt, they are two games.
import type { TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { Hash } from '../records/identity.ts';
import { dateParts, isUnknown, listedDate, ratingOf } from '../tag-values.ts';
import { datesConflict, resultsConflict, roundsConflict } from './conflicts.ts';
import type { Facts } from './facts.ts';

const known = (text: string): number => Number(!isUnknown(text));
const rated = (text: string): number => Number(ratingOf(text) !== null);
/** A bit for each part that is given. */
const partsGiven = (given: boolean[]): number => given.reduce((bits, isGiven, at) => bits | (+isGiven << at), 0);
const dated = (text: string): number => partsGiven([!isUnknown(text), ...dateParts(text).map(Boolean)]);

/** The tags that a copy can complete, and what a text of each tells, as a set of bits. */
const KNOWLEDGE = {
  Result: (text) => Number(text !== '*' && !isUnknown(text)),
  Date: dated,
  UTCDate: dated,
  Round: (text) => partsGiven(text.split('.', 8).map((part) => !isUnknown(part))),
  WhiteElo: rated,
  BlackElo: rated,
  Event: known,
  Site: known,
  ECO: known,
  TimeControl: known,
} satisfies Partial<Record<TagColumn, (text: string) => number>>;

const TAGS = Object.keys(KNOWLEDGE) as (keyof typeof KNOWLEDGE)[];
const ORIGIN = ['link', 'time'] as const;
const IDENTITY = ['keyLow', 'keyHigh', 'Date', 'UTCDate', 'Round', 'Result', ...ORIGIN] as const;
const NOTES = ['notesLow', 'notesHigh'] as const;

export type Completable = (typeof TAGS)[number] | (typeof ORIGIN)[number];

/** Equal for games between which nothing can conflict. */
export function identityHash(game: Facts, { withNotes }: { withNotes: boolean }): number {
  const hash = new Hash();
  for (const column of IDENTITY) hash.add(game(column));
  if (withNotes) for (const column of NOTES) hash.add(game(column));
  return hash.low >>> 0;
}

/** Whether `game` has no annotations, or just those of `other`. */
export const addsNoNotes = (game: Facts, other: Facts): boolean =>
  game('notesLow') === 0 || NOTES.every((column) => game(column) === other(column));

export class Comparison {
  private readonly reader: LibraryReader;

  constructor(reader: LibraryReader) {
    this.reader = reader;
  }

  /** Whether they differ in something that both give: the link, the time, the result, the round or the date. */
  conflict(one: Facts, other: Facts): boolean {
    if (ORIGIN.some((column) => one(column) !== other(column) && one(column) !== 0 && other(column) !== 0)) return true;
    const differ = (tag: TagColumn, test: (first: string, second: string) => boolean): boolean =>
      one(tag) !== other(tag) && test(this.text(one, tag), this.text(other, tag));
    if (differ('Result', resultsConflict) || differ('Round', roundsConflict)) return true;
    if (differ('Date', datesConflict) || differ('UTCDate', datesConflict)) return true;
    if (one('UTCDate') === other('UTCDate')) return false;
    const dateOf = (game: Facts): string => listedDate(this.text(game, 'Date'), this.text(game, 'UTCDate'));
    return datesConflict(dateOf(one), dateOf(other));
  }

  /** The columns in which a copy tells all that the original does, and more. */
  additions(copy: Facts, original: Facts): Completable[] {
    const tags = TAGS.filter((tag) => {
      if (copy(tag) === 0 || copy(tag) === original(tag)) return false;
      const [more, less] = [KNOWLEDGE[tag](this.text(copy, tag)), KNOWLEDGE[tag](this.text(original, tag))];
      return more !== less && (more & less) === less;
    });
    return [...tags, ...ORIGIN.filter((column) => copy(column) !== 0 && original(column) === 0)];
  }

  text(game: Facts, column: TagColumn | 'layout'): string {
    return this.reader.pool(column).text(game(column));
  }
}
