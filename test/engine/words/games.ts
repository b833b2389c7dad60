// A small library in which each game has a letter, so that a search's answer is a short string.
import { pgnOf } from '../library/support.ts';

const NAJDORF = '1. e4 c5 2. Nf3 d6 3. d4 cxd4 4. Nxd4 Nf6 5. Nc3 a6';
const WHITE_GIFT = '1. e4 e6 2. d4 d5 3. Nc3 Nf6 4. e5 Nfd7 5. Nf3 Bb4 6. Bd3 O-O 7. Bxh7+ Kxh7 8. Ng5+';
const BLACK_GIFT = '1. e3 e5 2. d4 e4 3. Be2 Nf6 4. Nh3 Bd6 5. O-O a6 6. Nf4 h5 7. Nh3 Bxh2+ 8. Kxh2 Ng4+';
const SHUFFLE = Array.from({ length: 15 }, () => 'Nf3 Nf6 Ng1 Ng8').join(' ');

const TAL = 'Tal, Mihail';
const KARPOV = 'Karpov, Anatoly';
const FISCHER = 'Fischer, Robert James';
const SPASSKY = 'Spassky, Boris';
const CARLSEN = 'Carlsen,M';
const DRAW = '1/2-1/2';

type Row = [white: string, black: string, result: string, date: string, moves: string, tags?: Record<string, string>];

const online = (TimeControl: string, WhiteElo: string, BlackElo: string) => ({ TimeControl, WhiteElo, BlackElo });

export const GAMES: Record<string, Row> = {
  a: [TAL, 'Hübner, Robert', '1-0', '1973.06.12', WHITE_GIFT, { Event: 'Hoogovens', Site: 'Wijk aan Zee NED' }],
  b: [SPASSKY, 'Tal,M', '1-0', '1965.11.??', WHITE_GIFT, { Event: 'Candidates', Site: 'Tbilisi' }],
  c: [KARPOV, 'Tal, Mikhail', '0-1', '1980.??.??', BLACK_GIFT, { Event: 'Wijk aan Zee', Site: '?' }],
  d: [
    TAL,
    FISCHER,
    '0-1',
    '1961.09.04',
    `${WHITE_GIFT} Kg8 9. Qh5 Re8 10. Qxf7+ Kh8 11. Qh5+ Kg8`,
    { Event: 'Bled', Site: 'Bled' },
  ],
  e: [FISCHER, SPASSKY, '1-0', '1972.07.23', `${NAJDORF} 6. Be3`, { Event: 'World Championship', ECO: 'B90' }],
  f: [
    SPASSKY,
    FISCHER,
    DRAW,
    '1972.08.01',
    '1. d4 Nf6 2. c4 g6 3. Nc3 Bg7 4. e4 d6',
    { Event: 'World Championship', ECO: 'E70' },
  ],
  g: ['Najdorf, Miguel', 'Karpov,An', DRAW, '1970.01.05', '1. Nf3 c5 2. e4 Nc6', { Site: 'Zürich SUI', ECO: 'B30' }],
  h: [
    CARLSEN,
    KARPOV,
    '1-0',
    '2020.03.15',
    '1. e4 e5 2. Bc4 Nc6 3. Qh5 Nf6 4. Qxf7#',
    { Event: 'Tal Memorial Blitz', Site: 'London', WhiteElo: '2860', BlackElo: '2617' },
  ],
  i: [
    'DarkRook7',
    CARLSEN,
    '0-1',
    '2021.12.01',
    '1. e4 c6 2. d4 d5 3. Nc3 dxe4 4. Nxe4 Nd7 5. a3 Ngf6',
    online('180+2', '1500', '2850'),
  ],
  j: [
    'kate_b',
    'darkrook7',
    '0-1',
    '2023.05.02',
    '1. e4 e5 2. Nf3 Nc6 3. Bc4 Nd4 4. Nxe5 Qg5 5. Nxf7 Qxg2 6. Rf1 Qxe4+ 7. Be2 Nf3#',
    online('600+0', '1620', '1580'),
  ],
  k: [
    'DarkRook7',
    'kate_b',
    '0-1',
    '????.??.??',
    '1. f3 e5 2. g4 Qh4#',
    { ...online('60+0', '1490', '1600'), UTCDate: '2024.02.29', Termination: 'Time forfeit' },
  ],
  l: [
    KARPOV,
    'O\'Kelly, \\"Albéric\\" // }',
    DRAW,
    '1969.??.??',
    '1. Rb2 Rh8',
    { FEN: 'r3k3/8/8/8/8/8/4P3/1R2K3 w - - 0 1' },
  ],
  m: [
    CARLSEN,
    'Polgar, Judit',
    '0-1',
    '2012.??.??',
    '1. Rb2 Rh8',
    { FEN: 'r3k3/4p3/8/8/8/8/8/1R2K3 w - - 0 1', WhiteElo: '2840', BlackElo: '2600' },
  ],
  n: ['Polgar, Sofia', 'Polgar, Judit', DRAW, '1999.??.??', '1. Qf7', { FEN: '7k/8/8/8/8/8/8/K4Q2 w - - 0 1' }],
  o: [KARPOV, SPASSKY, '1-0', '1974.04.12', '1. d4 d5 2. c4 e6 3. Nc3 c5 4. cxd5 exd5 5. Nf3 Nc6 6. g3 cxd4 7. Nxd4'],
  p: [
    SPASSKY,
    KARPOV,
    '*',
    '1986.??.??',
    `${SHUFFLE} 1. d4 Nf6 2. Nf3 g6 3. Bf4 (3. e4 Nxe4 4. Bh6)`.replace(/\d\. /g, ''),
  ],
};

export const PGN = Object.values(GAMES)
  .map(([White, Black, Result, Date, moves, tags]) => pgnOf({ White, Black, Result, Date, ...tags }, moves))
  .join('');
