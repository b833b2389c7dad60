import type { Section } from './entry.ts';

export const TAGS: Section = {
  title: 'Tags and annotations',
  introduction:
    'A string literal directly after `player`, `event`, `site`, `date`, `eventdate`, `eco` or `opening` is searched for in the tag, with case.',
  entries: [
    {
      name: 'player',
      signature: 'player "TEXT"\nplayer white\nplayer black',
      help: 'The name of White or Black. `player "TEXT"` looks in both. `Tal,M.` reads as `Tal, M`, and a literal finds it in either spelling.',
      example: 'initial player white "Morphy"',
    },
    {
      name: 'elo',
      signature: 'elo\nelo white\nelo black',
      help: "A player's rating, or the higher of the two. It has no value if the tag is missing.",
      example: 'initial elo >= 2700',
    },
    {
      name: 'event',
      aliases: ['site'],
      signature: 'event\nsite',
      help: 'The `Event` and `Site` tags.',
      example: 'initial event "World Championship"',
    },
    {
      name: 'date',
      aliases: ['eventdate'],
      signature: 'date\neventdate',
      help: 'The `Date` and `EventDate` tags, as `YYYY.MM.DD` with `?` for unknown digits.',
      example: 'initial date < "1850"',
    },
    {
      name: 'year',
      signature: 'year',
      help: 'The year of the `Date` tag.',
      example: 'initial 1950 <= year <= 1970',
    },
    {
      name: 'eco',
      signature: 'eco',
      help: 'The opening code.',
      example: 'initial "C30" <= eco <= "C39"',
    },
    {
      name: 'opening',
      signature: 'opening\nopening "TEXT"',
      help: "The name of the game's opening, such as `Sicilian Defense: Najdorf Variation`: that of the last position of the main line that has one. It has no value if none has. It is not in CQL 6.2, and the word is not reserved.",
      example: 'initial opening "Sicilian"',
    },
    {
      name: 'result',
      signature: 'result 1-0\nresult 0-1\nresult 1/2-1/2',
      help: 'The game has this result.',
      example: 'terminal result 0-1',
    },
    {
      name: 'tag',
      signature: 'tag "NAME"',
      help: 'A tag as it is in the input, or no value if the game lacks it. `Round`, `Result` and longer names that begin with `White` or `Black` are refused.',
      example: 'initial tag "FEN"',
    },
    {
      name: 'settag',
      signature: 'settag("NAME" STRING)',
      help: 'Sets a tag in the output. The tags that have filters of their own cannot be set.',
      example: 'terminal settag("Length" str ply)',
    },
    {
      name: 'gamenumber',
      aliases: ['lastgamenumber'],
      signature: 'gamenumber\nlastgamenumber',
      help: 'The place of this game in the input, from 1, and the number of games.',
      example: 'initial gamenumber > lastgamenumber - 3',
    },
    {
      name: 'originalcomment',
      aliases: ['hascomment'],
      signature: 'originalcomment\noriginalcomment "TEXT"',
      help: 'The input\'s comment at this position. With a literal it searches that comment, or tests for an annotation glyph if the literal is one, such as `"!!"`, `"+-"` or `"$14"`.',
      example: 'originalcomment "!"',
    },
    {
      name: 'eval',
      signature: 'eval',
      help: "The position's `[%eval]` in centipawns, from White's side. White's mate in N is 100000 - N, and Black's the negative of that. It has no value where there is none. `flipcolor` leaves it alone, so write `white * eval` for a value that changes sides. It is not in CQL 6.2, and the word is not reserved.",
      example: 'abs (eval - parent:eval) >= 200',
    },
    {
      name: 'clock',
      signature: 'clock',
      help: 'The `[%clk]` of the move that led here, in whole seconds. It has no value where there is none. It is not in CQL 6.2, and the word is not reserved.',
      example: 'clock < 10',
    },
    {
      name: 'hhdb',
      signature: 'hhdb WORD',
      help: 'Reads the conventions of Harold van der Heijden\'s study database. Tests: `sound`, `unsound`, `cooked`, `dual`, `mainline`, `variation`; the codes of the Black tag, as `TW`, `U1` and `"(c)"`, or by name, as `twin`; and marks in comments, as `"<cook>"` and `"<main>"`. Strings: `composer`, `stipulation`, `diagram`, `firstcomment`, `search`, and `gbr`, alone or with `material`, `pieces`, `pawns` or `kings`. Numbers: `egdiagram`, and the rank of a `prize`, `hm`, `commendation` or any `award`, with `special`, `max` or a leading `sort`.',
      example: 'initial hhdb sound hhdb prize <= 3',
    },
  ],
};
