import type { MoveNode } from '../../chess/game.ts';
import type { WordPart } from './words.ts';

/** Places are offsets in the chunk. */
export interface Note {
  at: number;
  message: string;
}

export interface RawTag {
  /** Neither is decoded yet. */
  name: string;
  value: string;
  at: number;
}

/** Text that is not decoded yet, and where it starts. */
export interface RawText {
  raw: string;
  at: number;
}

export interface Token {
  part:
    Exclude<WordPart, { kind: 'number' | 'result' }> | { kind: 'comment'; raw: string } | { kind: 'open' | 'close' };
  at: number;
  /** Where the token's move number starts, if it has one. */
  lead: number;
}

/** A game's extent and its pieces, found without the rules of chess. */
export interface RawGame {
  start: number;
  /** Where the moves stop: at the result, if there is one. */
  movesEnd: number;
  end: number;
  tags: RawTag[];
  /** The words without braces before the game, and after it if no other game follows. */
  heading?: RawText;
  footer?: RawText;
  /** The comments before and among the tags. */
  preface: Token[];
  tokens: Token[];
  /** In place of the tokens, if a shortcut has read the moves. */
  root?: MoveNode;
  result?: string;
  /** Whether the moves end with the sign of a game that was not played. */
  isForfeit?: boolean;
  /** The comments and variations after the result. */
  afterword: Token[];
  notes: Note[];
  /** Why the game cannot be kept. */
  refusal?: Note;
}

/** A quicker way through well-formed movetext. It completes the game just as the long way would, or returns false. */
export type Shortcut = (text: string, from: number, game: RawGame) => boolean;

export function emptyGame(start: number, preface: Token[] = []): RawGame {
  return { start, movesEnd: start, end: start, tags: [], preface, tokens: [], afterword: [], notes: [] };
}

export function commentToken(text: string, at: number, from: number, to: number): Token {
  return { part: { kind: 'comment', raw: text.slice(from, to) }, at, lead: at };
}

const MOST_NOTES = 20;

/** A badly damaged game gets its first faults listed, not thousands. */
export function addNote(notes: Note[], at: number, message: string): void {
  if (notes.length < MOST_NOTES) notes.push({ at, message });
  else if (notes.length === MOST_NOTES) notes.push({ at, message: 'This game has more faults, which are not listed.' });
}

/** A piece of the input for a message. */
export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
