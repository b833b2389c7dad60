export function pgnOf(tags: Record<string, string | number>, moves: string): string {
  const lines = Object.entries(tags).map(([name, value]) => `[${name} "${String(value).replaceAll('"', '\\"')}"]`);
  return `${lines.join('\n')}\n\n${moves} ${tags.Result ?? '*'}\n\n`;
}

export const LEGAL = pgnOf(
  {
    Event: 'Casual',
    Site: 'Paris',
    Date: '1750.??.??',
    White: 'Légal',
    Black: 'Saint Brie',
    Result: '1-0',
    ECO: 'C41',
  },
  '1. e4 e5 2. Nf3 d6 3. Bc4 Bg4 4. Nc3 g6 5. Nxe5 Bxd1 6. Bxf7+ Ke7 7. Nd5#',
);

export const RETI = pgnOf(
  {
    Event: 'Casual',
    Site: 'Vienna',
    Date: '1910.??.??',
    White: 'Réti',
    Black: 'Tartakower',
    Result: '1-0',
    ECO: 'B15',
  },
  '1. e4 c6 2. d4 d5 3. Nc3 dxe4 4. Nxe4 Nf6 5. Qd3 e5 6. dxe5 Qa5+ 7. Bd2 Qxe5 8. O-O-O Nxe4 9. Qd8+ Kxd8 10. Bg5+ Kc7 11. Bd8#',
);

export const GIBAUD = pgnOf(
  { Event: 'Casual', Site: 'Paris', Date: '1924.??.??', White: 'Gibaud', Black: 'Lazard', Result: '0-1', ECO: 'A45' },
  '1. d4 Nf6 2. Nd2 e5 3. dxe5 Ng4 4. h3 Ne3',
);

const RATED = { Event: 'Rated example', WhiteElo: 2100, BlackElo: 2200 };

const FOOLS_MATE = pgnOf(
  { ...RATED, Date: '2001.05.06', White: 'Novice', Black: 'Expert', Result: '0-1', ECO: 'A00' },
  '1. f3 e5 2. g4 Qh4#',
);

const SHORT_DRAW = pgnOf(
  { ...RATED, WhiteElo: 2200, Date: '2002.01.02', White: 'Expert', Black: 'Novice', Result: '1/2-1/2', ECO: 'C42' },
  '1. e4 e5 2. Nf3 Nf6',
);

/** Five games, of which the first, second and fourth end in mate. */
export const SHORT_GAMES = LEGAL + RETI + GIBAUD + FOOLS_MATE + SHORT_DRAW;

/** Games of one move whose White is "Player 1", "Player 2" and so on. */
export function numberedGames(count: number): string {
  return Array.from({ length: count }, (_, at) => pgnOf({ White: `Player ${at + 1}` }, '1. e4')).join('');
}
