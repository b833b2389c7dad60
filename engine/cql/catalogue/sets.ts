import type { Section } from './entry.ts';

export const SETS: Section = {
  title: 'Pieces and sets',
  introduction: 'A set is some squares of the board. As a test it matches when it is not empty.',
  entries: [
    {
      name: 'Ra1',
      signature: 'Ra1\n[RQ]a-h7\ne4',
      help: 'The named squares that hold a named piece, with no spaces in between. Pieces are `K Q R B N P` for White and `k q r b n p` for Black; `A` is any white piece, `a` any black one, `_` an empty square, and `[RQ]` a choice. Squares are `e4`, a block such as `a-d1-4`, or a list such as `[a1,h8]`. Either part may be left out.',
      example: '[RQ]a-h7 ka-h8',
    },
    {
      name: '.',
      signature: '.',
      help: 'All 64 squares.',
      example: '#(. attackedby Q) >= 20',
    },
    {
      name: '[]',
      signature: '[]',
      help: 'No squares.',
      example: 'Q == [] q',
    },
    {
      name: '|',
      signature: 'SET | SET',
      help: 'The squares that are in either set.',
      example: '#(Q | q) >= 3',
    },
    {
      name: '&',
      signature: 'SET & SET',
      help: 'The squares that are in both sets. Between two positions, it is the squares that have the same content in both.',
      example: 'N & d-e5-6',
    },
    {
      name: '~',
      signature: '~SET',
      help: 'The squares that are not in the set.',
      example: 'mate (A & ~[KP]) attacks k',
    },
    {
      name: '#',
      signature: '#SET\n#STRING\n#DICTIONARY',
      help: 'The number of squares, characters or entries. A set that is compared with a number is counted without it.',
      example: '#P >= #p + 3',
    },
    {
      name: 'in',
      signature: 'SET in SET\nSTRING in STRING',
      help: 'Every square of the first set is in the second, which also holds when the first is empty. Between strings, the first occurs in the second. A piece variable is empty once its piece is captured, so to ask where a piece stands write `x & SET`.',
      example: 'B in light . B',
    },
    {
      name: 'light',
      aliases: ['dark'],
      signature: 'light SET\ndark SET',
      help: 'The squares of the set that have this colour. a1 is dark.',
      example: 'B == 1 b == 1 light B dark b',
    },
    {
      name: 'power',
      signature: 'power SET',
      help: 'The material on these squares, of both colours: 1 for a pawn, 3 for a knight or bishop, 5 for a rook and 9 for a queen.',
      example: 'mate btm power a - power A >= 8',
    },
    {
      name: 'file',
      aliases: ['rank'],
      signature: 'file SET\nrank SET',
      help: 'The file or rank of a square, from 1 to 8. It has no value unless the set is exactly one square.',
      example: 'rank k <= 3 q',
    },
    {
      name: 'makesquare',
      signature: 'makesquare(FILE RANK)\nmakesquare STRING',
      help: 'The square with these coordinates or this name. The set is empty if there is no such square.',
      example: 'R & makesquare(file k 1)',
    },
    {
      name: 'type',
      aliases: ['colortype'],
      signature: 'type SET\ncolortype SET',
      help: 'What stands on one square: 0 for nothing, then 1 to 6 for pawn, knight, bishop, rook, queen and king. `colortype` is negative for Black.',
      example: 'type d5 == 2',
    },
    {
      name: 'piecename',
      aliases: ['typename'],
      signature: 'piecename SET\ntypename SET',
      help: 'The letter of the piece on one square, or `_`. `typename` is always a capital.',
      example: 'mate comment("mated by " typename to)',
    },
    {
      name: 'pieceid',
      signature: 'pieceid SET',
      help: 'The number of the piece on one square. Pieces are numbered from 0 in the first position, from a1 to h8, and keep their numbers for the whole game.',
      example: 'pieceid d1 == initialposition:pieceid h1',
    },
  ],
};
