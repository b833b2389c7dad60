import type { Section } from './entry.ts';

export const GAME_TREE: Section = {
  title: 'Positions of a game',
  introduction:
    'Positions are values too. They are numbered from 0, main line first, and variations exist only with `cql(variations)`.',
  entries: [
    {
      name: 'initial',
      aliases: ['terminal'],
      signature: 'initial\nterminal',
      help: 'This is the first position of the game, or one with no move after it.',
      example: 'terminal not mate power A < power a result 1-0',
    },
    {
      name: 'ply',
      aliases: ['movenumber'],
      signature: 'ply\nmovenumber',
      help: 'The half-moves since the first position, and the move number, which starts at 1.',
      example: 'mate movenumber <= 15',
    },
    {
      name: 'mainline',
      aliases: ['variation', 'depth'],
      signature: 'mainline\nvariation\ndepth',
      help: '`depth` is the number of variations that this position is inside. It is 0 in the main line.',
      example: 'cql(variations) variation terminal',
    },
    {
      name: 'virtualmainline',
      aliases: ['try'],
      signature: 'virtualmainline\ntry',
      help: "For studies: White has left the main line at no point on the way here, or at exactly one. Black's alternatives do not count.",
      example: 'cql(variations) try',
    },
    {
      name: 'currentposition',
      aliases: ['curpos', 'initialposition'],
      signature: 'currentposition\ninitialposition',
      help: 'This position, and the first one.',
      example: 'Here = currentposition\nfind quiet {terminal distance(Here currentposition) == 5}',
    },
    {
      name: 'parent',
      aliases: ['child'],
      signature: 'parent\nchild\nchild(NUMBER)',
      help: 'The position before this one, and after it. `child(1)` is the first alternative.',
      example: 'check parent:parent:check',
    },
    {
      name: 'position',
      aliases: ['positionid'],
      signature: 'position NUMBER\npositionid',
      help: 'The position with a number, and the number of this one.',
      example: 'initial (position 2):Pe4',
    },
    {
      name: ':',
      signature: 'POSITION : FILTER',
      help: 'Runs the filter at another position. It binds tighter than any other operator, so a longer filter needs braces.',
      example: 'mate parent:{power A < power a}',
    },
    {
      name: 'ancestor',
      aliases: ['descendant'],
      signature: 'ancestor(POSITION POSITION)\ndescendant(POSITION POSITION)',
      help: 'The first position comes before the second in its line, or after it.',
      example: 'Castled = find o-o\nancestor(currentposition Castled)',
    },
    {
      name: '[<]',
      aliases: ['[<=]', '[>]', '[>=]'],
      signature: 'POSITION [<] POSITION',
      help: 'The same as operators, whose value is the left position. With `=` the two may be one position.',
      example: 'currentposition [<] find mate',
    },
    {
      name: 'lca',
      aliases: ['distance'],
      signature: 'lca(POSITION POSITION)\ndistance(POSITION POSITION)',
      help: 'The last position that both lines share, and the number of half-moves from one position to the other by way of it.',
      example: 'check distance(currentposition find mate) == 4',
    },
  ],
};
