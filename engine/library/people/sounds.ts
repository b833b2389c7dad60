// Names reach the Latin alphabet by many routes: Korchnoi and Kortschnoj, Yusupov and Jussupow, Mikhail and Mihail.
import { literal } from '../listing/text-search.ts';

/** The first rule that fits counts: what is written, a letter for its sound, and a pattern for other ways to write that. */
const RULES: [written: string, sound: string, pattern: string][] = [
  ['tsch|tch|cz', 'C', '(?:t?s?ch|cz|c)'],
  ['sch|sh|sz', 'S', '(?:sch|sh|sz|ch|s)'],
  ['ch', 'h', '(?:t?s?ch|cz|k?h|sh|[ck])'],
  ['k?h', 'h', '[kc]?h'],
  ['x|ks', 'x', '(?:x|[kc]s)'],
  ['ff$|[vw]', 'v', '(?:[vw]|ff)'],
  ['ph|f+', 'f', '(?:ph|ff?)'],
  ['ck|k+|c+', 'k', '(?:[ck]?[ck])'],
  ['t[sz]|z+', 'z', '(?:t[sz]|zz?|s)'],
  ['s+', 's', '(?:ss?|z)'],
  ['(?<=.)[jy]e|e', 'e', '[iyj]?e'],
  ['[iyj]+', 'i', '[iyj]{1,3}'],
  ['ae(?=[^aeiouy])|a', 'a', 'ae?'],
  ['ou|ue(?=[^aeiouy])|u', 'u', 'o?ue?'],
  ['oe(?=[^aeiouy])|o', 'o', 'oe?'],
];

const SOUND = new RegExp(`${RULES.map(([written]) => `(${written})`).join('|')}|(?<letter>.)\\k<letter>*`, 'g');

const hasSounds = (word: string): boolean => /^[a-z]{3,20}$/.test(word);

function respell(word: string, ofRule: (rule: (typeof RULES)[number]) => string, ofLetter: string): string {
  return word.replace(SOUND, (written, ...groups: unknown[]) => {
    const rule = RULES[groups.findIndex((group) => group !== undefined)];
    return rule ? ofRule(rule) : written[0] + ofLetter;
  });
}

/** The same for folded words that are surely one name: `gary` and `garry`, `viktor` and `victor`. */
export function soundOf(word: string): string {
  return hasSounds(word) ? respell(word, ([, sound]) => sound, '') : word;
}

/** A pattern for folded words that may be the same name. It is good for searching, and too loose for joining. */
export function soundPattern(word: string): string {
  if (!hasSounds(word)) return literal(word);
  const stem = word.length > 6 ? word.replace(/e$/, '') : word;
  return respell(stem, ([, , pattern]) => pattern, '{1,2}') + (stem.length >= 6 ? 'e?' : '');
}

/** `huebner` becomes `hubner`, as `Hübner` does by folding. `bauer` and `xue` stay. */
export function withoutUmlauts(word: string): string {
  return word.replace(/(?<![aeiouq])([aou])e(?=[^aeiouy])/g, '$1');
}

/** A pattern for the words of which `withoutUmlauts` may make this one. */
export function umlautPattern(word: string): string {
  return Array.from(word, (letter) => literal(letter) + ('aou'.includes(letter) ? 'e?' : '')).join('');
}
