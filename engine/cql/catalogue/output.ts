import type { Section } from './entry.ts';

export const OUTPUT: Section = {
  title: 'The header and the output',
  introduction: 'The comments of a filter that then fails are taken back, so only those of matches remain.',
  entries: [
    {
      name: 'cql',
      aliases: ['input', 'output', 'variations', 'matchcount', 'matchstring', 'silent', 'quiet'],
      signature: 'cql(PARAMETERS)',
      help: 'The header, which only `motif cql` requires. `variations` searches side lines too. `gamenumber RANGE` and `result 1-0` choose games. `matchcount RANGE` says how many positions must match, and `sort matchcount RANGE` also sorts by that. `matchstring "TEXT"` replaces the mark `CQL`. `quiet` leaves out automatic comments, and `silent` all comments. `input FILE` and `output FILE` name PGN files.',
      example: 'cql(result 1-0 matchcount 5 100) check',
    },
    {
      name: '//',
      signature: '// TEXT\n; TEXT\n/* TEXT */',
      help: 'A note for the reader, which the search ignores.',
      example: 'mate // by either side',
    },
    {
      name: 'comment',
      aliases: ['///'],
      signature: 'comment VALUE\ncomment(VALUE VALUE …)\n/// VALUE VALUE …',
      help: 'Adds the values, as text, to this position of the game. `///` takes the rest of its line.',
      example: 'mate comment("mate after " ply " half-moves")',
    },
    {
      name: 'message',
      signature: 'message VALUE\nmessage(VALUE VALUE …)',
      help: "Prints the values at once, after the game's number and the move, or alone with `message quiet`.",
      example: 'mate message(player white " - " player black)',
    },
    {
      name: 'removecomment',
      signature: 'removecomment',
      help: "Leaves this position's original comment out of the output.",
      example: 'originalcomment removecomment',
    },
    {
      name: 'sort',
      signature: 'sort "LABEL" VALUE\nsort min "LABEL" VALUE',
      help: 'Orders the games by the greatest value, or the least, that a number, a string or the size of a set reaches in each. Without `min` the label is optional. `sort quiet` keeps the value out of the comments. Earlier keys rank first.',
      example: 'mate sort min "moves" movenumber',
    },
    {
      name: 'readfile',
      aliases: ['writefile'],
      signature: 'readfile NAME\nwritefile(NAME STRING)',
      help: 'The text of a `.cqo`, `.cql` or `.pgn` file, and adding text to a `.cqo` or `.cql` file, which the first write of a run empties. The app asks before a query touches a file.',
      example: 'mate writefile("mates.cqo" fen + \\n)',
    },
  ],
};
