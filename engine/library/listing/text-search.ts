// Patterns are the sources of regular expressions over folded texts, with a character for each byte and \n between texts.
import { foldToBytes } from './fold-json.ts';
import type { FoldedTexts } from './folded-texts.ts';

const LETTER = 'a-z0-9\\x80-\\xff';

/** Takes the character before the word, which is several times as fast as looking behind. */
export const WORD_START = `[^${LETTER}]`;
export const WORD_END = `(?![${LETTER}])`;
/** What stands between two words of one text. */
export const GAP = `[^${LETTER}\\n]+`;

export function literal(text: string): string {
  const escape = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return foldToBytes(text)
    .toString('latin1')
    .replace(/[^a-z0-9]/g, escape);
}

/** Holds anywhere in a text in which each of the patterns starts a word, or with `anywhere` stands at all. */
export function alsoHas(patterns: string[], { anywhere = false } = {}): string {
  if (patterns.length === 0) return '';
  const before = anywhere ? '.*' : `(?:.*[^${LETTER}\\n])?`;
  return `(?<=${patterns.map((pattern) => `(?=\\n${before}${pattern})`).join('')}\\n.*)`;
}

/** The ids of the texts in which the pattern matches, ascending. It must take a character of the text. */
export function textsMatching(texts: FoldedTexts, pattern: string): Uint32Array {
  const expression = new RegExp(pattern, 'g');
  const found = new Uint32Array(texts.poolSize);
  let count = 0;
  for (const { first, text, ends, shift } of texts.stretches()) {
    for (let place = 0; expression.test(text);) {
      const last = shift + expression.lastIndex - 1;
      while (ends[place] < last) place++;
      found[count++] = first + place;
      expression.lastIndex = ends[place++] - shift;
    }
  }
  return found.subarray(0, count);
}

/** The longest word is the one to scan for, as the likeliest to be rare. */
const longestFirst = (words: string[]): string[] =>
  [...new Set(words)].sort((a, b) => b.length - a.length).map(literal);

/** The texts in which each of the words starts a word. */
function textsWithWords(texts: FoldedTexts, words: string[]): Uint32Array {
  const [longest, ...others] = longestFirst(words);
  return textsMatching(texts, longest === '' ? '\\n.' : WORD_START + longest + alsoHas(others));
}

/** As `textsWithWords`, so that "tal" finds Tal and not Rozentalis. If there is none, those that hold the words anywhere. */
export function textsContaining(texts: FoldedTexts, words: string[]): Uint32Array {
  const found = textsWithWords(texts, words);
  const [longest, ...others] = longestFirst(words);
  if (found.length > 0 || longest === '') return found;
  return textsMatching(texts, longest + alsoHas(others, { anywhere: true }));
}

/** The texts that are exactly one of these. The id 0, of a tag that is absent, counts as ''. */
export function textsEqualTo(texts: FoldedTexts, wanted: readonly string[]): number[] {
  const patterns = wanted.map((text) => (literal(text) === '' ? '\\n' : `${literal(text)}(?=\\n)`));
  return [0, ...textsMatching(texts, `\\n(?:${patterns.join('|')})`)].filter((id) => wanted.includes(texts.text(id)));
}
