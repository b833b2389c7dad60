// Balances of material, and kinds of ending.
import { braced } from '../cql-text.ts';
import type { Meaning, Side } from '../meaning.ts';
import { rule, type Rule } from '../sentence.ts';

const LETTERS: Record<string, string> = { king: 'K', queen: 'Q', rook: 'R', bishop: 'B', knight: 'N', pawn: 'P' };
const GERMAN: Record<string, string> = { D: 'Q', T: 'R', L: 'B', S: 'N' };
const COUNTS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight'];
const ORDER = [...'QRBNP'];

const ENDING = '(?:end ?games?|endings?)';
const NAMED = `(?:(?:a|lone|bare|[1-8]|${COUNTS.join('|')}) )?(?:${Object.keys(LETTERS).join('|')})s?`;
const LETTERED = '(?:[1-8] )?(?:[1-8]?[kqrbnpdtls]){1,9}';
const army = (man: string, joint: string): string => `(${man}(?:${joint} ${man}){0,7})`;
const balance = (side: string): string => `${side} (?:vs?|versus|against|gegen|-) ${side}(?: (${ENDING}))?`;

/** As letters in their usual order, without the king. */
const sorted = (letters: string): string =>
  ORDER.map((letter) => letter.repeat(letters.split(letter).length - 1)).join('');

const counted = (text: string): string =>
  text.replace(/([1-8]) ?([A-Z])/g, (_, count, letter: string) => letter.repeat(Number(count)));

function fromLetters(text: string): string {
  const isGerman = /[dtls]/.test(text);
  const english = (letter: string): string => GERMAN[letter] ?? (isGerman && letter === 'B' ? 'P' : letter);
  return counted([...text.toUpperCase()].map(english).join(''));
}

const fromNames = (text: string): string =>
  counted(text.replace(/[a-z]+/g, (word) => LETTERS[word.replace(/s$/, '')] ?? (COUNTS.indexOf(word) + 1 || '')));

const shown = (men: string): string =>
  (men.match(/(.)\1*/g) ?? ['K']).map((run) => (run.length > 1 ? run.length : '') + run[0]).join('+');

function armyTest(men: string, side: Side, anyPawns: boolean): string {
  const own = (text: string): string => (side === 'white' ? text : text.toLowerCase());
  const counts = (men.match(/(.)\1*/g) ?? []).map((run) => `${own(run[0])} == ${run.length}`);
  const total = anyPawns ? `${own('[QRBN]')} == ${men.length}` : `${own('A')} == ${men.length + 1}`;
  return [...counts, total].join('  ');
}

function material(first: string, second: string, anyPawns: boolean): Meaning {
  const test = (white: string, black: string): string =>
    `${armyTest(white, 'white', anyPawns)}\n${armyTest(black, 'black', anyPawns)}`;
  return {
    kind: 'material',
    label: `${shown(first)} vs ${shown(second)}${anyPawns ? ', with any pawns' : ''}`,
    isPositional: true,
    roles: first === second ? undefined : ['either', 'player', 'opponent'],
    cql(side) {
      if (side === 'black') return test(second, first);
      return side || first === second ? test(first, second) : `flipcolor ${braced(test(first, second))}`;
    },
  };
}

function balances(armies: string[], isLoose: boolean): Meaning[] {
  const [first, second] = armies.map(sorted);
  const exact = material(first, second, false);
  if ((first + second).includes('P')) return [exact];
  return isLoose ? [material(first, second, true), exact] : [exact, material(first, second, true)];
}

/** What may be said, what it is called, and its test. */
const ENDINGS = [
  ['(?:king (?:and |\\+ |& )?)?pawns?', 'Pawn ending', 'not [QRBNqrbn]  [Pp]'],
  ...['queen', 'rook', 'bishop', 'knight'].map((name) => {
    const others = 'QRBN'.replace(LETTERS[name], '');
    return [
      `${name}s?(?: (?:and|\\+|&) pawns?)?`,
      `${name[0].toUpperCase()}${name.slice(1)} ending`,
      `not [${others}${others.toLowerCase()}]  ${LETTERS[name]}  ${LETTERS[name].toLowerCase()}`,
    ];
  }),
  ['(?:double|two|four) rooks?', 'Double rook ending', 'not [QBNqbn]  R == 2  r == 2'],
  ['minor pieces?', 'Minor-piece ending', 'not [QRqr]  [BN]  [bn]'],
  ['(?:major|heavy) pieces?', 'Major-piece ending', 'not [BNbn]  Q  R  q  r'],
  ['same colou?r(?:ed)? bishops?', 'Bishops of the same colour', 'not [QRNqrn]  B == 1  b == 1  #light [Bb] != 1'],
];

const ending = (label: string, test: string): Meaning => ({
  kind: 'material',
  label,
  isPositional: true,
  cql: () => test,
});

export const ENDING_NAMES = ENDINGS.map(([, label]) => label).filter((label) => label.endsWith('ending'));

export const MATERIAL_RULES: Rule[] = [
  rule(balance(army(LETTERED, ' \\+')), ([, first, second, isEnding]) =>
    balances([first, second].map(fromLetters), Boolean(isEnding)),
  ),
  rule('(k[qrbnp]{0,8}) ?v?(k[qrbnp]{0,8})', ([, first, second]) => balances([first, second].map(fromLetters), false)),
  rule(balance(army(NAMED, '(?: and| \\+| &)?')), ([, first, second, isEnding]) => {
    const armies = [first, second].map(fromNames);
    // Without pawns there is nothing to play for with a minor piece each.
    return balances(armies, Boolean(isEnding) || armies.every((men) => /^[BN]$/.test(sorted(men))));
  }),
  ...ENDINGS.map(([words, label, test]) => rule(`${words} ${ENDING}`, () => ending(label, test))),
  rule(ENDING, () => ending('Ending (at most 13 points of pieces each)', 'power [QRBN] <= 13  power [qrbn] <= 13')),
];
