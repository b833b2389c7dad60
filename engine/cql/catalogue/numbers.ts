import type { Section } from './entry.ts';

export const NUMBERS: Section = {
  title: 'Numbers and comparisons',
  introduction:
    'Numbers are whole. A filter that has no value, such as a division by 0, does not match, and neither does arithmetic on it.',
  entries: [
    {
      name: '+',
      aliases: ['-', '*', '/', '%'],
      signature: 'NUMBER + NUMBER',
      help: 'Arithmetic, with `+`, `-`, `*`, `/` and `%`. Division rounds towards 0. `+` also joins two strings.',
      example: 'terminal ply % 2 == 1',
    },
    {
      name: '==',
      aliases: ['!='],
      signature: 'VALUE == VALUE\nVALUE != VALUE',
      help: 'Compares two numbers, strings, sets or positions. A set that meets a number stands for its size. `!=` also matches when a side has no value.',
      example: 'R == 2 r != 2',
    },
    {
      name: '<',
      aliases: ['<=', '>', '>='],
      signature: 'VALUE < VALUE',
      help: 'Orders numbers, strings or position ids, with `<`, `<=`, `>` and `>=`. The value is the left side, and comparisons group to the right, so they can be chained.',
      example: 'terminal 20 <= movenumber <= 25',
    },
    {
      name: 'equal',
      signature: 'equal(FILTER FILTER)',
      help: 'The two have the same type and value. Two filters without a value are equal.',
      example: 'equal(file Q file q)',
    },
    {
      name: 'abs',
      signature: 'abs NUMBER',
      help: 'The number without its sign. It takes in a whole sum, so `abs (x) + 1` is the size of `x + 1`.',
      example: 'abs (power A - power a) >= 10',
    },
    {
      name: 'sqrt',
      signature: 'sqrt NUMBER',
      help: 'The square root, rounded down.',
      example: 'Files = file K - file k\nRanks = rank K - rank k\nsqrt (Files * Files + Ranks * Ranks) >= 9',
    },
    {
      name: 'max',
      aliases: ['min'],
      signature: 'max(VALUE VALUE …)\nmin(VALUE VALUE …)',
      help: 'The greatest or least of several numbers or strings. Those with no value are skipped.',
      example: 'max(#Q #q) >= 2',
    },
  ],
};
