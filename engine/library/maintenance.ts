// Checking a library, and rebuilding its index.
import { blockCount, firstIdOf } from './blocks.ts';
import { DERIVED_COLUMNS, isDerived, packColumn } from './columns.ts';
import { countLiveGames } from './deletions.ts';
import { finishStep, stage, type JobOptions } from './jobs.ts';
import type { LibraryReader } from './reader.ts';
import { recordsOfGames } from './records/records.ts';
import type { StoredGame } from './records/stored-game.ts';
import type { Contents } from './storage/contents.ts';
import { findDamage } from './storage/damage.ts';
import { describePart, INDEX_PARTS, type IndexPart } from './storage/parts.ts';
import { Store } from './storage/store.ts';
import type { Transactions } from './storage/transactions.ts';
import type { CheckReport } from './types.ts';
import { isLibraryError, type Damage } from './errors.ts';

function gamesOf(contents: Contents, block: number): StoredGame[] {
  return Array.from({ length: contents.gamesIn(block) }, (_, slot) => contents.game(firstIdOf(block) + slot));
}

const isOutdated = (store: Store, block: number, part: IndexPart): boolean =>
  part !== 'footprints' && isDerived(part) && !store.hasCurrent(block, part);

/** Works out from a block's games what its index should be, and gives the parts that are stored otherwise. */
function staleIndexParts(store: Store, block: number): Map<IndexPart, Uint8Array> {
  const { columns, scan } = recordsOfGames(gamesOf(store, block));
  const stale = new Map<IndexPart, Uint8Array>();
  for (const part of INDEX_PARTS) {
    const right = part === 'footprints' ? scan.footprints : packColumn(columns[part]);
    const stored = store.tryPart(block, part);
    if (!stored || Buffer.compare(stored, right) !== 0 || isOutdated(store, block, part)) stale.set(part, right);
  }
  return stale;
}

/** Whether some of the index was made by other rules or tables, and so is worked out again whenever it is read. */
export function hasOutdatedIndex(reader: LibraryReader): boolean {
  const { contents } = reader.connection;
  return reader.read(() =>
    reader.blocks().some(({ index }) => DERIVED_COLUMNS.some((column) => !contents.hasCurrent(index, column))),
  );
}

async function forEachBlock(reader: LibraryReader, options: JobOptions, visit: (block: number) => void): Promise<void> {
  const blocks = reader.read(() => blockCount(reader.connection.games));
  for (let block = 0; block < blocks; block++) {
    visit(block);
    await finishStep(options, (block + 1) / blocks);
  }
}

/** Tests the file and all its checksums, and if they hold lets `test` at each block. */
async function examine(
  reader: LibraryReader,
  options: JobOptions,
  test: (block: number) => Damage[],
): Promise<Damage[]> {
  const damage = await findDamage(reader.connection, stage(options, 0, 0.2));
  if (damage.some(({ inIndex }) => !inIndex)) return damage;
  await forEachBlock(reader, stage(options, 0.2, 1), (block) => {
    try {
      damage.push(...reader.read(() => test(block)));
    } catch (error) {
      if (!isLibraryError(error, 'damaged') || !error.damage) throw error;
      damage.push(error.damage);
    }
  });
  return damage;
}

/** The first thing that would keep a game or a list from being read. An index can be made again, and does not count. */
export async function findLoss(reader: LibraryReader, options: JobOptions): Promise<Damage | undefined> {
  const damage = await examine(reader, options, (block) => (gamesOf(reader.connection.contents, block), []));
  return damage.find(({ inIndex }) => !inIndex);
}

/** Tests the file and all its checksums, then the index against the games. */
export async function checkLibrary(reader: LibraryReader, options: JobOptions): Promise<CheckReport> {
  const { connection } = reader;
  const { contents } = connection;
  const damage = await examine(reader, options, (block) => {
    // An older format's index was made by its own rules.
    if (!(contents instanceof Store)) return (gamesOf(contents, block), []);
    const span = { first: 0, end: contents.gamesIn(block) };
    return [...staleIndexParts(contents, block).keys()]
      .filter((part) => !isOutdated(contents, block, part) && contents.tryPart(block, part))
      .map((part) => ({ cause: `${describePart(block, span, part)} does not match the games`, inIndex: true }));
  });
  const areGamesSound = damage.every(({ inIndex }) => inIndex);
  const games = areGamesSound ? countLiveGames(reader) : connection.games;
  if (damage.length > 0) connection.suspect = true;
  const problems = [...new Set(damage.map(({ cause }) => `${cause[0].toUpperCase()}${cause.slice(1)}.`))];
  return { games, problems, indexOnly: damage.length > 0 && areGamesSound };
}

/** Each block is mended in a transaction of its own, so a cancel or a crash keeps what was done. */
export function rebuildIndex(reader: LibraryReader, transactions: Transactions, options: JobOptions): Promise<void> {
  return transactions.reserveForRepair(() =>
    forEachBlock(reader, options, (block) =>
      transactions.write((writer) => {
        const parts = staleIndexParts(writer.store, block);
        if (parts.size > 0) writer.putParts(block, writer.store.games, parts);
      }),
    ),
  );
}
