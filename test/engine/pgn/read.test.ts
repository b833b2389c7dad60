import { describe, expect, it } from 'vitest';
import { movetext, read, readFile, smallGame, tagValues } from './support.ts';

const PROMOTING = '[FEN "8/1P6/8/6k1/8/8/8/6K1 w - - 0 1"]';
const CASTLING = '[FEN "r3k2r/8/8/8/8/8/8/R3K2R w KQkq - 0 1"]';
const CHESS960 = '[Variant "Chess960"] [FEN "1r4kr/5p2/8/8/8/8/8/1R4KR w HBhb - 0 1"]';

describe('spellings that need no warning', () => {
  it.each([
    ['1.e4e.p. 1...e5 2 Nf3 2. ... Nc6', '1. e4 e5 2. Nf3 Nc6'],
    ['1. e2-e4 d7d5 2. e4:d5 Qd8xd5 3. Ngf3', '1. e4 d5 2. exd5 Qxd5 3. Nf3'],
    ['1. Pe4 d5 2. ed Qd5 3. Bb5', '1. e4 d5 2. exd5 Qxd5 3. Bb5+'],
    ['1. e4 a6 2. e5 d5 3. exd6(ep) c5 4. a3 c4 5. b4 cb3 e.p.', '1. e4 a6 2. e5 d5 3. exd6 c5 4. a3 c4 5. b4 cxb3'],
    ['1. ♘f3 ♞f6 2. ♙e4 2…♞×e4', '1. Nf3 Nf6 2. e4 Nxe4'],
    ['1. Sf3 e5 2. Tg1 Lc5 3. a3 De7', '1. Nf3 e5 2. Rg1 Bc5 3. a3 Qe7'],
    ['1. Cf3 e5 2. Tg1 Fc5 3. a3 Re7', '1. Nf3 e5 2. Rg1 Bc5 3. a3 Ke7'],
    ['1. Cf3 e5 2. e3 Ac5 3. Re2', '1. Nf3 e5 2. e3 Bc5 3. Ke2'],
    ['1. nf3 e5 2. b3 bc5', '1. Nf3 e5 2. b3 Bc5'],
    ['1. e4! e5?? 2. Nf3+- Nc6$1$14 3. Bb5N ± a6 -/+', '1. e4 $1 e5 $4 2. Nf3 $18 Nc6 $1 $14 3. Bb5 $146 $16 a6 $17'],
    ['1. e4 ($142 1. d4 1-0) e5', '1. e4 (1. d4 $142 {1-0}) 1... e5'],
    ['1. e4 Z0 2. d4 -- 3. c4', '1. e4 -- 2. d4 -- 3. c4'],
    ['{a}{b} 1. e4 {c\n  d} ; e\n({f} 1. d4) {g} e5', '{a} {b} 1. e4 {c d} {e} ({f} 1. d4) {g} 1... e5'],
    ['1. e4 (1. d4 (1. c4) d5) ({only words})', '1. e4 (1. d4 d5) (1. c4) {only words}'],
    ['1. e4 [%clk 0:01:00]\n% 1... d5\ne5', '1. e4 {[%clk 0:01:00]} 1... e5'],
    [`${PROMOTING} 1. b8(Q)`, '1. b8=Q'],
    [`${PROMOTING} 1. b7b8n`, '1. b8=N'],
    [`${PROMOTING} 1. b8/T`, '1. b8=R'],
    [`${CASTLING} 1. 0–0 o-o-o`, '1. O-O O-O-O'],
    [`${CASTLING} 1. e1g1 Ke8-a8`, '1. O-O O-O-O'],
    [`${CHESS960} 1. O-O O-O-O`, '1. O-O O-O-O'],
  ])('%s', async (written, standard) => {
    const { games, warnings } = await read(`[Event "?"]\n${written} *`);
    expect(games.map(movetext)).toEqual([`${standard} *`]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['Date', '2021-3-4', '2021.03.04'],
    ['Date', '20210304', '2021.03.04'],
    ['Date', '03/25/2021', '2021.03.25'],
    ['Date', '04.04.2021', '2021.04.04'],
    ['Date', 'March 4th, 2021', '2021.03.04'],
    ['Date', '2021-03-04T10:00:00Z', '2021.03.04'],
    ['Date', '??.06.1987', '1987.06.??'],
    ['Date', '1987.00.00', '1987.??.??'],
    ['Date', 'Tue, 08 Jun 2021 09:15:00 GMT', '2021.06.08'],
    ['Date', 'Tuesday, June 8, 2021 at 9:15 PM', '2021.06.08'],
    ['Date', 'Tue Jun  8 09:15:00 UTC 2021', '2021.06.08'],
    ['Date', '2021.06.08 (Tue)', '2021.06.08'],
    ['Date', 'Thurs. 03/04/2021', '2021.03.04'],
    ['Date', 'Sat 03/04/2021', '2021.04.03'],
    ['Date', '2021-03-04T23:00:00.000+01:00', '2021.03.04'],
    ['Date', 'Do, 25.03.2021', '2021.03.25'],
    ['Date', 'jeudi 8 juillet 2021', '2021.07.08'],
    ['Date', '4. März 2021', '2021.03.04'],
    ['Date', 'before 25.03.2021', 'before 25.03.2021'],
    ['Date', 'Sunday', 'Sunday'],
    ['Date', '', '????.??.??'],
    ['Date', 'winter 1987/88', 'winter 1987/88'],
    ['EventDate', '1987', '1987.??.??'],
    ['Result', '½ – ½', '1/2-1/2'],
    ['Result', '0:1', '0-1'],
    ['Result', '?', '*'],
    ['Site', 'C:\\games\\', 'C:\\games\\'],
    ['Site', 'the "Old" Mill', 'the "Old" Mill'],
    ['Site', 'two\nlines', 'two lines'],
    ['FEN', '4k3/8/8/8/8/8/8/4K3 b', '4k3/8/8/8/8/8/8/4K3 b - - 0 1'],
  ])('%s "%s"', async (name, written, standard) => {
    const parsed = await read(`[${name} "${written}"]\n\n*`);
    expect(tagValues(parsed, name)).toEqual([standard]);
    expect(parsed.warnings).toEqual([]);
  });

  it('takes tags in any case and with typeset quotes', async () => {
    expect(tagValues(await read('[event “Open”]\n1. e4 *'))).toEqual(['Open']);
  });

  it('finds each game its own encoding', async () => {
    const events = ['Peña €', 'Dvořák', 'Город', 'Ação'];
    const raw = ['Pe\xf1a \x80', Buffer.from('Dvořák').toString('latin1'), '\xc3\xee\xf0\xee\xe4', 'A\xe7\xe3o'];
    const parsed = await read(Buffer.from(raw.map((text) => smallGame(text, `1. e4 {${text}}`)).join(''), 'latin1'));
    expect(tagValues(parsed)).toEqual(events);
    expect(parsed.games.map(movetext)).toEqual(events.map((text) => `1. e4 {${text}} *`));
  });
});

describe('where games start and end', () => {
  it.each([
    ['titles and headings', 'Cup 2020\n1. Smith - Jones\n[Event "a"]\n1. e4 1-0\n\nRound 2\n---\n[Event "b"]\n1. d4 *'],
    [
      'a heading after a game without a result',
      '[Event "a"]\n1. e4\n\n=======\nRound 2\n-------\n\n[Event "b"]\n1. d4',
    ],
    ['no line ends at all', '[Event "a"] 1. e4 1 - 0[Event "b"] 1. d4*'],
    ['no tags', '1. e4 1-0\nd4 0-1'],
    ['neither tags nor results', '1. e4 e5\n1. d4 d5'],
    ['a comment between games', '[Event "a"]\n\n[Site "x"]\n1. e4 *\n{Next}\n\n[Event "b"]\n1. d4 *'],
  ])('%s', async (_, text) => {
    const { games, warnings } = await read(text);
    expect(games.map((game) => movetext(game).slice(0, 5))).toEqual(['1. e4', '1. d4']);
    expect(warnings).toEqual([]);
  });

  it('keeps a game that is only tags apart from the next', async () => {
    expect(tagValues(await read('[White "a"]\n\n[Event "x"]\n[White "b"]\n*'), 'White')).toEqual(['a', 'b']);
  });

  it('keeps a comment that follows the result', async () => {
    expect((await read('[Event "a"] 1. e4 1-0 {On time.}')).games.map(movetext)).toEqual(['1. e4 {On time.} 1-0']);
  });

  it('lets a closed comment quote a block of tags', async () => {
    const parsed = await read(smallGame('a', '1. e4 {See\n\n[Event "q"]\n[Site "r"]\n\n1. d4} e5'));
    expect(parsed.games.map(movetext)).toEqual(['1. e4 {See [Event "q"] [Site "r"] 1. d4} 1... e5 *']);
  });
});

describe('a fault warns, loses nothing, and spares the next game', () => {
  it.each([
    ['1. e4 e5\n2. Ke3 {why} Nc6', '1. e4 e5 {2. Ke3 (why) Nc6}', 5, /move 2\. Ke3 is illegal/],
    ['1. d4 d5 2. Nf3 a6 3. Nd2', '1. d4 d5 2. Nf3 a6 {3. Nd2}', 4, /Nd2 is ambiguous/],
    ['1. e4 e9 2. Nf3', '1. e4 {e9 2. Nf3}', 4, /"e9" is not a move/],
    ['1. e4 (1. d4 d4 (1... d5)) e5', '1. e4 (1. d4 {d4 (1... d5)}) 1... e5', 4, /variation stops there/],
    ['1. e4 (1. e5 e6) e5', '1. e4 {1. e5 e6} 1... e5', 4, /1\. e5 is illegal/],
    ['(1. d4) 1. e4', '{(1. d4)} 1. e4', 4, /follows no move/],
    ['1. e4 (1. d4', '1. e4 (1. d4)', 4, /no closing bracket/],
    ['1. e4 ) e5', '1. e4 e5', 4, /closes nothing/],
    ['1. e4\n{Open 1... e5', '1. e4 {Open 1... e5 *}', 5, /no closing brace/],
    ['1. e4 f6 2. Qh5 -- 3. Qxe8', '1. e4 f6 2. Qh5+ -- {3. Qxe8}', 4, /Qxe8 is illegal/],
    ['1. Nf3 a6 2. Rg1 a5 3. Rh1 a4 4. g3 h6 5. Bg2 h5 6. O-O', '{6. O-O}', 4, /O-O is illegal/],
    ['1. e4 a6 2. e5 d5 3. a3 a5 4. exd6', '{4. exd6}', 4, /exd6 is illegal/],
  ])('%s', async (moves, kept, line, message) => {
    const { games, warnings } = await read(smallGame('a', moves) + smallGame('b', '1. d4 {fine}'));
    expect(movetext(games[0])).toContain(`${kept} *`);
    expect(movetext(games[1])).toBe('1. d4 {fine} *');
    expect(warnings).toEqual([{ file: 'PGN', line, message: expect.stringMatching(message) }]);
  });

  it.each([
    ['[Date "03/04/2021"]', 0, /could be 2021\.04\.03 or 2021\.03\.04/],
    ['[Site "Town]', 0, /not of the form/],
    ['[Event Date "2020"]', 0, /not of the form/],
    ['Site "Town"]', 0, /not of the form/],
    ['(typed in by me)', 0, /kept as a comment/],
    ['[Result "won"]', 0, /"won" is none of/],
    ['[Site "x"] [Site "y"]', 0, /stands twice/],
    ['[Variant "Atomic"]', 1, /skipped.*"Atomic"/],
    ['[FEN "8/8/8 w"]', 1, /skipped.*3 ranks/],
  ])('%s', async (tag, skipped, message) => {
    const parsed = await read(`[Event "a"]\n${tag}\n[Round "1"]\n\n1. e4 *\n${smallGame('b')}`);
    expect(tagValues(parsed)).toEqual(['a', 'b'].slice(skipped));
    expect(parsed).toMatchObject({ skipped, warnings: [{ line: 2, message: expect.stringMatching(message) }] });
  });

  it('does not let a later stray brace close a comment over whole games', async () => {
    const parsed = await read(smallGame('a', '1. e4 {open') + smallGame('b') + smallGame('c', '1. e4 }'));
    expect(tagValues(parsed)).toEqual(['a', 'b', 'c']);
  });

  it('reports results that disagree, and moves after the result', async () => {
    const parsed = await read('[Result "1-0"]\n1. e4 0-1\n2. Nf3 Nc6 3. Bb5');
    expect(tagValues(parsed, 'Result')).toEqual(['1-0']);
    expect(parsed.warnings.map(({ line }) => line)).toEqual([2, 3]);
  });

  it.each(['\n', '\r\n', '\r'])('counts lines that end in %j', async (end) => {
    const text = (smallGame('a') + smallGame('b', '1. e5')).replaceAll('\n', end);
    expect((await readFile(text, { chunkSize: 1 })).warnings).toMatchObject([{ line: 9 }]);
  });
});
