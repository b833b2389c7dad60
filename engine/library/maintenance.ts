// Checking a library, and rebuilding its index.
import { blockCount, firstIdOf, gamesInBlock } from './blocks.ts';
import { INDEX_COLUMNS, packColumn, recordOf } from './columns.ts';
import { countLiveGames } from './deletions.ts';
import { finishStep, type JobOptions } from './jobs.ts';
import type { LibraryReader } from './reader.ts';
import { buildGame, encodeAnnotations, isPlain } from './records/details.ts';
import { playerHash, type Hash } from './records/identity.ts';
import { IndexBuilder } from './records/index-builder.ts';
import { findDamage } from './storage/damage.ts';
import { describePart, INDEX_PARTS, tryReadPart, writeParts, type IndexPart } from './storage/parts.ts';
import type { Transactions } from './storage/transactions.ts';
import type { CheckReport } from './types.ts';

/** Works out from a block's games what its index should be, and gives the parts that are stored otherwise. */
function staleIndexParts(reader: LibraryReader, block: number): Partial<Record<IndexPart, Uint8Array>> {
  const games = gamesInBlock(block, reader.connection.games);
  const index = new IndexBuilder(games);
  const players = new Map<string, Hash>();
  const hashOf = (name = ''): Hash => {
    const hash = players.get(name) ?? playerHash(name);
    players.set(name, hash);
    return hash;
  };
  for (let slot = 0; slot < games; slot++) {
    const stored = reader.storedGame(firstIdOf(block) + slot);
    const { tags, moves } = stored;
    if (isPlain(stored) && moves.length > 0) {
      index.addLine(hashOf(tags.get('White')), hashOf(tags.get('Black')), moves, 0, moves.length);
    } else {
      const game = buildGame(stored);
      index.addGame(game, encodeAnnotations(game));
    }
  }
  const { footprints } = index.finish();
  const parts = { footprints, ...recordOf(INDEX_COLUMNS, (column) => packColumn(index.columns[column])) };
  const stale = INDEX_PARTS.filter((part) => {
    const stored = tryReadPart(reader.connection, block, part);
    return !stored || Buffer.compare(stored, parts[part]) !== 0;
  });
  return recordOf(stale, (part) => parts[part]);
}

async function forEachBlock(reader: LibraryReader, options: JobOptions, visit: (block: number) => void): Promise<void> {
  const blocks = reader.read(() => blockCount(reader.connection.games));
  for (let block = 0; block < blocks; block++) {
    visit(block);
    await finishStep(options, (block + 1) / blocks);
  }
}

/** Tests the file and all its checksums, then the index against the games. */
export async function checkLibrary(reader: LibraryReader, options: JobOptions): Promise<CheckReport> {
  const { connection } = reader;
  const damage = await findDamage(connection, options);
  const games = damage.every(({ inIndex }) => inIndex) ? countLiveGames(reader) : connection.games;
  if (damage.length === 0) {
    await forEachBlock(reader, options, (block) => {
      const stale = reader.read(() => Object.keys(staleIndexParts(reader, block)) as IndexPart[]);
      for (const part of stale) {
        damage.push({ cause: `${describePart(connection, block, part)} does not match the games`, inIndex: true });
      }
    });
  }
  if (damage.length > 0) connection.suspect = true;
  const problems = [...new Set(damage.map(({ cause }) => `${cause[0].toUpperCase()}${cause.slice(1)}.`))];
  return { games, problems, indexOnly: damage.length > 0 && damage.every(({ inIndex }) => inIndex) };
}

/** Each block is mended in a transaction of its own, so a cancel or a crash keeps what was done. */
export function rebuildIndex(reader: LibraryReader, transactions: Transactions, options: JobOptions): Promise<void> {
  return transactions.reserveForRepair(() =>
    forEachBlock(reader, options, (block) =>
      transactions.write(() => {
        const parts = reader.read(() => staleIndexParts(reader, block));
        if (Object.keys(parts).length > 0) writeParts(reader.connection, block, parts);
      }),
    ),
  );
}
