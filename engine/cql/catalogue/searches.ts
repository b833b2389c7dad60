import type { Section } from './entry.ts';

export const SEARCHES: Section = {
  title: 'Searching a game',
  introduction:
    'These look at many positions from the current one. A range is one or two numbers, or `count` for no limits. `quiet` drops their automatic comments.',
  entries: [
    {
      name: 'find',
      aliases: ['all'],
      signature: 'find FILTER\nfind all FILTER\nfind RANGE FILTER',
      help: 'The first position, from this one on, where the filter matches; `find <--` goes backwards. With `all` or a range it is the number of such positions. The filter reaches as far as it can, so compare the number as `{find all check} > 5`.',
      example: 'initial find 8 100 check',
    },
    {
      name: 'path',
      signature: 'path PARAMETERS CONSTITUENTS',
      help: 'The number of moves in the longest run from here that fits a pattern. Each `--` or `[x]` takes one move, and the filters after it test the position reached. Parentheses make a chain. `*`, `+`, `?` and `{2,5}` repeat the move or chain before them. A path ends at a blank line or a closing bracket. It takes a range, `primary`, `quiet` and the parameters below; `max NUMBER` picks the run at whose end that number is greatest.',
      example: 'path (-- check --){3} -- mate',
    },
    {
      name: 'line',
      aliases: ['-->', '<--'],
      signature: 'line PARAMETERS --> FILTER --> FILTER …',
      help: 'The number of positions in the longest run that fits a pattern, starting with this one; `<--` goes backwards. Each constituent is one filter or a group in parentheses, and may be repeated as in `path`. It takes a range, `primary`, `secondary`, `quiet`, `firstmatch`, `lastposition`, `nestban` and `singlecolor`.',
      example: 'line --> move capture . {4,}',
    },
    {
      name: 'nestban',
      signature: 'path nestban …\nline nestban …',
      help: 'Keeps the search from matching again inside a run that it has found.',
      example: 'path nestban [x]{4,}',
    },
    {
      name: 'firstmatch',
      signature: 'path firstmatch …\nline firstmatch …',
      help: 'Takes the first run that fits, instead of the longest.',
      example: 'initial path firstmatch --+ [x]',
    },
    {
      name: 'lastposition',
      signature: 'path lastposition …\nline lastposition …',
      help: 'Makes the value the position where the run ends.',
      example: '{path lastposition [x]{3,}}:check',
    },
    {
      name: 'singlecolor',
      signature: 'path singlecolor …\nline singlecolor …',
      help: 'Looks only at the moves, or positions, of the side to move.',
      example: 'path singlecolor -- check {4,}',
    },
    {
      name: 'focus',
      aliases: ['piecepath'],
      signature: 'path focus SET …',
      help: 'Looks only at the moves of the pieces now on these squares; `focus capture` also at moves that take them. `piecepath` comments on the route that they took.',
      example: 'path focus K piecepath nestban --{6,}',
    },
    {
      name: 'title',
      aliases: ['verbose', 'keepallbest'],
      signature: 'path title "TEXT" verbose keepallbest …',
      help: '`title` comments the start of the run, `verbose` numbers its moves, and `keepallbest` keeps the comments of all equally good runs.',
      example: 'path title "exchange" verbose [x]{4}',
    },
    {
      name: 'pathcount',
      aliases: ['pathcountunfocused', 'pathstart', 'pathlastposition'],
      signature: 'pathcount\npathstart\npathlastposition\npathcountunfocused',
      help: 'Inside a path: the moves counted so far, its start, the end of its best run so far, and the moves that a focus passed over. Outside, they describe the latest path that matched.',
      example: 'path focus R --{2,} R == pathstart:R',
    },
    {
      name: 'echo',
      signature: 'echo (SOURCE TARGET) FILTER',
      help: 'Runs the filter at every other position of the game, with the first variable set to this position and the second to that one. `in all` after the variables includes this position. If the filter is a number, the value is its greatest.',
      example: 'echo (source target) {source < target source & target == .}',
    },
    {
      name: 'consecutivemoves',
      signature: 'consecutivemoves RANGE (POSITION POSITION)',
      help: 'The length of the longest run of moves that is played on the way to both positions, after their lines part. Both must be variables.',
      example: 'cql(variations) terminal\necho quiet (one other) {terminal consecutivemoves(one other) >= 1}',
    },
    {
      name: 'similarposition',
      aliases: ['nosort'],
      signature: 'similarposition "FILE.pgn"',
      help: 'This position occurs in a main line of that file, perhaps mirrored or shifted, unless `notransform` comes before the name. Games are sorted by the game of the file that they hit, unless `nosort` does.',
      example: 'similarposition "studies.pgn"',
    },
  ],
};
