import type { Section } from './entry.ts';

export const BOARD: Section = {
  title: 'Check, mate and the side to move',
  introduction: 'These look at the position as a whole.',
  entries: [
    {
      name: 'check',
      signature: 'check',
      help: 'The side to move is in check.',
      example: 'check ply < 10',
    },
    {
      name: 'mate',
      signature: 'mate',
      help: 'The side to move is checkmated.',
      example: 'mate [Nn] attacks [Kk]',
    },
    {
      name: 'stalemate',
      signature: 'stalemate',
      help: 'The side to move has no legal move and is not in check.',
      example: 'cql(variations) stalemate',
    },
    {
      name: 'puremate',
      aliases: ['modelmate', 'idealmate'],
      signature: 'puremate\nmodelmate\nidealmate',
      help: "The pieces that take part in such a mate, or none. In a pure mate each square next to the king is barred for exactly one reason. In a model mate all the winner's queens, rooks, bishops and knights take part as well, and in an ideal mate every piece on the board does.",
      example: 'cql(variations) puremate',
    },
    {
      name: 'purestalemate',
      aliases: ['modelstalemate', 'idealstalemate'],
      signature: 'purestalemate\nmodelstalemate\nidealstalemate',
      help: 'The same three ideas for stalemate.',
      example: 'cql(variations) purestalemate',
    },
    {
      name: 'wtm',
      aliases: ['btm'],
      signature: 'wtm\nbtm',
      help: 'White, or Black, is to move.',
      example: 'mate wtm',
    },
    {
      name: 'sidetomove',
      aliases: ['white', 'black'],
      signature: 'sidetomove\nwhite\nblack',
      help: '`white` is 1 and `black` is -1, and `sidetomove` is one of the two.',
      example: 'sidetomove * (power A - power a) <= -9',
    },
    {
      name: 'halfmoveclock',
      signature: 'halfmoveclock',
      help: "The plies since the last capture or pawn move, counting on from a `FEN` tag's. It is not in CQL 6.2, and the word is not reserved.",
      example: 'halfmoveclock >= 10',
    },
    {
      name: 'fen',
      signature: 'fen\nfen "PATTERN"',
      help: "Alone, the position as a FEN string. With a pattern, a test of where the pieces stand; besides FEN's letters and digits it may have `A`, `a`, `_` and `.` (anything) for one square each.",
      example: 'fen "rnbqkbnr/pppp1ppp/8/4p3/4PP2/8/PPPP2PP/RNBQKBNR"',
    },
  ],
};
