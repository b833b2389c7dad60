// Rewrites the games of a plain PGN file (no comments or variations) in the form of an online site's dump: a distinct
// Site and GameId for each game, many player names, 18 tags, and an evaluation and a clock after every move.
// The same arguments always give the same output.
//
//   node test/bench/online-games.ts masters.pgn COUNT > out.pgn
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

const PLAYERS = 1_000_000;
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const WORDS = 'Dark swift Lazy king Rook pawn Tiger blitz Magic old Iron zug Fox mate Storm chess'.split(' ');
const SPEEDS = [
  { name: 'Bullet', base: 60, increment: 0 },
  { name: 'Blitz', base: 180, increment: 0 },
  { name: 'Blitz', base: 180, increment: 2 },
  { name: 'Blitz', base: 300, increment: 3 },
  { name: 'Rapid', base: 600, increment: 0 },
];

let seed = 1;
/** From 0 up to 1 (mulberry32). */
function random() {
  seed = (seed + 0x6d2b79f5) | 0;
  let t = Math.imul(seed ^ (seed >>> 15), seed | 1);
  t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
  return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
}
const below = (limit) => Math.floor(random() * limit);
const pick = (list) => list[below(list.length)];
const timeOfDay = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);

/** A few players play often, and most play once or twice. */
function player() {
  const n = Math.floor(random() ** 2 * PLAYERS);
  return `${WORDS[n % 16]}${WORDS[(n >> 4) % 16]}${n >> 8}`;
}

function annotate(moves, { base, increment }) {
  const clocks = [base, base];
  let score = 0.17;
  return moves.map((move, ply) => {
    const side = ply % 2;
    score += (random() - 0.5) * 0.6;
    clocks[side] += increment - Math.round((random() * clocks[side]) / 15);
    const number = `${(ply >> 1) + 1}${side ? '...' : '.'}`;
    return `${number} ${move} { [%eval ${score.toFixed(2)}] [%clk ${timeOfDay(clocks[side]).slice(1)}] }`;
  });
}

function rewrite({ tags, moves }, index) {
  const id = Array.from({ length: 8 }, () => pick(LETTERS)).join('');
  const speed = pick(SPEEDS);
  const start = Date.UTC(2024, 0, 1) / 1000 + index * 7;
  const date = new Date(start * 1000).toISOString().slice(0, 10).replaceAll('-', '.');
  const change = 1 + below(12);
  const header = Object.entries({
    Event: `Rated ${speed.name} game`,
    Site: `https://chess.example/${id}`,
    Date: date,
    Round: '-',
    White: player(),
    Black: player(),
    Result: tags.Result,
    GameId: id,
    UTCDate: date,
    UTCTime: timeOfDay(start),
    WhiteElo: 800 + below(2000),
    BlackElo: 800 + below(2000),
    WhiteRatingDiff: `+${change}`,
    BlackRatingDiff: `-${change}`,
    ECO: tags.ECO ?? '?',
    Opening: `Opening ${tags.ECO ?? '?'}: ${moves[5] ?? 'Main'} Variation`,
    TimeControl: `${speed.base}+${speed.increment}`,
    Termination: random() < 0.7 ? 'Normal' : 'Time forfeit',
  }).map(([name, value]) => `[${name} "${value}"]\n`);
  return `${header.join('')}\n${[...annotate(moves, speed), tags.Result].join(' ')}\n\n`;
}

async function* readGames(path) {
  let game = { tags: {}, moves: [] };
  for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity })) {
    const tag = /^\[(\w+) "(.*)"\]/.exec(line);
    if (tag) {
      game.tags[tag[1]] = tag[2];
      continue;
    }
    game.moves.push(...(line.match(/[A-Za-z][^\s.]+/g) ?? []));
    if (/(1-0|0-1|1\/2-1\/2|\*)\s*$/.test(line)) {
      yield game;
      game = { tags: {}, moves: [] };
    }
  }
}

export async function writeOnlineGames(stream, source, count) {
  seed = 1;
  let written = 0;
  for await (const game of readGames(source)) {
    if (!stream.write(rewrite(game, written))) await once(stream, 'drain');
    if (++written >= count) break;
  }
  await new Promise((resolve) => stream.write('', resolve));
  if (written < count) console.error(`${source} has only ${written} games.`);
}

if (import.meta.main) await writeOnlineGames(process.stdout, process.argv[2], Number(process.argv[3]));
