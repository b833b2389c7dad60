import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../support/random.ts';
import { pgnOf } from '../library/support.ts';
import { PGN } from './games.ts';
import { wordsOver } from './support.ts';

const { words, matching, found } = await wordsOver(PGN);
const texts = (text: string, choices = {}) => words.understand(text, choices).chips.map((chip) => chip.text);

test('a chip has the span of its words', () => {
  const text = 'games of Tal vs Bobby Fischer, with Bxh7+!! since 1960';
  expect(
    words.understand(text).chips.map(({ kind, text: said, span }) => [kind, said, text.slice(span.from, span.to)]),
  ).toEqual([
    ['person', 'Tal, Mihail', 'Tal'],
    ['person', 'against Fischer, Robert James', 'vs Bobby Fischer'],
    ['move', 'Bxh7+', 'Bxh7+!!'],
    ['date', 'since 1960', 'since 1960'],
  ]);
});

test('a dash between two players is a game, though an opening has both names', async () => {
  const other = await wordsOver(pgnOf({ White: 'Kasparov, Garry', Black: 'Karpov, Anatoly' }, '1. e4'));
  expect(other.found(other.words.understand('Kasparov - Karpov'))).toEqual([1]);
  expect(other.words.understand('Caro - Kann').chips).toMatchObject([{ text: 'Caro-Kann Defense' }]);
});

test('tags need no query, and a query on tags marks no moves', () => {
  expect(words.understand('Karpov as Black Sicilian draws 1960-1970 under 25 moves')).toMatchObject({
    query: null,
    filter: { people: ['Karpov, Anatoly'], color: 'black', outcomes: ['draw'], dateFrom: '1960', maxPlies: 48 },
  });
  expect(words.understand('Tal not 1961')).toMatchObject({ query: expect.any(String), marksMoves: false });
  expect(words.understand('Tal greek gift').marksMoves).toBe(true);
});

test.each([
  ['Najdorf', 'Najdorf, Miguel', [7]],
  ['London', 'Site: London', [8]],
  ['Polgar', 'Polgar, Sofia', [14]],
  ['Tal', 'Event: Tal', [8]],
  ['1500-1700', 'rated 1500–1700', [10]],
  ['rated over 2800', 'either player rated over 2800', [8, 9, 13]],
  ['greek gift Tal', 'Greek gift, by the opponent', [2]],
  ['R+P vs R Carlsen', 'R+P vs R', []],
])('"%s" may also be %s', (text, other, ids) => {
  const [{ key, alternatives }] = words.understand(text).chips;
  const choices = { [key]: alternatives.find((one) => one.text === other)?.choice ?? '' };
  const chosen = words.understand(text, choices);
  expect(chosen.chips[0].text).toContain(other);
  expect([found(chosen), matching(chosen.cql)]).toEqual([ids, ids]);
});

test.each([
  ['Tal blorf wins', 'blorf', /"blorf" is neither a name/],
  ['Tal $ wins', '$', /"\$"/],
  ['Tal 17', '17', /"17"/],
  ['Tal constructor', 'constructor', /"constructor"/],
  ['my losses', 'my', /needs your name/],
  ['Tal against', 'against', /needs something after it/],
  ['Tal Fischer Karpov', 'Karpov', /third player/],
  ['1. e4 c5 2. Nf6', '1. e4 c5 2. Nf6', /"Nf6" is not a legal move after 1. e4 c5/],
  ['8/8/8/8/8/8/8 w', '8/8/8/8/8/8/8 w', /7 ranks/],
])('"%s" names its fault', (text, at, message) => {
  const { problems } = words.understand(text);
  expect(problems.map(({ span }) => text.slice(span.from, span.to))).toEqual([at]);
  expect(problems[0].message).toMatch(message);
});

test('a colour that nobody has says so', () => {
  expect(texts('Sicilian as Black')[1]).toMatch(/no effect/);
});

test('a text past the limits is refused', () => {
  expect(() => words.understand('a'.repeat(2001))).toThrow(/at most 2000 characters/);
  expect(() => words.understand('zz '.repeat(100))).toThrow(/at most 60 words/);
});

test.each([
  ['Kar', 'Karpov, Anatoly'],
  ['Tal gre', 'Greek gift'],
  ['Tal greek gi', 'Greek gift'],
  ['zwisch', 'In-between check'],
  ['Fischer najd', 'Sicilian Defense: Najdorf Variation'],
  ['wijk', 'Site: Wijk aan Zee NED'],
  ['Karpov as b', 'as Black'],
  ['rook en', 'Rook ending'],
  ['Kelly', 'O\'Kelly, "Albéric" // }'],
])('"%s" suggests %s, which makes that chip', (typed, text) => {
  const suggestion = words.suggest(typed).find((one) => one.text === text);
  if (!suggestion) return expect(words.suggest(typed).map((one) => one.text)).toContain(text);
  const { span, key, choice } = suggestion;
  const { chips, problems } = words.understand(typed.slice(0, span.from) + suggestion.words, { [key]: choice });
  expect([chips.at(-1)?.text, problems]).toEqual([text, []]);
});

test('any mix of words gives a sound query with the games of the filter', () => {
  const random = seededRandom(7);
  const pool =
    `Tal,Karpov,Carlsen,Spassky,O'Kelly,vs,or,not,against,as White,black,wins,losses,draws,0-1,since 1970,1972,blitz
    ,classical,over 2600,under 5 moves,French,Sicilian,B90,1. e4,Bxh7+,O-O,greek gift,mate,IQP,model mate,R+P vs R,rook ending,Wijk
    ,",},//,in variations`.split(/\s*,/);
  for (let round = 0; round < 150; round++) {
    const text = Array.from({ length: random.between(1, 5) }, () => random.pick(pool)).join(' ');
    const understanding = words.understand(text);
    expect(matching(understanding.cql), `${text}\n${understanding.cql}`).toEqual(found(understanding));
  }
});

describe('with names in several spellings', async () => {
  const tags = [
    { White: 'Korchnoi, Viktor', Site: 'Zuerich' },
    { White: 'Kortschnoj, Viktor', Site: 'Zürich SUI' },
    { White: 'Korchnoi, Igor', Event: 'Zurich' },
    { White: 'Korchnoi, Viktor', Site: 'Bern' },
  ] as Record<string, string>[];
  const spelled = await wordsOver(tags.map((each) => pgnOf(each)).join(''));

  test.each([
    ['Korchnoi', [1, 2, 4]],
    ['Kortschnoj', [1, 2, 4]],
    ...['Zurich', 'Zürich', 'Zuerich'].map((town): [string, number[]] => [town, [1, 2, 3]]),
  ])('%s finds them all', (text, ids) => {
    const understanding = spelled.words.understand(text);
    expect([spelled.found(understanding), spelled.matching(understanding.cql)]).toEqual([ids, ids]);
  });
});

describe('with many time controls', async () => {
  const controls = Array.from({ length: 200 }, (_, index) => `${30 + 60 * (index % 40)}+${Math.floor(index / 40) * 3}`);
  const many = await wordsOver(
    [...controls, '-', '300', '?'].map((TimeControl) => pgnOf({ TimeControl, Event: 'Blitz' })).join(''),
  );

  test.each(['bullet', 'blitz', 'rapid', 'classical', 'daily'])('the CQL for %s is short and exact', (speed) => {
    const understanding = many.words.understand(speed);
    expect(understanding.cql.length).toBeLessThan(400);
    expect(many.found(understanding)).not.toEqual([]);
    expect(many.matching(understanding.cql)).toEqual(many.found(understanding));
  });
});
