import type { Section } from './entry.ts';

export const VARIABLES: Section = {
  title: 'Variables and functions',
  introduction:
    'A variable holds a set, number, string or position, whichever it is first given in the text. It keeps its value from one position to the next, until the game ends. A name cannot be a keyword or a designator such as `b` or `a1`.',
  entries: [
    {
      name: '=',
      aliases: ['=?'],
      signature: 'NAME = VALUE\nNAME =? SET',
      help: 'Assigns a value, and fails if there is none. `=?` also fails for an empty set. A comparison needs parentheses.',
      example: 'Attackers = A attacks (. attackedby k)\n#Attackers >= 5',
    },
    {
      name: '+=',
      aliases: ['-=', '*=', '/=', '%=', '|=', '&='],
      signature: 'NAME += VALUE',
      help: 'Changes a variable in place: `+=`, `-=`, `*=`, `/=` and `%=` for numbers, `+=` for strings, and `|=` and `&=` for sets.',
      example: 'if initial Checks = 0\nif check Checks += 1\nterminal Checks >= 8',
    },
    {
      name: 'persistent',
      signature: 'persistent NAME += VALUE',
      help: 'The variable lasts from game to game, starting at 0, `""` or `[]`. It is printed at the end, unless `quiet` comes before its name. The games then run one after the other.',
      example: 'mate persistent Mates += 1',
    },
    {
      name: 'atomic',
      signature: 'atomic NAME = VALUE',
      help: 'When a `path` takes a move back, the variable gets its earlier value back too.',
      example: 'atomic Taken = 0\npath [x] Taken += 1 {3,}\n\ncomment(Taken " captures")',
    },
    {
      name: 'isbound',
      aliases: ['isunbound', 'unbind'],
      signature: 'isbound NAME\nisunbound NAME\nunbind NAME',
      help: 'Tests whether a variable has a value, or takes its value away.',
      example: 'check isunbound First First = ply',
    },
    {
      name: 'dictionary',
      aliases: ['local', 'string'],
      signature: 'dictionary NAME\nlocal dictionary NAME',
      help: 'A table that lasts across games, or with `local` for one game. `D[key] = value` stores, `D[key]` reads, `unbind D[key]` removes, and `x ∊ D FILTER` or `string x in D FILTER` goes through the keys in order. A square as key needs spaces: `D[ a1 ]`.',
      example: 'local dictionary Seen\nif Seen[fen] comment "again" else {Seen[fen] = 1 false}',
    },
    {
      name: 'function',
      signature: 'function NAME(PARAMETER …) { FILTER … }',
      help: 'Names a filter, to be used as `NAME(ARGUMENT …)`. A variable is passed by reference, and any other argument by value. Other variables are global, and a function cannot call itself.',
      example: 'function Hanging(own enemy) {own attackedby enemy & ~(. attackedby own)}\nHanging(a A) & q',
    },
  ],
};
