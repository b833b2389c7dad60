import { describe, expect, it } from 'vitest';
import { matchingIds, search, valueOf } from './support.ts';

const tagged = (tags, moves = '') =>
  `${Object.entries(tags)
    .map(([name, value]) => `[${name} "${value}"]`)
    .join('\n')}\n\n${moves} ${tags.Result ?? '*'}\n\n`;

describe('tags', () => {
  const game = tagged({
    White: 'Réti, R',
    Site: '',
    Date: '1924.03.??',
    Result: '1-0',
    BlackElo: '5000',
    ECO: 'A15',
    Opening: 'English',
  });

  it.each([
    ['player white', 'Réti, R'],
    ['player black', '?'],
    ['player', 'Réti, R\n?'],
    ['player "Réti"', '<true>'],
    ['site', '<false>'],
    ['str(date " " eventdate " " year)', '1924.03.?? ????.??.?? 1924'],
    ['str(elo white " " elo)', '<false> 5000'],
    ['eco', 'A15'],
    ['str(result 1-0 reversecolor result 1-0)', '<true><false>'],
    ['str(tag "Opening" tag "Annotator")', 'English<false>'],
    ['str(gamenumber lastgamenumber)', '11'],
  ])('%s is %s', (filter, value) => expect(valueOf(filter, game)).toBe(value));

  it.each([
    ['player white', 'Tal, M'],
    ['tag "Black"', 'van Wely, L, Jr'],
    ['player white "Tal, M"', '<true>'],
    ['player "Tal,M"', '<true>'],
    ['player "M."', '<true>'],
    ['flipcolor {player black == "Tal,M." true}', '<true>'],
    ['player white == "Tal, M"', 'Tal, M'],
    ['player white ~~ "l{1,2}, M"', 'l, M'],
    ['player white ~~ "^\\w+,M"', 'Tal,M'],
  ])('tidies names as CQL 6.2 does, and finds them as written too: %s', (filter, value) => {
    expect(valueOf(filter, tagged({ White: 'Tal,M.', Black: ' van Wely,  L,Jr ' }))).toBe(value);
  });

  it('reads comments and glyphs', () => {
    const moves = '1.e4! {best} {by test} e5?! *';
    expect(valueOf('originalcomment', moves, { id: 1 })).toBe('best by test');
    expect(matchingIds('hascomment "?!"', moves)).toEqual([2]);
  });
});

describe('hhdb', () => {
  const study = tagged(
    { Event: '2/4.hm Winter ty#31', White: 'Stone=S NN', Black: '(+0100.01c6a8) TW U1' },
    '{stipulation: Win. (EG#77).} 1.e4 (1.d4 {<cook AB>}) e5 (1...c5 {<main>} 2.c3) (1...e6)',
  );

  it.each([
    ['str(hhdb twin hhdb dual hhdb U3)', '<true><true><false>'],
    ['str(hhdb cooked hhdb unsound hhdb sound)', '<true><true><false>'],
    ['hhdb composer', 'Stone=S'],
    ['str(hhdb diagram " " hhdb egdiagram " " hhdb stipulation)', '31 77 Win'],
    ['str(hhdb gbr material " " hhdb gbr pieces " " hhdb gbr pawns " " hhdb gbr kings)', '0100.01 0100 01 c6a8'],
    ['str(hhdb hm " " hhdb award max " " hhdb prize)', '2 4 <false>'],
  ])('%s is %s', (filter, value) => expect(valueOf(filter, study)).toBe(value));

  it('counts variations marked <main> as main lines', () => {
    expect(matchingIds('cql(variations) hhdb variation', study)).toEqual([5, 6]);
    expect(matchingIds('cql(variations) hhdb "<cook>"', study)).toEqual([6]);
  });

  it('sorts by award', () => {
    const studies = ['1.c', 'sp.p', 'Open', '3.p', '1.hm', '1.p'].map((Event) => tagged({ Event })).join('');
    expect(search('hhdb sort award', studies).map(({ gameNumber }) => gameNumber)).toEqual([6, 4, 2, 5, 1]);
  });
});
