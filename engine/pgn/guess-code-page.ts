// Tells code pages apart by spelling: read in the wrong one, words get symbols, capitals or letters where no language
// has them. General detectors need more text than the two names that are often all there is in a game.
import { isUtf8 } from 'node:buffer';
import { decodeRaw, type Encoding } from './encodings.ts';

/** The first wins a tie. */
const CANDIDATES: Encoding[] = ['windows-1252', 'windows-1251', 'windows-1250', 'cp850', 'koi8-r', 'cp866'];
const MOST_WORDS = 200;

const VOWELS = 'aeiouyáéíóúýàâãäåèêëìîïòôõöùûüæøœěůąęőűă';
const VOWEL = `[${VOWELS}]`;
const CONSONANT = `[^${VOWELS}\\P{L}]`;
const END = '(?!\\p{L})';
const START = '(?<!\\p{L})';

/** Where letters do not stand, for those that share a byte in Windows-1252 and Windows-1250. */
const MISPLACED_LETTERS = [
  `ñ(?!${VOWEL})|(?<!${VOWEL})ñ|ń[aeiou]`,
  `${VOWEL}ø|ø[aáíéoýìu]|[ptk]ø[ei]|${CONSONANT}ř(?!${VOWEL})`,
  `${VOWEL}æ|æ[iu]|${CONSONANT}ć${CONSONANT}`,
  `[aeoáéí]è|è(?:${VOWEL}|k)|${START}è\\p{L}|${VOWEL}è${END}|(?<!${VOWEL})č(?![${VOWELS}lkt])`,
  `[ìù]\\p{L}|ò${VOWEL}|${VOWEL}ò|[aeiou][ěů]|(?<!${VOWEL})ň|[ŕĺ]`,
  `ã(?![oes]|${END})|ă[oe]|õ(?:[rs]?${END})|[áéíö]\\p{L}*[õû]|[õû]\\p{L}*[áíö]|ê(?:[bdgkp]|c[kz])`,
  `œ(?![ui])|śu|${START}ð|\\p{L}þ|${CONSONANT}ï|ÿ|[ao]á(?:e|${END})|[^odl\\P{L}]‘\\p{L}`,
  `${START}[ьъы]|[аеиоуыэюя][ьъы]|[бвгджзклмнпрстфхцчшщ]й|[ѓќѕ]`,
].join('|');

const ODDITIES: [pattern: RegExp, weight: number][] = [
  // Control codes, and the frames of DOS.
  [/[\x80-\x9f\u2500-\u25a0]/g, 3],
  // A symbol inside a word, or one that neither opens nor closes words.
  [/(?<=\p{L})[^\p{L}’‘´–—…·\xa0\xad]+(?=\p{L})/gu, 2],
  [/[^\p{L}’‘´–—…·\xa0\xad“”„‚«»‹›¿¡•](?=\p{L})|(?<=\p{L})[^\p{L}’‘´–—…·\xa0\xad“”«»®™©°]/gu, 2],
  [/[ªºµƒˆˇ]\p{L}|\p{L}{2}[ªºµƒˆˇ]/gu, 2],
  [/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|(?![A-Z])\p{Lu}{2}\p{Ll}/gu, 2],
  // Cyrillic words have no Latin letters, and Latin ones have some without an accent.
  [/[a-z]\p{sc=Cyrillic}|\p{sc=Cyrillic}[a-z]/giu, 3],
  [/^\P{L}*[À-ÖØ-öø-ž]{2,}\P{L}*$|[À-ÖØ-öø-ž]{4}/gu, 3],
  [new RegExp(MISPLACED_LETTERS, 'giu'), 1],
];

function oddity(word: string): number {
  return ODDITIES.reduce((sum, [pattern, weight]) => sum + weight * (word.match(pattern)?.length ?? 0), 0);
}

/** A figurine in a chess font, or a Russian letter, before a square. */
const MOVE = /^[\x80-\xff]{1,2}[a-h]?[x\xf5]?[a-h\xe0\xe5\xf1][1-8]/;

/** The words of raw text that are neither ASCII nor UTF-8. */
function wordsToJudge(raw: string): string[] {
  const words = new Set<string>();
  for (const [word] of raw.matchAll(/(?<![A-Za-z])[A-Za-z]{0,40}[\x80-\xff][A-Za-z\x80-\xff]{0,200}[1-8]?/g)) {
    if (!MOVE.test(word) && !isUtf8(Buffer.from(word, 'latin1'))) words.add(word.replace(/\d$/, ''));
    if (words.size === MOST_WORDS) break;
  }
  return [...words];
}

export interface CodePageGuess {
  page: Encoding;
  /** Whether the words look wrong even in this page. */
  isDoubtful: boolean;
}

/** For raw text, which has one character for each byte. */
export function guessCodePage(raw: string): CodePageGuess {
  const words = wordsToJudge(raw);
  let best = { page: CANDIDATES[0], oddity: Infinity };
  for (const page of CANDIDATES) {
    const sum = words.reduce((total, word) => total + oddity(decodeRaw(word, page)), 0);
    if (sum < best.oddity) best = { page, oddity: sum };
    if (sum === 0) break;
  }
  return { page: best.page, isDoubtful: best.oddity > words.length };
}
