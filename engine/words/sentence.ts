import { foldText } from '../library/tag-values.ts';
import { reading, type Meaning, type Reading } from './meaning.ts';
import type { WordSpan } from './types.ts';

export interface Token extends WordSpan {
  /** In lower case, without accents or apostrophes. */
  word: string;
}

/** Words, and single symbols. Punctuation, and a hyphen between letters, only part them. */
const TOKEN =
  /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:'[\p{L}\p{M}]+)*|(?<!\p{L})-|-(?!\p{L})|[^\s\p{Cf}\p{M}.,:;!?()[\]"'_…-]/gu;

const FIGURINES = '♔♕♖♗♘♙♚♛♜♝♞♟';

/** Character for character, so that offsets hold. */
const plain = (text: string): string =>
  text
    .replace(/[‐-―−]/g, '-')
    .replace(/[‘’´`ʼ]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .replace(/[♔-♟]/g, (figurine) => 'KQRBNP'[FIGURINES.indexOf(figurine) % 6])
    .replaceAll('×', 'x');

/** A pattern over words, with a space between any two, and what a match means. */
export type Rule = [pattern: RegExp, mean: (groups: string[]) => Meaning | Meaning[] | undefined];

export const rule = (source: string, mean: Rule[1]): Rule => [new RegExp(`(?:${source})(?= )`, 'y'), mean];

/** What was typed, cut into tokens. */
export class Sentence {
  readonly typed: string;
  /** With plain dashes and quotes, and letters for figurines. */
  readonly text: string;
  readonly tokens: Token[];
  private readonly line: string;
  private readonly lineStarts = [0];

  constructor(typed: string) {
    this.typed = typed;
    this.text = plain(typed);
    this.tokens = Array.from(this.text.matchAll(TOKEN), ({ 0: text, index }) => ({
      word: foldText(text).replace(/['\s]/g, '').replace('⁄', '/'),
      from: index,
      to: index + text.length,
    }));
    this.line = this.tokens.map(({ word }) => `${word} `).join('');
    for (const [at, { word }] of this.tokens.entries()) this.lineStarts.push(this.lineStarts[at] + word.length + 1);
  }

  words(start = 0, end = this.tokens.length): string[] {
    return this.tokens.slice(start, end).map(({ word }) => word);
  }

  span(start: number, end: number): WordSpan {
    return { from: this.tokens[start].from, to: this.tokens[end - 1].to };
  }

  slice(start: number, end: number): string {
    const { from, to } = this.span(start, end);
    return this.text.slice(from, to);
  }

  /** The first token that starts at or after an offset in the text. */
  tokenAfter(offset: number): number {
    const index = this.tokens.findIndex(({ from }) => from >= offset);
    return index < 0 ? this.tokens.length : index;
  }

  /** Tries a pattern from `rule` at a token. */
  match(start: number, pattern: RegExp): { end: number; groups: string[] } | undefined {
    pattern.lastIndex = this.lineStarts[start];
    const groups = pattern.exec(this.line);
    return groups ? { end: this.lineStarts.indexOf(pattern.lastIndex + 1), groups } : undefined;
  }

  read(start: number, rules: Rule[]): Reading[] {
    return rules.flatMap(([pattern, mean]) => {
      const match = this.match(start, pattern);
      const meanings = [(match && mean(match.groups)) ?? []].flat();
      return match && meanings.length > 0 ? reading(match.end, ...meanings) : [];
    });
  }
}

const SAME_WORDS = new Map(
  Object.entries({
    against: 'vs',
    centre: 'center',
    checkmate: 'mate',
    colored: 'color',
    colour: 'color',
    coloured: 'color',
    defence: 'defense',
    endgame: 'ending',
    gruenfeld: 'grunfeld',
    petroff: 'petrov',
    sac: 'sacrifice',
    sacrificed: 'sacrifice',
    saemisch: 'samisch',
    v: 'vs',
    versus: 'vs',
  }),
);

/** What a word has in common with its plural, its possessive and its other spellings. */
export function stemOf(word: string): string {
  const singular = word.length > 3 ? word.replace(/(?<=ch|sh|ss|x)es$|(?<!s)s$/, '') : word;
  return SAME_WORDS.get(singular) ?? singular;
}

export const stemsOf = (text: string): string[] => new Sentence(text).words().map(stemOf);
