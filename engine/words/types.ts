// The plain data of a search in chess words.
import type { GameFilter, NameCount } from '../library/listing/types.ts';

/** Offsets in the text that was typed, up to but not including `to`. */
export interface WordSpan {
  from: number;
  to: number;
}

export type ChipKind =
  | 'person'
  | 'side'
  | 'result'
  | 'date'
  | 'rating'
  | 'place'
  | 'speed'
  | 'length'
  | 'opening'
  | 'idea'
  | 'position'
  | 'move'
  | 'material'
  | 'option';

export interface Alternative {
  kind: ChipKind;
  text: string;
  /** Goes into `Choices`, under the chip's `key`. */
  choice: string;
}

/** One thing that was understood. Cutting its span out of the text removes it. */
export interface Chip {
  kind: ChipKind;
  text: string;
  span: WordSpan;
  key: string;
  /** What else its words may mean, the likeliest first. */
  alternatives: Alternative[];
}

/** The alternatives that the user has picked, by their chips' keys. One that no longer fits has no effect. */
export type Choices = Record<string, string>;

export interface WordProblem {
  span: WordSpan;
  /** It names the words. */
  message: string;
}

/** With problems, the rest describes only what was understood. */
export interface Understanding {
  chips: Chip[];
  problems: WordProblem[];
  /** The games are those that pass this filter and match `query`. */
  filter: GameFilter;
  /** Null where the filter is enough. */
  query: string | null;
  /** Whether the query is about positions, so that its matches are worth showing. */
  marksMoves: boolean;
  /** The ids of the themes that are asked for. */
  themes: string[];
  /** One query for the same games, without the filter. */
  cql: string;
}

export interface WordSuggestion extends Alternative {
  /** Takes the place of `span`. */
  words: string;
  span: WordSpan;
  /** Of the chip that the words will make. */
  key: string;
  games?: number;
  /** A person's. */
  spellings?: NameCount[];
}

/**
 * Who carries a theme out: `White` or `Black` in its query as written, without the `flipcolor`; or, in a query that needs
 * none, the side that has `just moved` or is `to move`; or `neither`.
 */
export const THEME_SIDES = ['White', 'Black', 'just moved', 'to move', 'neither'] as const;

export interface NamedTheme {
  id: string;
  title: string;
  /** Its other names. One that several themes share means any of them. */
  also: string[];
  category: string;
  side: (typeof THEME_SIDES)[number];
  query: string;
}
