/** The vocabulary of `hhdb`, which follows the conventions of Harold van der Heijden's study database. */
import type { HhdbField, HhdbTest } from './tree.ts';

const LONG_NAMES = Object.entries({
  correction: '(c)',
  modification: '(m)',
  corrected_solution: '(s)',
  version: '(v)',
  anticipation: 'AN',
  colors_reversed: 'CR',
  too_many_composers: 'MC',
  posthumous: 'PH',
  theoretical_ending: 'TE',
  twin: 'TW',
  theme_tourney: 'TT',
  theme_tournament: 'TT',
  dual_at_move_1: 'U1',
  dual_after_move_1: 'U2',
  white_fails: 'U3',
  white_wins_in_draw: 'U4',
  unreachable: 'U5',
});

/** For each word, the text to look for in the Black tag. */
export const BLACK_TAG_MARKS: ReadonlyMap<string, string> = new Map(
  LONG_NAMES.flatMap(([name, mark]) => [
    [name, mark],
    [mark, mark],
  ]),
);

/** For each word, the text to look for in a comment. */
export const COMMENT_MARKS: ReadonlyMap<string, string> = new Map([
  ['<cook>', '<cook'],
  ['<minor_dual>', '<minor_dual'],
  ['<eg>', '<eg>'],
  ['<main>', '<main>'],
  ['<or>', '<or>'],
]);

export const TESTS: readonly HhdbTest['test'][] = ['cooked', 'dual', 'unsound', 'sound', 'variation', 'mainline'];
export const FIELDS: readonly HhdbField['field'][] = [
  'composer',
  'firstcomment',
  'diagram',
  'egdiagram',
  'stipulation',
  'search',
  'gbr',
];
export const GBR_PARTS = ['material', 'pieces', 'pawns', 'kings'] as const;
export const AWARDS = ['prize', 'hm', 'commendation', 'award'] as const;
export const AWARD_WORDS = [...AWARDS, 'special', 'max', 'sort'] as const;
export const NEED_VARIATIONS = ['<main>', '<or>', 'variation', 'mainline'];

export const HHDB_WORDS: readonly string[] = [
  ...BLACK_TAG_MARKS.keys(),
  ...COMMENT_MARKS.keys(),
  ...TESTS,
  ...FIELDS,
  ...GBR_PARTS,
  ...AWARD_WORDS,
];

export const isHhdbWord = (word: string): boolean => HHDB_WORDS.includes(word);
