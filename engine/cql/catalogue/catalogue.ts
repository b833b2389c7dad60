/** Every filter's name, signature, help and example, for completion, hover help and the reference. */
import { UNICODE_SYMBOLS } from '../syntax/keywords.ts';
import { BOARD } from './board.ts';
import type { Entry, Section } from './entry.ts';
import { GAME_TREE } from './game-tree.ts';
import { GEOMETRY } from './geometry.ts';
import { LOGIC } from './logic.ts';
import { MOVES } from './moves.ts';
import { NUMBERS } from './numbers.ts';
import { OUTPUT } from './output.ts';
import { SEARCHES } from './searches.ts';
import { SETS } from './sets.ts';
import { STRINGS } from './strings.ts';
import { TAGS } from './tags.ts';
import { TRANSFORMS } from './transforms.ts';
import { VARIABLES } from './variables.ts';

export interface CatalogueEntry extends Required<Entry> {
  /** The title of its section. */
  category: string;
}

export const SECTIONS: readonly Section[] = [
  SETS,
  GEOMETRY,
  BOARD,
  LOGIC,
  NUMBERS,
  STRINGS,
  TAGS,
  MOVES,
  GAME_TREE,
  SEARCHES,
  TRANSFORMS,
  VARIABLES,
  OUTPUT,
];

export const CATALOGUE: readonly CatalogueEntry[] = SECTIONS.flatMap(({ title, entries }) =>
  entries.map((entry) => ({ aliases: [], ...entry, category: title })),
);

const BY_WORD = new Map(CATALOGUE.flatMap((entry) => [entry.name, ...entry.aliases].map((word) => [word, entry])));

/** The entry that explains a keyword or an operator, in either notation. */
export function lookUp(word: string): CatalogueEntry | undefined {
  return BY_WORD.get(UNICODE_SYMBOLS.get(word) ?? word);
}
