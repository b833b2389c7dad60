import type { Section } from './entry.ts';

export const LOGIC: Section = {
  title: 'Logic and loops',
  introduction:
    'Filters in a row must all match. A number, string or position matches when it has a value, so 0 and `""` match too.',
  entries: [
    {
      name: '{',
      aliases: ['}'],
      signature: '{ FILTER FILTER … }',
      help: 'Matches if all its filters do, and has the value of the last. Parentheses hold exactly one filter.',
      example: '{mate wtm} or {check Q == 0}',
    },
    {
      name: 'and',
      aliases: ['or'],
      signature: 'FILTER and FILTER\nFILTER or FILTER',
      help: 'Both match, or at least one does. The right side runs only if it is needed. The result is a plain test; sets are joined with `&` and `|`.',
      example: 'mate and (not Q or not q)',
    },
    {
      name: 'not',
      signature: 'not FILTER',
      help: 'The filter does not match. It takes in a comparison, but stops at `and` and `or`.',
      example: 'mate not [Qq]',
    },
    {
      name: 'true',
      aliases: ['false'],
      signature: 'true\nfalse',
      help: 'Always match, and never match.',
      example: 'if check mate else false',
    },
    {
      name: 'if',
      aliases: ['then', 'else'],
      signature: 'if TEST then FILTER else FILTER',
      help: 'Runs one of two filters. `then` may be left out. Without `else`, it matches when the test fails. If both branches have one type, it has their value.',
      example: 'mate comment(if wtm then "Black mates" else "White mates")',
    },
    {
      name: 'assert',
      signature: 'assert FILTER',
      help: 'Stops the search with an error unless the filter matches.',
      example: 'assert K == 1',
    },
    {
      name: 'square',
      aliases: ['[element]', '[forall]'],
      signature: 'square NAME in SET FILTER',
      help: 'The squares of the set for which the filter matches, with the variable set to each in turn. `square all` tests that it matches for every one. The short forms are `x ∊ SET FILTER` and `∀x ∊ SET FILTER`.',
      example: 'square x in N [kqr] attackedby x >= 2',
    },
    {
      name: 'piece',
      signature: 'piece NAME in SET FILTER\npiece NAME = SET',
      help: 'Like `square`, `all` included, but the variable follows one piece through the game, and is empty once that piece is captured. The short forms are `◭x ∊ SET FILTER` and `◭x = SET`.',
      example: 'initial piece x in P find x & Q',
    },
    {
      name: 'while',
      signature: 'while (TEST) FILTER',
      help: 'Runs the filter for as long as the test matches, and then matches. If the test is a `~~`, it runs once for each match of the pattern.',
      example: 'initial while (event ~~ "\\w+") comment \\0',
    },
    {
      name: 'loop',
      signature: 'loop FILTER',
      help: 'Runs the filter until it fails, and matches if it matched at least once.',
      example: 'initial Last = currentposition\nloop Last = Last:child\nLast:mate',
    },
  ],
};
