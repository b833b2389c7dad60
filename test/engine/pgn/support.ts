import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import type { Game } from '../../../engine/chess/game.ts';
import { parseBatch } from '../../../engine/pgn/batch.ts';
import { readChunks } from '../../../engine/pgn/chunks.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import type { ParsedGames } from '../../../engine/pgn/types.ts';
import { writeGame } from '../../../engine/pgn/write.ts';

export const bytesOf = (content: string | Uint8Array) => (typeof content === 'string' ? Buffer.from(content) : content);

/** Reads as an import does: in chunks, through the fast form. */
export async function readFile(
  content: string | Uint8Array,
  { name = 'PGN', chunkSize = 1 << 20, encoding = undefined as string | undefined } = {},
) {
  const all: ParsedGames = { games: [], skipped: 0, warnings: [] };
  for await (const chunk of readChunks({ name, bytes: bytesOf(content) }, { chunkSize, encoding })) {
    const batch = parseBatch(chunk);
    for (let index = 0; index < batch.count; index++) all.games.push(batch.game(index));
    all.skipped += batch.skipped;
    all.warnings.push(...batch.warnings);
  }
  return all;
}

/** Both forms of the reader must give the same, wherever the text is cut. */
export async function read(text: string | Uint8Array) {
  const parsed = parsePgn(text);
  expect(await readFile(text, { chunkSize: 1 })).toEqual(parsed);
  return parsed;
}

/** Debian installs it outside the usual path. */
const PGN_EXTRACT = ['pgn-extract', '/usr/games/pgn-extract'].find((name) => !spawnSync(name, ['--version']).error);
export const hasPgnExtract = PGN_EXTRACT !== undefined;

/** What pgn-extract makes of a text, and what it says about it. */
export function pgnExtract(input: string, ...flags: string[]) {
  const { stdout, stderr } = spawnSync(PGN_EXTRACT ?? '', ['-s', ...flags], {
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return { games: parsePgn(stdout).games, complaints: stderr };
}

/** A game's moves and result on one line. */
export const movetext = (game: Game) => writeGame(game).split('\n\n')[1].replaceAll('\n', ' ');

export const tagValues = ({ games }: ParsedGames, name = 'Event') => games.map((game) => game.tags.get(name));

export const smallGame = (event: string, moves = '1. e4 e5') => `[Event "${event}"]\n[Result "*"]\n\n${moves} *\n\n`;
