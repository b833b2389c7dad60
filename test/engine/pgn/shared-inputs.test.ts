import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { makePlacement } from '../../../engine/chess/fen.ts';
import { mainLine, startPosition, type Game, type MoveNode } from '../../../engine/chess/game.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { decodeText } from '../../../engine/pgn/text.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { hasShared, sharedPath } from '../../support/shared.ts';
import { readFile } from './support.ts';

interface Expected {
  warns: boolean;
  games: { tags: Record<string, string>; plies: number; nodes: number; fen: string; comments: string[] }[];
}

const input = (name: string) => readFileSync(sharedPath('pgn-inputs', name));
const cases = hasShared ? Object.entries<Expected>(JSON.parse(input('expected.json').toString())) : [];

const countMoves = (node: MoveNode): number => node.children.reduce((sum, child) => sum + 1 + countMoves(child), 0);

function expectGames(games: Game[], expected: Expected['games']) {
  const summaries = games.map((game, index) => {
    const text = writeGame(game);
    const [exported] = parsePgn(text).games;
    const position = startPosition(exported);
    const moves = mainLine(exported);
    for (const move of moves) position.play(move);
    return {
      tags: Object.fromEntries(exported.tags),
      plies: moves.length,
      nodes: countMoves(exported.root),
      fen: makePlacement(position),
      comments: expected[index]?.comments.filter((comment) => text.replace(/\s+/g, ' ').includes(comment)),
    };
  });
  expect(summaries).toMatchObject(expected);
}

describe.skipIf(!hasShared)('the reference files with quirks', () => {
  it.each(cases)('%s', async (name, { games, warns }) => {
    const parsed = await readFile(input(name));
    expectGames(parsed.games, games);
    expect(parsed.warnings.length > 0).toBe(warns);
  });

  it.each(cases.filter(([name]) => name !== 'mixed-encodings.pgn'))(
    '%s, saved in other ways',
    async (name, expected) => {
      const text = decodeText(input(name));
      const utf16 = Buffer.from(text, 'utf16le');
      const lineEnds = ['\r\n', '\r', '\r\r\n', ' \t\n'].map((end) => text.replaceAll('\n', end));
      for (const content of [...lineEnds, `\ufeff${text}`, utf16, Buffer.from(utf16).swap16()]) {
        const parsed = await readFile(content, { chunkSize: 1 });
        expectGames(parsed.games, expected.games);
        expect(parsed.warnings.length > 0).toBe(expected.warns);
      }
    },
  );

  it('reads any two of them joined as it reads each alone', () => {
    const files = cases.filter(([name]) => name !== 'utf16le.pgn').map(([name]) => ({ name, bytes: input(name) }));
    const exported = (bytes: Uint8Array) => parsePgn(bytes).games.map(writeGame).join('');
    const alone = files.map(({ bytes }) => exported(bytes));
    const differing = files.flatMap((first, one) =>
      files
        .filter(
          ({ bytes }, other) =>
            exported(Buffer.concat([first.bytes, Buffer.from('\n\n'), bytes])) !== alone[one] + alone[other],
        )
        .map(({ name }) => `${first.name} + ${name}`),
    );
    // After a game that has no end, moves without tags cannot be told from its own.
    expect(differing.filter((pair) => !/^(truncated|missing-result)\.pgn \+/.test(pair))).toEqual([]);
  });
});
