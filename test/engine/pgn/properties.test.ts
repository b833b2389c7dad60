import { describe, expect, it } from 'vitest';
import { mainLine, startPosition } from '../../../engine/chess/game.ts';
import { makeSanAndPlay } from '../../../engine/chess/san.ts';
import { BlockLines } from '../../../engine/packed/lines.ts';
import { parseBatch } from '../../../engine/pgn/batch.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame, writeMainLine } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { movetext, readFile, smallGame } from './support.ts';

type Random = ReturnType<typeof seededRandom>;

const ROUNDS = 600;

function randomGames(seed: number, count: number, options: Parameters<typeof randomGame>[1]) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => randomGame(random, options));
}

const plainGames = randomGames(1, 60, { annotated: false, setUps: false, maxPlies: 300 });
const annotatedGames = randomGames(2, 120, { maxPlies: 40 });
const texts = [...plainGames, ...annotatedGames].map(writeGame);

// prettier-ignore
const INSERTS = [
  '{', '}', '(', ')', '[', ']', '"', '\\', ';', '%', '\n%', '\n', '\n\n', '\r', ' ', '.', '\0', '\xa0', '\xef\xbb\xbf', '\xe9',
  ' 1-0\n', ' *\n', '\n1. e4 ', '\n[Event "x"]\n', '[White "y"]', '!', '?', '+', '#', '=Q', ' $1 ', ' -- ', ' O-O ', ' O-O-O ',
  'x', 'N', ' e.p. ', '(ep)', '{}', '()', ' 12. ',
];

/** Raw text with a few slips, cuts and repeats. */
function mutate(random: Random, original: string) {
  let text = original;
  for (let count = random.between(1, 6); count > 0; count--) {
    const anywhere = random.below(text.length);
    const at = random.chance(0.5) ? anywhere : text.indexOf(random.pick([' ', '\n']), anywhere) + random.below(2);
    const [inserted, removed] = random.pick<[string, number]>([
      [random.pick(INSERTS), 0],
      [random.pick(INSERTS), 1],
      [random.pick([...'abcdefgh12345678NBRQK']), 1],
      [String.fromCharCode(random.below(256)), 0],
      [text.slice(anywhere >> 1, (anywhere >> 1) + random.below(60)), 0],
      ['', random.pick([1, 2, 5, 40, 400])],
    ]);
    text = text.slice(0, at) + inserted + text.slice(at + removed);
  }
  return text;
}

describe('writing and reading again', () => {
  it('keeps every tag, move, comment, NAG and variation', async () => {
    const expected = { games: [...plainGames, ...annotatedGames], skipped: 0, warnings: [] };
    expect(parsePgn(texts.join(''))).toEqual(expected);
    expect(await readFile(texts.join(''), { chunkSize: 2000 })).toEqual(expected);
  });

  it('writes the same notation as the rules of chess give', () => {
    for (const game of [...plainGames, ...randomGames(3, 60, { annotated: false, maxPlies: 200 })]) {
      const position = startPosition(game);
      const expected = mainLine(game).map((move) => makeSanAndPlay(position, move));
      expect(
        movetext(game)
          .replace(/\d+\.+ /g, '')
          .split(' ')
          .slice(0, -1),
      ).toEqual(expected);
    }
  });

  it('holds a plain game wholly in the columns of a batch', () => {
    const bytes = new TextEncoder().encode(plainGames.map(writeGame).join(''));
    const batch = parseBatch({ file: 'PGN', line: 1, bytes, bytesRead: bytes.length });
    plainGames.forEach((game, index) => {
      const ids = [...batch.tags.subarray(batch.tagStarts[index], batch.tagStarts[index + 1])];
      const tags = ids.map((id): [string, string] => [batch.tagName(id), batch.tagValue(id)]);
      const moves = new BlockLines(batch.packed.lines).moves(index);
      expect(writeMainLine(tags, moves)).toBe(writeGame(game));
    });
  });
});

it('reads damaged text alike whole and in chunks, leniently and fast, and writes what it can read again', async () => {
  const random = seededRandom(4);
  for (let round = 0; round < ROUNDS; round++) {
    const original = Buffer.from([1, 2, 3].map(() => random.pick(texts)).join('')).toString('latin1');
    const raw = smallGame('first') + mutate(random, original);
    const bytes = Buffer.from(raw, 'latin1');
    const whole = parsePgn(bytes);
    const written = whole.games.map(writeGame).join('');
    const fast = await readFile(bytes, { chunkSize: 1 });
    // Comparing text is much quicker than comparing trees.
    expect({ ...fast, games: fast.games.map(writeGame).join('') }, raw).toEqual({ ...whole, games: written });
    const again = await readFile(written);
    expect(again.games.map(writeGame).join(''), raw).toBe(written);
  }
});
