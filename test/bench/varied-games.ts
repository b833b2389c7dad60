// Writes short games whose tags are as varied as those of a huge real collection: two million games have three million
// distinct names, and each has a Site of its own. The same arguments always give the same games.
//
//   node test/bench/varied-games.ts COUNT [SEED] > games.pgn
import { once } from 'node:events';
import { initialPosition } from '../../engine/chess/fen.ts';
import { legalMoves } from '../../engine/chess/legal-moves.ts';
import { makeSanAndPlay } from '../../engine/chess/san.ts';
import { seededRandom } from '../support/random.ts';

const SYLLABLES = (
  'ka ro mi sha vel tor an be lin gur ov ski son ez pe tri na li wang dor ham ber ti co ' +
  'jo ul fra nek za mar es hu yi sto chen da ü é ł ñ'
).split(' ');
const CYRILLIC = 'ка ро ми ша вел тор ан бе лин гур ов ский'.split(' ');
const GIVEN = 'Anna Boris Carlos Dmitri Elena Farid Gita Hans Ivan Jürgen Kateryna Li Maria Nigel Olga Pavel'.split(
  ' ',
);
const WORDS = 'Dark swift Lazy king Rook pawn Tiger blitz Magic old Iron zug Fox mate Storm chess'.split(' ');
const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
const TIME_CONTROLS = ['60+0', '180+0', '180+2', '300+3', '600+0', '900+10', '40/7200:3600', '-'];
const RESULTS = ['1-0', '1-0', '0-1', '0-1', '1/2-1/2'];

const LINES = 5000;
const REGULARS = 60_000;
/** How often a side is taken by one of the regulars, rather than by someone new. */
const REGULAR_SHARE = 0.26;

/** A different word for each number. */
function wordOf(number, syllables) {
  let word = '';
  for (let rest = number + 1; rest > 0; rest = Math.floor((rest - 1) / syllables.length)) {
    word += syllables[(rest - 1) % syllables.length];
  }
  return word[0].toUpperCase() + word.slice(1);
}

/** Accounts, full names and names with initials, some with accents and some in Cyrillic. */
export function playerName(number) {
  const mixed = Math.imul(number, 0x9e3779b1) >>> 8;
  const rest = number >> 4;
  if (mixed % 20 < 8) return `${WORDS[mixed % 16]}${WORDS[(mixed >> 8) % 16]}${number}`;
  const given = GIVEN[number % 16];
  if (mixed % 20 < 9) return `${wordOf(rest, CYRILLIC)}, ${wordOf(number % 16, CYRILLIC)}`;
  return mixed % 20 < 12 ? `${wordOf(rest, SYLLABLES)},${given[0]}` : `${wordOf(rest, SYLLABLES)}, ${given}`;
}

function randomLine(random) {
  const position = initialPosition();
  const words = [];
  for (let ply = 0, plies = random.between(4, 16); ply < plies; ply++) {
    const moves = legalMoves(position);
    if (moves.length === 0) break;
    if (ply % 2 === 0) words.push(`${ply / 2 + 1}.`);
    words.push(makeSanAndPlay(position, random.pick(moves)));
  }
  return words.join(' ');
}

/** Gives the text of each game. Another seed gives other newcomers, and the same regulars. */
export function* variedGames(count, seed = 0) {
  const random = seededRandom(seed + 1);
  const lines = Array.from({ length: Math.min(count, LINES) }, () => randomLine(random));
  let newcomer = REGULARS + seed * 10_000_000;
  const player = () =>
    playerName(random.chance(REGULAR_SHARE) ? Math.floor(random.next() ** 3 * REGULARS) : newcomer++);
  const twoDigits = (most) => String(random.between(1, most)).padStart(2, '0');
  for (let game = 0; game < count; game++) {
    const year = 2025 - Math.floor(random.next() ** 3 * 120);
    const tags = {
      Event: `${wordOf(random.below(4000), SYLLABLES)} ${random.pick(['Open', 'Blitz', 'Cup', 'Rapid'])} ${year}`,
      Site: `https://chess.example/${Array.from({ length: 8 }, () => random.pick(LETTERS)).join('')}`,
      Date: `${year}.${twoDigits(12)}.${twoDigits(28)}`,
      Round: `${random.between(1, 11)}.${random.between(1, 200)}`,
      White: player(),
      Black: player(),
      Result: random.pick(RESULTS),
      WhiteElo: random.between(800, 2850),
      BlackElo: random.between(800, 2850),
      ECO: `${random.pick([...'ABCDE'])}${twoDigits(99)}`,
      TimeControl: random.pick(TIME_CONTROLS),
    };
    const header = Object.entries(tags).map(([name, value]) => `[${name} "${value}"]\n`);
    yield `${header.join('')}\n${random.pick(lines)} ${tags.Result}\n\n`;
  }
}

export async function writeVariedGames(stream, count, seed = 0) {
  let text = '';
  for (const game of variedGames(count, seed)) {
    if ((text += game).length < 1 << 16) continue;
    if (!stream.write(text)) await once(stream, 'drain');
    text = '';
  }
  await new Promise((resolve) => stream.write(text, resolve));
}

if (import.meta.main) await writeVariedGames(process.stdout, Number(process.argv[2]), Number(process.argv[3] ?? 0));
