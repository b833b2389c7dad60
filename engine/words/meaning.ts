import type { GameFilter } from '../library/listing/types.ts';
import type { ChipKind } from './types.ts';

export type Side = 'white' | 'black';

export const SIDES: readonly Side[] = ['white', 'black'];

export const otherSide = (side: Side): Side => (side === 'white' ? 'black' : 'white');

/** Whom a meaning is about. The `player` is the one from whose side the whole search is told. */
export type Role = 'player' | 'opponent' | 'either' | 'both';

/** One thing that some words may mean. */
export interface Meaning {
  kind: ChipKind;
  label: string;
  /** The roles that it can take, the usual one first. Absent if it is about the game as a whole. */
  roles?: Role[];
  /** Its test for one side, or without a side for either. `names` keeps the variables of several themes apart. */
  cql(side: Side | undefined, names: QueryNames): string;
  /** The list filter that gives the same games, if there is one. */
  filter?(role: Role | undefined, hasPlayer: boolean): GameFilter | undefined;
  /** The test is about a position, not about tags. */
  isPositional?: boolean;
  /** It names squares that stay where they are when Black takes White's place. */
  isFixed?: boolean;
  /** A game can have only one of a group, so two of them mean either. */
  group?: string;
  /** The colour that it gives the player. */
  color?: Side;
  /** Whose choice an opening is, so that "against" it is the other colour. */
  chosenBy?: Side;
  /** The ids of the themes, any of which it asks for. */
  themes?: string[];
  /** The one who does it has won. */
  isMate?: boolean;
  /** What follows is the opponent's, as after "lost to". */
  opposesNext?: boolean;
}

/** What the parts of one query share. */
export interface QueryNames {
  /** By variable or function, the theme that has it, or the text of a function that themes share. */
  owners: Map<string, string>;
  /** These must stand at the top. */
  functions: Set<string>;
}

/** A way to read the tokens from some start up to `end`. */
export interface Reading {
  end: number;
  /** The likeliest first. */
  meanings: Meaning[];
  /** Of all the ways to cut up a text, the cheapest is taken. */
  cost: number;
  /** The words are of a known form but wrong, as an illegal move is. */
  fault?: string;
}

/** Only sums matter: two people (16) beat an event named after both (21), which beats a person and a place (22). */
export const COST = {
  smallWord: 4,
  fullName: 7,
  person: 8,
  usual: 10,
  place: 14,
  doubtful: 15,
  scatteredOpening: 19,
  longPlace: 21,
  unknown: 100,
};

export const reading = (end: number, ...meanings: Meaning[]): Reading => ({ end, meanings, cost: COST.usual });

export const faulty = (end: number, fault: string): Reading => ({ ...reading(end), fault });

/** A test of tags that no side has a part in. */
export function tagMeaning(kind: ChipKind, label: string, cql: () => string, filter?: GameFilter): Meaning {
  return { kind, label, cql, filter: () => filter };
}
