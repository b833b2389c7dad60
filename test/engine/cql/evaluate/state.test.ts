import { describe, expect, it } from 'vitest';
import { matchingIds, search, setUp, SHORT_MATE, valueOf } from './support.ts';

const gives = (filter, value) => expect(valueOf(filter, SHORT_MATE)).toBe(value);
const gameNumbers = (text, pgn) => search(text, pgn).map(({ gameNumber }) => gameNumber);
const THREE_GAMES = '1.e4 *\n\n1.d4 *\n\n1.e4 e5 *\n';

describe('variables', () => {
  it.each([
    ['Num = 7 Num *= 3 Num -= 1 Num /= 2 Num %= 6 Num', '4'],
    ['Num = 7 {Num /= 0} or true Num', '7'],
    ['Men = K Men |= Q Men &= d1 Men', 'd1'],
    ['Men = K {Men =? Qa1} or true Men', 'e1'],
    ['Num = 1 unbind Num str(isbound Num Num)', '<false><unbound: Num>'],
  ])('%s is %s', gives);

  it('keeps a value from position to position, also after a failure', () => {
    expect(matchingIds('if initial Seen = 0 Seen += 1 Seen > 6', SHORT_MATE)).toEqual([6, 7]);
  });

  it('forgets it between games unless it is persistent', () => {
    expect(gameNumbers('if gamenumber == 1 Flag = 1 isbound Flag', THREE_GAMES)).toEqual([1]);
    expect(gameNumbers('initial persistent Games += 1 Games > 1', THREE_GAMES)).toEqual([2, 3]);
  });

  it('refuses to read one that has no value', () => {
    expect(() => search('if mate Last = ply Last > 0', SHORT_MATE)).toThrow(/variable Last has no value/);
  });
});

describe('loops over the board', () => {
  it.each([
    ['square Spot in a-h3 A attacks Spot > 2', '[c3,f3]'],
    ['square all Spot in a-h3 A attacks Spot', '<true>'],
    ['square all Spot in [] false', '<true>'],
    ['piece Man in a-h1-4 find {Man & f7}', 'd1'],
    ['piece all Man in [Nn] find {not Man & initialposition:Man}', '<false>'],
  ])('%s is %s', gives);

  it('lets a captured piece be a subset of anything, though it meets nothing', () => {
    const victim = 'initial piece Man = pf7';
    expect(matchingIds(`${victim} find {mate Man in a-h8}`, SHORT_MATE)).toEqual([0]);
    expect(matchingIds(`${victim} find {mate Man & a-h8}`, SHORT_MATE)).toEqual([]);
  });

  it('follows a man through castling, en passant and promotion', () => {
    const game = setUp('4k3/1p6/8/P7/8/8/8/4K2R w K', '1.O-O b5 2.axb6 Kd7 3.b7 Kc6 4.b8=N+');
    const men = 'piece Rook = R piece Pawn = P piece Victim = p';
    expect(valueOf('(find terminal):str(Rook Pawn Victim pieceid Victim)', game, { before: men })).toBe('Rf1Nb83');
  });

  it('refuses a loop variable that is in use', () => {
    expect(() => search('Spot = K square Spot in A true', SHORT_MATE)).toThrow(/already has a value/);
  });
});

describe('dictionaries', () => {
  it.each([
    ['local dictionary Tab Tab[2] = "b" Tab[1] = "a" str(#Tab Tab[1] Tab[3])', '2a<false>'],
    ['local dictionary Tab Tab[(K)] = Qa1 str(Tab[(e1)] (Tab[(e1)] and true))', '[]<true>'],
    ['local dictionary Tab Tab[10] = 0 Tab[9] = 0 All = "" Key [element] Tab All += str(Key) All', '910'],
    ['local dictionary Tab Tab[1] = 1 Tab[2] = 1 unbind Tab[1] #Tab', '1'],
    ['local dictionary Tab Tab["b"] = 1 Tab["a"] = 2 str(Tab)', '("a": 2, "b": 1)'],
  ])('%s is %s', gives);

  it('lets a loop see the keys that it adds and removes', () => {
    const loop = 'Key [element] Tab {unbind Tab[2] Tab[3] = 0 All += str(Key)}';
    gives(`local dictionary Tab Tab[1] = 0 Tab[2] = 0 All = "" ${loop} All`, '13');
  });

  it('lasts across games unless it is local', () => {
    const repeats = 'dictionary Seen ply == 1 if Seen[fen] true else {Seen[fen] = 1 false}';
    expect(gameNumbers(repeats, THREE_GAMES)).toEqual([3]);
    expect(gameNumbers(`local ${repeats}`, THREE_GAMES)).toEqual([]);
  });
});

describe('functions', () => {
  it.each([
    ['function Bump(Num) {Num += 1} Total = 0 Bump(Total) Bump({Total}) Total', '1'],
    ['function Any(Num) {true} Any(parent:ply)', '<false>'],
    ['function Later(Men) {(find mate):Men} Later(Q)', 'd1'],
    ['function Minus(One Two) {One - Two} One = 1 Two = 5 Minus(Two One)', '4'],
  ])('%s is %s', gives);
});
