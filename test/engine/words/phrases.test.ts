import { describe, expect, test } from 'vitest';
import { setOwnName } from '../../../engine/online/own-names.ts';
import { GAMES, PGN } from './games.ts';
import { wordsOver } from './support.ts';

const { library, words, matching, found } = await wordsOver(PGN);
setOwnName(library, 'darkrook7', true);
const TODAY = new Date(2024, 2, 10);
const letters = (ids: number[]) => ids.map((id) => Object.keys(GAMES)[id - 1]).join('');

/** Each line has the games, and then the phrases that find them. */
const PHRASES = {
  'people, sides and results': `
    abcd: Tal | tal | TAL | Tal's games | games of Mikhail Tal | Tal, Mihail | M. Tal | Tals games | show me all games by Tal
    ghp: Karpov as Black | Karpov with the black pieces | Karpov black | Karpov’s repertoire with Black | Karpov not white
    clo: Karpov as White | Anatoly Karpov playing white
    ef: Fischer vs Spassky | Fischer v. Spassky | Spassky against Fischer | Fischer–Spassky | Fischer - Spassky
    ef: games between Fischer and Spassky | Bobby Fischer versus Boris Spassky
    e: Fischer beats Spassky | Spassky lost to Fischer | Fischer as White vs Spassky | Spassky vs Fischer, Fischer wins
    hi: Carlsen wins | Magnus Carlsen won | games won by Carlsen | Carlsen's victories
    m: Carlsen losses | wins against Carlsen | who beat Carlsen | Carlsen vs Judit Polgar | Carlsen beaten by Polgar
    a: Hübner | Hubner | Huebner | Robert Hübner
    mn: Polgar, J | J. Polgar
    l: O'Kelly | O’Kelly's draws
    ijk: my games | me | DarkRook7
    ik: my losses | games I lost | my defeats as White
    k: my losses on time | I lost on time | time forfeit
    j: my wins | my games as black | kate_b losses | I beat kate_b
    abcdef: Tal or Fischer
    abc: Tal not against Fischer | Tal without Fischer
    fgln: draws | drawn games | 1/2-1/2 | ½–½ | 1/2
    cdijkm: 0-1 | 0–1 | Black wins | white loses | wins for black
    abeho: 1-0 | White wins | 1:0
    abcdehijkmo: decisive games | no draws | wins
    glo: Karpov wins or draws | Karpov wins and draws
    ch: Karpov losses
    g: Najdorf vs Karpov | Miguel Najdorf | Najdorf's games`,
  'dates, ratings, events and speed': `
    ef: 1972 | in 1972 | year 1972 | from 1972 | World Championship | world championship 1972
    bdgl: 1960-1970 | 1960–1970 | 1960 to 1970 | between 1960 and 1970 | from 1960 until 1970 | 1960-70 | before 1971
    bdl: 1960s | the 60s | in the sixties | 1960's | until 1969
    hijk: since 2020 | after 2019 | 2020 onwards | 2020 or later | the last 5 years
    aef: 1972 or 1973 | since 1972 before 1974
    e: July 1972 | 1972.07 | 1972-07-23 | 23 July 1972 | July 23, 1972
    b: 1965.11.20 | Candidates | Tbilisi 1965
    c: March 1980
    k: this year | 2024 | last month | Feb 2024 | bullet | 1+0
    j: last year | rapid | 10+0 | 10 minute games
    h: rated over 2600 | over 2600 | elo > 2600 | Tal Memorial | London 2020 | in London
    hm: both players 2600+ | 2600+ | rated at least 2600 | rating 2600-2900 | rated 2600 and above
    him: Carlsen rated over 2800
    hm: Carlsen against 2600+ | Carlsen vs players rated over 2500 | Carlsen against 2600+ opponents
    jk: rated under 2000 | u1800 | rated between 1400 and 1700
    ac: Wijk aan Zee | wijk | at Wijk aan Zee | Tal in Wijk aan Zee
    g: Zurich | Zürich 1970
    hi: blitz | blitz games | Carlsen blitz
    hij: blitz or rapid | rapid and blitz
    i: 3+2 | my blitz losses
    jk: my games not blitz
    abcdefghijklmno: under 25 moves | fewer than 25 moves | miniatures | 25 moves or less | short games
    p: over 30 moves | longer than 32 moves | 33 moves | 30-40 moves | 30+ moves
    gklmn: at most 2 moves | under 3 moves`,
  openings: `
    e: Najdorf | the Najdorf | Sicilian Najdorf | Najdorf Sicilian | Najdorf variation | B90 | b90 | ECO B90 | Fischer Najdorf
    eg: Sicilian | Sicilians | Sicilian Defence | sicilian defense | B20-B99 | B20–99
    f: King's Indian | kings indian | King’s Indian Defence | KID | Fischer's King's Indian
    abd: French | the French Defence | Tal French
    i: Caro-Kann | caro kann | Caro | my losses in the Caro-Kann
    abdeg: French or Sicilian
    ad: Tal against the French
    c: Tal not French
    p: London | London System
    eg: 1. e4 c5 2. Nf3 | 1.e4 c5 2.Nf3 | e4 c5 Nf3 | 1. Nf3 c5 2. e4 | 1. e4 c5 2. Sf3 | 1. e4 c5 2. ♘f3 | 1.e2-e4 c7-c5 2.Ng1-f3
    eg: 1 e4 c5 2 nf3 | 1. e4 1... c5 2. Nf3!
    hj: 1. e4 e5
    h: Karpov against 1. e4 | 1. e4 e5 2. Lc4 Sc6 3. Dh5 | 1. e4 e5 1-0`,
  ideas: `
    abcd: greek gift | Greek Gifts | greek-gift sacrifice | classic bishop sacrifice | bishop sacs
    acd: Tal greek gift | greek gift by Tal | Tal's sacrifices
    ac: Tal greek gift wins | Tal wins with a Greek gift | Tal's winning sacrifices
    c: Tal greek gift as Black | greek gift by Black | greek gift 1980
    d: Tal greek gift losses | greek gift loses | Fischer against the greek gift
    b: Tal lost to a greek gift | Spassky greek gift
    abc: greek gift wins
    cd: greek gift 0-1
    o: IQP | isolani | isolated queen's pawn | Spassky IQP | Karpov against the IQP
    : Karpov IQP | zwischenzug | Légal's mate | legals mate | model mate Tal | windmill hook mate
    hjk: mate | checkmate | mates | games ending in mate
    j: smothered mate | my mates | smothered mates by me
    k: my losses by mate | I got mated | mate in under 3 moves
    hk: mate but not smothered mate
    n: stalemate | Judit Polgar stalemate | stalemates
    hjkn: mate or stalemate`,
  'positions and moves': `
    eg: rnbqkbnr/pp1ppppp/8/2p5/4P3/5N2/PPPP1PPP/RNBQKB1R b KQkq - 1 2 | rnbqkbnr/pp1ppppp/8/2p5/4P3/5N2/PPPP1PPP/RNBQKB1R
    g: FEN: rnbqkbnr/pp1ppppp/8/2p5/4P3/5N2/PPPP1PPP/RNBQKB1R b KQkq - 1 2 draws
    : rnbqkbnr/pp1ppppp/8/2p5/4P3/5N2/PPPP1PPP/RNBQKB1R w | Bh7 | 8. Bxh7+ | Bh6 | O-O-O | e8=Q
    abd: Bxh7+ | Bxh7 | bxh7+ | Lxh7+ | ♗xh7+ | B:h7+ | Bxh7+!! | 7. Bxh7+ | 1. e4 e6 Bxh7+
    ad: Tal Bxh7+
    a: Tal Bxh7+ wins
    c: ...Bxh2+ | 7... Bxh2+ | Tal Bxh2+ | White O-O
    abcd: O-O | 0-0 | short castling
    h: Qxf7#
    eo: cxd4 | Nxd4
    p: Bh6 in variations
    lm: R+P vs R | R vs R+P | RP v R | KRPKR | K+R+P vs K+R | rook and pawn versus rook | T+B gegen T | ♖+♙ vs ♜ | r + p vs. r
    lm: rook ending | rook endgames | rook and pawn endings | R vs R ending
    m: Carlsen R+P vs R | Carlsen rook endings
    n: Q vs K | queen against lone king
    : R+2P vs R | R vs R | pawn ending | bishop vs knight | same coloured bishops endgame`,
};

describe.each(Object.entries(PHRASES))('%s', (_, table) => {
  const cases = table
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [, games, phrases] = /^\s*(\w*): (.*)$/.exec(line) ?? [];
      return phrases.split(' | ').map((phrase) => [phrase, games]);
    });

  test.each(cases)('%s', (phrase, games) => {
    const understanding = words.understand(phrase, {}, TODAY);
    const said = understanding.chips.map(({ text }) => text).join(' · ');
    expect(understanding.problems).toEqual([]);
    expect(letters(found(understanding)), said).toBe(games);
    expect(letters(matching(understanding.cql)), understanding.cql).toBe(games);
  });
});
