import type { Section } from './entry.ts';

export const MOVES: Section = {
  title: 'Moves',
  introduction:
    'A move filter looks at the moves played from this position. With `cql(variations)` those include the first move of each variation.',
  entries: [
    {
      name: '--',
      signature: 'FROM--TO=PIECE(FILTER …)',
      help: 'A move from a square of one set to a square of the other, with an optional promotion, after which the filters in parentheses match. Every part is optional, and no space may come between them. It has the value of its last filter. Castling counts as a move of the king and as a move of the rook.',
      example: 'N--(check to attacks q)',
    },
    {
      name: '[x]',
      signature: 'FROM[x]CAPTURED=PIECE(FILTER …)',
      help: 'Like `--`, for a capture of a piece in the second set.',
      example: 'B[x]ph7(check)',
    },
    {
      name: 'move … :',
      signature: 'move PARAMETERS [count] [all] : TARGET',
      help: "Plays each move that the parameters select, and tests the target after it. It matches if some move passes, or with `all` if every one does; `count` gives their number, and a first `from`, `to` or `capture` their squares. With `legal` these are moves that need not have been played, each promotion piece is a move of its own, and `capture` and `promote` are allowed. Such an imagined position is `terminal` and `secondary`, has no annotations, and keeps piece variables, `parent`, `ply` and the filters about the last move. A comment made there goes to the game's position, after the imagined moves. `currentposition`, `positionid`, `find`, `echo`, `line` and `path` are refused there. It comes from CQLi, whose rules for such positions are not known to us, and is not in CQL 6.2.",
      example: 'move legal : {check  to attacks [Qq]}',
    },
    {
      name: 'from',
      aliases: ['to'],
      signature: 'from\nto',
      help: 'The squares that the last move left and reached. After castling each holds two squares.',
      example: 'mate to & [Nn]',
    },
    {
      name: 'castle',
      aliases: ['o-o', 'o-o-o'],
      signature: 'castle\no-o\no-o-o',
      help: 'The last move was castling: on either side, short or long.',
      example: 'o-o-o',
    },
    {
      name: 'enpassant',
      aliases: ['enpassantsquare'],
      signature: 'enpassant\nenpassantsquare',
      help: 'The last move took en passant. `enpassantsquare` is where the captured pawn stood.',
      example: 'enpassant',
    },
    {
      name: 'nullmove',
      signature: 'nullmove',
      help: 'The last move was a null move, which PGN writes as `--`.',
      example: 'cql(variations) nullmove',
    },
    {
      name: 'primary',
      aliases: ['secondary'],
      signature: 'primary\nsecondary',
      help: 'The last move went on with its line, or began a variation.',
      example: 'cql(variations) secondary',
    },
    {
      name: 'currentmove',
      aliases: ['previous'],
      signature: 'currentmove MOVE',
      help: 'Applies a `--` or `[x]` to the move that led here.',
      example: 'mate currentmove [x]',
    },
    {
      name: 'legal',
      aliases: ['pseudolegal'],
      signature: 'legal FROM--TO',
      help: 'The squares that the side to move could reach with such a move, played or not. `pseudolegal` includes moves that leave the king attacked.',
      example: 'check not legal [Kk]-- not mate',
    },
    {
      name: 'countmoves',
      signature: 'countmoves MOVE\ncountmoves legal MOVE',
      help: 'The number of such moves that were played here, or that are legal.',
      example: 'countmoves legal -- == 1',
    },
    {
      name: 'move',
      aliases: ['capture', 'captures', 'promote', 'null'],
      signature: 'move PARAMETERS',
      help: 'The older form of `--`. Its parameters are `from SET`, `to SET`, `capture SET`, `promote PIECE`, `enpassant`, `enpassantsquare SET`, `castle`, `o-o`, `o-o-o`, `null`, `primary`, `secondary`, `previous`, `legal`, `pseudolegal`, and with the last two `count`. If the first is `from`, `to` or `capture`, the value is those squares. A `comment` directly after it lands after the move.',
      example: 'move from Q capture [pnb]',
    },
  ],
};
