// Real databases, with the games that ChessBase, Morphy or Scid reads out of them.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeFen } from '../../../engine/chess/fen.ts';
import { startPosition } from '../../../engine/chess/game.ts';
import { listMembers } from '../../../engine/formats/cbv/cbv.ts';
import { diskFile, readPart } from '../../../engine/formats/stored-files.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { sharedPath } from '../../support/shared.ts';
import { outline, readAll } from './support.ts';

const ROOT = sharedPath('databases');
const samples = ['cbh', 'cbv', 'si3', 'si4', 'si5'].flatMap((kind) =>
  existsSync(ROOT) ? readdirSync(join(ROOT, kind)).map((name) => `${kind}/${name}`) : [],
);

const mainFile = (sample: string) =>
  join(
    ROOT,
    sample,
    readdirSync(join(ROOT, sample)).find((name) => name.endsWith(sample.slice(0, 3))),
  );

const gamesIn = (path: string) => (existsSync(path) ? parsePgn(readFileSync(path)).games : []);

/** ChessBase's bookkeeping. The sample of Chess960 is the PGN that was put in, of which the database kept less. */
const isCompared = (sample: string, tag: string) =>
  !/^(FEN|SourceVersion.*|SourceQuality)$/.test(tag) &&
  !(sample.startsWith('cbh') && tag === 'PlyCount') &&
  !(sample === 'cbh/rare-encodings' && tag === 'BlackTeam') &&
  !(sample === 'cbh/chess960' && /Round|Board|Title|FideId|Clock|Variant/.test(tag));

describe.skipIf(samples.length === 0)('real databases', () => {
  test.each(samples)('%s gives its games', async (sample) => {
    const expected = gamesIn(join(ROOT, sample, 'expected.pgn'));
    const read = await readAll(mainFile(sample));
    const summaries = (games) =>
      games.map((game, index) => {
        const names = [...(expected[index]?.tags.keys() ?? [])].filter((tag) => isCompared(sample, tag));
        return [makeFen(startPosition(game)), ...names.map((name) => game.tags.get(name)), ...outline(game)].join('\n');
      });

    expect(summaries(read.games)).toEqual(summaries(expected));
    expect(read).toMatchObject({
      skipped: 0,
      deleted: gamesIn(join(ROOT, sample, 'deleted.pgn')).length,
      guidingTexts: { 'cbh/features': 1, 'cbh/texts': 9 }[sample] ?? 0,
    });
    expect(read.warnings.map(({ line }) => line)).toEqual(sample === 'cbh/no-end-marker' ? [1, 2] : []);
  });

  test.each(['cbv/twic1134', 'cbv/empty'])('%s unpacks to its members', (sample) => {
    const path = mainFile(sample);
    const archive = diskFile(path, 'archive', statSync(path).size);
    const sums = listMembers(archive, () => true).map((member) => {
      expect(member.isChecked).toBe(true);
      return `${createHash('sha256')
        .update(readPart(member, 0, member.size))
        .digest('hex')}  ${basename(member.name)}`;
    });
    archive.close();

    expect(sums.sort()).toEqual(
      readFileSync(join(ROOT, sample, 'members.sha256'), 'utf8')
        .trim()
        .split('\n')
        .sort(),
    );
  });
});
