import { expect, test } from 'vitest';
import { parseCqlFlags } from '../../../../electron/cli/cql/flags.ts';
import { UserError } from '../../../../engine/user-error.ts';

const flagsOf = (line: string) => parseCqlFlags(line.split(' '));

test('flags override the header, in any case and with one dash or two', () => {
  const { parseOptions, queryFile } = flagsOf(
    '--Input a.PGN -o b.pgn -G 5 9 -matchcount 0 -matchstring -s -QUIET sub/q',
  );
  expect(queryFile).toBe('sub/q.cql');
  expect(parseOptions.header).toEqual({
    input: 'a.PGN',
    output: 'b.pgn',
    gameNumber: { min: 5, max: 9 },
    matchCount: { min: 0, max: 0 },
    matchString: '-s',
    commentLevel: 'quiet',
  });
});

test('filters keep their order, and so do transforms', () => {
  const { prepend, transforms } = flagsOf(
    '-shift -white ^A -assign x -3 -assign y 1.5 -btm -flipcolor -result 0-1 -cql mate -event Open',
  ).parseOptions;
  expect(prepend).toEqual(['player white ~~ "^A"', 'x = -3', 'y = "1.5"', 'btm', 'result 0-1', 'mate', 'event "Open"']);
  expect(transforms).toEqual(['shift', 'flipcolor']);
});

test.each([
  ['-hhdb special prize q', 'hhdb special prize'],
  ['-hhdb composer sound q', 'hhdb composer "sound"'],
  ['-hhdb <cook> q', 'hhdb "<cook>"'],
  ['-similarposition notransform nosort s.pgn q', 'similarposition notransform nosort "s.pgn"'],
])('%s takes as many words as are its own', (line, filter) => {
  expect(flagsOf(line)).toMatchObject({ parseOptions: { prepend: [filter] }, queryFile: 'q.cql' });
});

test('of two flags for one setting, the later wins', () => {
  expect(flagsOf('-virtualmainline -mainline').parseOptions.header.variations).toBe(false);
  expect(flagsOf('-mainline -virtualmainline').parseOptions.header.variations).toBe(true);
  expect(flagsOf('-s -threads 3').threads).toBe(3);
  expect(flagsOf('-nouniquecomments -uniquecomments').runOptions.noUniqueComments).toBe(false);
});

test('-silent also keeps tags as they are', () => {
  expect(flagsOf('-silent -noheaders -year 1972').runOptions).toEqual({
    noSetTag: true,
    noHeader: true,
    year: { min: 1972, max: 1972 },
  });
});

test('help and version end the reading, and no argument at all asks for help', () => {
  expect(['-s -h -nonsense', '-v', '-hhdb help'].map((line) => flagsOf(line).action)).toEqual([
    'help',
    'version',
    'hhdb-help',
  ]);
  expect(parseCqlFlags([]).action).toBe('help');
});

test.each([
  ['-variation q', '-variation is not a flag'],
  ['-constructor', '-constructor is not a flag'],
  ['-i', '-i needs a PGN file'],
  ['-i games q', "ends in .pgn, not 'games'"],
  ['-o out.zip', 'ends in .pgn'],
  ['-i a.pgn -vi', 'second input'],
  ['-quiet -silent', '-silent cannot follow -quiet'],
  ['-player a -player b', 'only once'],
  ['-g 0', 'from 1'],
  ['-g 9 5', 'from 9'],
  ['-result draw', "not 'draw'"],
  ['-white a"b', 'double quote'],
  ['-hhdb q', 'needs a word'],
  ['-s -u q.cql', '-u must come first'],
  ['q -s', 'must come last'],
  ['games.pgn', 'write -input games.pgn'],
])('%s is refused', (line, message) => {
  expect(() => flagsOf(line)).toThrow(UserError);
  expect(() => flagsOf(line)).toThrow(message);
});
