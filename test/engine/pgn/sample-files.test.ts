import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { makePlacement } from '../../../engine/chess/fen.ts';
import { mainLine, startPosition, type Game, type MoveNode } from '../../../engine/chess/game.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { decodeText } from '../../../engine/pgn/text.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { exported, openLibrary } from '../library/support.ts';
import { hasPgnExtract, pgnExtract, readFile } from './support.ts';

/** The fields are explained in test/fixtures/README.md. */
interface Expected {
  warns?: boolean;
  games?: { tags: Record<string, string>; plies: number; nodes: number; fen: string; comments: string[] }[];
  dropDuplicates?: boolean;
  imported?: number;
  duplicates?: number;
  skipped?: number;
  exportHolds?: string[];
  exportLacks?: string[];
  exportOrder?: string[];
  pgnExtractGames?: number;
  filter?: object;
  listed?: number;
  duplicateGroups?: number;
}

function samplesIn(name: string) {
  const folder = path.join(import.meta.dirname, '../../fixtures', name);
  const answers: Record<string, Expected> = JSON.parse(readFileSync(path.join(folder, 'expected.json'), 'utf8'));
  return Object.entries(answers).map(([name, expected]) => {
    const file = path.join(folder, name);
    return { name, file, bytes: readFileSync(file), expected };
  });
}

const samples = [...samplesIn('pgn-inputs'), ...samplesIn('pgn-reported')];

const OUTCOMES = /^(warns|imported|duplicate|skipped|export|listed)/;

const countMoves = (node: MoveNode): number => node.children.reduce((sum, child) => sum + 1 + countMoves(child), 0);

function expectGames(games: Game[], expected: NonNullable<Expected['games']>) {
  const summaries = games.map((game, index) => {
    const text = writeGame(game);
    const [again] = parsePgn(text).games;
    const position = startPosition(again);
    const moves = mainLine(again);
    for (const move of moves) position.play(move);
    return {
      tags: Object.fromEntries(again.tags),
      plies: moves.length,
      nodes: countMoves(again.root),
      fen: makePlacement(position),
      comments: expected[index]?.comments.filter((comment) => text.replace(/\s+/g, ' ').includes(comment)),
    };
  });
  expect(summaries).toMatchObject(expected);
}

describe('the sample files', () => {
  it.each(samples)('$name, imported and exported', async ({ file, expected }) => {
    const library = openLibrary();
    const report = await library.importGames([{ path: file }], { keepDuplicates: !expected.dropDuplicates });
    const text = await exported(library);
    const flowing = text.replace(/\s+/g, ' ');
    const { games } = parsePgn(text);
    if (expected.games) expectGames(games, expected.games);
    const inOrder = (pieces: string[]) => pieces.toSorted((a, b) => flowing.indexOf(a) - flowing.indexOf(b));
    const held = (pieces: string[] = []) => pieces.filter((piece) => flowing.includes(piece));
    expect({
      ...report,
      warns: report.warnings.length > 0,
      exportHolds: held(expected.exportHolds),
      exportLacks: expected.exportLacks?.filter((piece) => !flowing.includes(piece)),
      exportOrder: inOrder(held(expected.exportOrder)),
      listed: library.select({ filter: expected.filter }).length,
      duplicateGroups: expected.duplicateGroups && (await library.findDuplicates()).length,
    }).toMatchObject(Object.fromEntries(Object.entries(expected).filter(([field]) => OUTCOMES.test(field))));
    if (!hasPgnExtract) return;
    const extracted = pgnExtract(text, '--allownullmoves').games;
    expect(extracted.map(mainLine)).toEqual(games.map(mainLine));
    expect(extracted).toHaveLength(expected.pgnExtractGames ?? report.imported);
  });

  it.each(samples.filter(({ name, expected }) => expected.games && !/^(mixed-encodings|export-)/.test(name)))(
    '$name, saved in other ways',
    async ({ bytes, expected }) => {
      const text = decodeText(bytes);
      const utf16 = Buffer.from(text, 'utf16le');
      const lineEnds = ['\r\n', '\r', '\r\r\n', ' \t\n'].map((end) => text.replaceAll('\n', end));
      for (const content of [...lineEnds, `\ufeff${text}`, utf16, Buffer.from(utf16).swap16()]) {
        const parsed = await readFile(content, { chunkSize: 1 });
        expectGames(parsed.games, expected.games ?? []);
        expect(parsed.warnings.length > 0).toBe(expected.warns);
      }
    },
  );

  it('reads any two of them joined as it reads each alone', () => {
    const files = samples.filter(({ name }) => name !== 'utf16le.pgn');
    const rewritten = (bytes: Uint8Array) => parsePgn(bytes).games.map(writeGame).join('');
    const alone = files.map(({ bytes }) => rewritten(bytes));
    const differing = files.flatMap((first, one) =>
      files
        .filter(
          ({ bytes }, other) =>
            rewritten(Buffer.concat([first.bytes, Buffer.from('\n\n'), bytes])) !== alone[one] + alone[other],
        )
        .map(({ name }) => `${first.name} + ${name}`),
    );
    // After a game that has no end, moves without tags cannot be told from its own.
    expect(differing.filter((pair) => !/^(truncated|missing-result)\.pgn \+/.test(pair))).toEqual([]);
  });
});
