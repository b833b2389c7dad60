import type { Section } from './entry.ts';

export const STRINGS: Section = {
  title: 'Strings',
  introduction:
    'A string in quotes has no escapes. Outside quotes, `\\n`, `\\t`, `\\r`, `\\"` and `\\\\` are strings of one character.',
  entries: [
    {
      name: '[',
      aliases: [']'],
      signature: 'STRING[INDEX]\nSTRING[FROM:TO]',
      help: 'One character, or those from the first index up to but not including the second. Indexes start at 0, negative ones count from the end, and either bound may be left out. Part of a string variable can be assigned this way.',
      example: 'initial eco[0] == "C"',
    },
    {
      name: '~~',
      signature: 'STRING ~~ "PATTERN"',
      help: "The first match of a regular expression, in JavaScript's dialect without look-behind or named groups. Afterwards `\\1` is the text of its first group and `\\-1` the offset; group 0 is the whole match.",
      example: 'initial player white ~~ "^(\\w+), (\\w)" comment(\\2 ". " \\1)',
    },
    {
      name: 'indexof',
      signature: 'indexof(PART WHOLE)',
      help: 'The offset at which the first string first occurs in the second.',
      example: 'initial comment(player white[:indexof("," player white)])',
    },
    {
      name: 'lowercase',
      aliases: ['uppercase'],
      signature: 'lowercase STRING\nuppercase STRING',
      help: 'The string with its ASCII letters in one case.',
      example: 'initial "championship" in lowercase event',
    },
    {
      name: 'int',
      signature: 'int STRING',
      help: 'The number that a string of digits spells.',
      example: 'initial int eco[1:] >= 50',
    },
    {
      name: 'ascii',
      signature: 'ascii STRING\nascii NUMBER',
      help: 'The code of a character, or the character with a code.',
      example: 'mate comment("king on the " ascii (96 + file k) "-file")',
    },
    {
      name: 'str',
      signature: 'str VALUE\nstr(VALUE VALUE …)',
      help: 'The values as text, joined with nothing between them.',
      example: 'mate settag("Finish" str(typename to to "#"))',
    },
  ],
};
