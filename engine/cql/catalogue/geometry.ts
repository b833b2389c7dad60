import type { Section } from './entry.ts';

export const GEOMETRY: Section = {
  title: 'Attacks and geometry',
  introduction:
    'A piece attacks the squares where it could capture an enemy, whoever is to move and even if it is pinned.',
  entries: [
    {
      name: 'attacks',
      aliases: ['attack'],
      signature: 'SET attacks SET',
      help: 'The pieces of the first set that attack a square of the second.',
      example: 'A attacks k >= 2',
    },
    {
      name: 'attackedby',
      aliases: ['attacked', 'by'],
      signature: 'SET attackedby SET',
      help: 'The squares of the first set that a piece of the second attacks. It may be written `attacked by`.',
      example: '[kqr] attackedby N >= 2',
    },
    {
      name: '->',
      aliases: ['<-'],
      signature: 'SET -> SET -> …\nSET <- SET <- …',
      help: 'With two sets, `->` is `attacks` and `<-` is `attackedby`, except that they bind looser than `|` and `&`. A longer chain is an `xray` in the direction of the arrows. The value is always part of the leftmost set.',
      example: 'B -> n -> [kq]',
    },
    {
      name: 'between',
      signature: 'between(SET SET)',
      help: 'The squares strictly between a square of each set, for every pair on one rank, file or diagonal.',
      example: 'between(R k) & q',
    },
    {
      name: 'ray',
      signature: 'ray DIRECTIONS (SET SET …)',
      help: 'The last squares of all lines on which one square of each set follows the other, with only empty squares between. Without directions, all eight count.',
      example: 'ray up (R R p)',
    },
    {
      name: 'xray',
      signature: 'xray(SET SET …)',
      help: 'A `ray` that starts at a rook, bishop or queen that moves along it.',
      example: 'xray(R [NB] k)',
    },
    {
      name: 'pin',
      aliases: ['through'],
      signature: 'pin from SET through SET to SET',
      help: 'A line piece in `from` pins an enemy piece in `through` to a square in `to`. Each part is optional, and `to` is the kings unless given. The value is the squares of the part written first.',
      example: 'pin through q',
    },
    {
      name: 'up',
      aliases: ['down', 'left', 'right', 'northeast', 'northwest', 'southeast', 'southwest'],
      signature: 'up RANGE SET',
      help: 'The squares that lie this many steps from a square of the set, towards rank 8. The range is one or two numbers, and 1 to 7 if left out. Pieces do not block. `down`, `left`, `right`, `northeast`, `northwest`, `southeast` and `southwest` go the other ways.',
      example: 'n & up 1 passedpawns',
    },
    {
      name: 'vertical',
      aliases: ['horizontal', 'orthogonal', 'diagonal', 'maindiagonal', 'offdiagonal', 'anydirection'],
      signature: 'vertical RANGE SET',
      help: 'Like `up`, but in several directions at once. The others are `horizontal`, `orthogonal`, `diagonal`, `maindiagonal` (parallel to a1–h8), `offdiagonal` and `anydirection`.',
      example: 'k & vertical 2 K',
    },
    {
      name: 'passedpawns',
      signature: 'passedpawns',
      help: 'The pawns of both colours with no enemy pawn ahead on their own file or a neighbouring one.',
      example: 'passedpawns & Pa-h7',
    },
    {
      name: 'isolatedpawns',
      aliases: ['connectedpawns'],
      signature: 'isolatedpawns\nconnectedpawns',
      help: 'The pawns of both colours that have no pawn of their colour on a neighbouring file, and those that have one.',
      example: 'isolatedpawns & Pd4',
    },
    {
      name: 'doubledpawns',
      signature: 'doubledpawns',
      help: 'The pawns of both colours that share a file with another pawn of their colour.',
      example: 'doubledpawns & pf6-7',
    },
  ],
};
