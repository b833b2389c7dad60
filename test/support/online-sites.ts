// What the stand-in answers when all is well, after the sites' own documentation.
import type { IncomingHttpHeaders } from 'node:http';
import { zipSync } from 'fflate';

export interface StandInGame {
  id: string;
  white: string;
  black: string;
  /** In milliseconds: the start on lichess, the end on chess.com. */
  time: number;
  /** In the site's own spelling, such as `crazyhouse`. */
  variant?: string;
  running?: boolean;
  /** In place of a short mate. */
  moves?: string;
}

interface Player {
  games: StandInGame[];
  closed?: boolean;
}

export interface Sites {
  lichess: Record<string, Player>;
  chessCom: Record<string, Player>;
  /** PGN by the study's id, or by the issue's number. */
  studies: Record<string, string>;
  twic: Record<number, string>;
}

export interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

const DAY = 24 * 3600 * 1000;
const MATE = ['1. e4', 'e5', '2. Bc4', 'Nc6', '3. Qh5', 'Nf6', '4. Qxf7#'];

/** Games `first` and on of a player, one a day from 1 January 2024, each against another opponent. */
export const onlineGames = (player: string, count: number, first = 0): StandInGame[] =>
  Array.from({ length: count }, (_, index) => ({
    id: `g${String(first + index).padStart(7, '0')}`,
    white: player,
    black: `Opponent${first + index}`,
    time: Date.UTC(2024, 0, 1, 12) + (first + index) * DAY,
  }));

const dateOf = ({ time }: StandInGame) => new Date(time).toISOString().slice(0, 10).replaceAll('-', '.');
const monthOf = (game: StandInGame) => dateOf(game).slice(0, 7).replace('.', '/');
const inOrder = (games: StandInGame[]) => games.toSorted((one, other) => one.time - other.time);

function pgnOf(game: StandInGame, place: Record<string, string>, comment: string) {
  const result = game.running ? '*' : '1-0';
  const { white: White, black: Black } = game;
  const tags = {
    Event: 'Rated blitz game',
    ...place,
    Date: dateOf(game),
    White,
    Black,
    Result: result,
    TimeControl: '180+2',
  };
  const moves =
    game.moves ??
    MATE.slice(0, game.running ? 2 : undefined)
      .map((move) => (comment ? `${move} { ${comment} }` : move))
      .join(' ');
  return `${Object.entries(tags)
    .map(([name, value]) => `[${name} "${value}"]\n`)
    .join('')}\n${moves} ${result}\n`;
}

const json = (value: unknown, status = 200, headers = {}): Answer => ({
  status,
  headers: { 'Content-Type': 'application/json', ...headers },
  body: JSON.stringify(value),
});
const page = (status: number): Answer => ({ status, headers: { 'Content-Type': 'text/html' }, body: '<html></html>' });
const NOT_FOUND = json({ error: 'Not found' }, 404);

function lichessGames({ games }: Player, query: URLSearchParams, asJson: boolean): Answer {
  const isOn = (name: string) => query.get(name) === 'true';
  const comment = [isOn('evals') && '[%eval 0.2]', isOn('clocks') && '[%clk 0:03:00]'].filter(Boolean).join(' ');
  const chosen = inOrder(games).filter(
    ({ time, running }) => time >= Number(query.get('since')) && (!running || isOn('ongoing')),
  );
  const lines = (query.get('sort') === 'dateAsc' ? chosen : chosen.reverse()).map((game) => {
    const { id, time: createdAt, variant = 'standard', running } = game;
    const pgn = pgnOf(game, { Site: `https://lichess.org/${id}`, GameId: id }, comment);
    const fields = {
      id,
      createdAt,
      variant,
      status: running ? 'started' : 'mate',
      pgn: isOn('pgnInJson') ? pgn : undefined,
    };
    return `${asJson ? JSON.stringify(fields) : pgn}\n`;
  });
  return { status: 200, body: lines.join('') };
}

function chessCom({ games, closed }: Player, url: URL, rest: string, headers: IncomingHttpHeaders): Answer {
  if (rest === '') return json({ status: closed ? 'closed:fair_play_violations' : 'basic' });
  if (rest === '/games/archives') {
    return json({
      archives: [...new Set(inOrder(games).map(monthOf))].map((month) => url.href.replace(/archives$/, month)),
    });
  }
  const ofMonth = inOrder(games).filter((game) => rest === `/games/${monthOf(game)}`);
  const ETag = `"${ofMonth.length}"`;
  if (headers['if-none-match'] === ETag) return { status: 304 };
  const entries = ofMonth.map((game) => {
    const { id, time, variant: rules = 'chess' } = game;
    const Link = `https://www.chess.com/game/live/${id}`;
    const pgn = rules === 'bughouse' ? undefined : pgnOf(game, { Site: 'Chess.com', Link }, '[%clk 0:02:59.9]');
    return { url: Link, rules, end_time: time / 1000, pgn };
  });
  return json({ games: entries }, 200, { ETag });
}

export function answerAsSites(sites: Sites, url: URL, headers: IncomingHttpHeaders): Answer {
  const agent = headers['user-agent'] ?? 'node';
  const match = (pattern: RegExp) => pattern.exec(url.pathname)?.slice(1) ?? [];

  const [issue] = match(/^\/zips\/twic(\d+)g\.zip$/);
  if (issue) {
    const pgn = sites.twic[Number(issue)];
    if (agent === 'node' || !pgn) return page(agent === 'node' ? 406 : 404);
    return { status: 200, body: zipSync({ [`twic${issue}.pgn`]: Buffer.from(pgn) }) };
  }

  const [member, rest] = match(/^\/pub\/player\/([^/]+)(.*)$/);
  if (member) {
    if (!agent.includes('@')) return page(403);
    return sites.chessCom[member] ? chessCom(sites.chessCom[member], url, rest, headers) : NOT_FOUND;
  }

  if (agent === 'node') return page(404);
  const [study] = match(/^\/api\/study\/(.+)\.pgn$/);
  if (study) return sites.studies[study] ? { status: 200, body: sites.studies[study] } : NOT_FOUND;
  const [what, name = ''] = match(/^\/api\/(user|games\/user)\/([^/]+)$/);
  const player = sites.lichess[name.toLowerCase()];
  if (player && what === 'user') return json({ id: name.toLowerCase(), disabled: player.closed });
  if (!player || player.closed) return NOT_FOUND;
  return lichessGames(player, url.searchParams, headers.accept === 'application/x-ndjson');
}
