import { blockCount } from '../blocks.ts';
import { POOLS, type PoolName } from '../columns.ts';
import { isLibraryError, type Damage } from '../errors.ts';
import { finishStep, type JobOptions } from '../jobs.ts';
import type { Connection } from './connection.ts';
import { LISTS } from './contents.ts';

const RUNS_PER_STEP = 64;

/** Tests the file's structure and every checksum, in short steps that each give what they found. */
export function* damageSteps(connection: Connection): Generator<{ found: Damage[]; fraction: number }> {
  const { contents } = connection;
  const attempt = (test: () => unknown): Damage[] => {
    try {
      connection.read(test);
      return [];
    } catch (error) {
      if (!isLibraryError(error, 'damaged')) throw error;
      return [error.damage ?? { cause: 'its start cannot be read', inIndex: false }];
    }
  };
  yield { found: attempt(() => requireSoundStructure(connection)), fraction: 0 };
  for (let block = 0; block < blockCount(connection.games); block++) {
    const found: Damage[] = [];
    found.push(...attempt(() => found.push(...contents.blockTests(block).flatMap(attempt))));
    yield { found, fraction: (block + 1) / blockCount(connection.games) };
  }
  for (const pool of POOLS) {
    for (let id: number | undefined = 1; id !== undefined;) {
      const first: number = id;
      id = undefined;
      yield { found: attempt(() => (id = testTexts(connection, pool, first))), fraction: 1 };
    }
  }
  for (const list of LISTS) yield { found: attempt(() => contents.entries(list)), fraction: 1 };
}

/** Takes all the steps, letting other calls in between them. */
export async function findDamage(connection: Connection, options: JobOptions): Promise<Damage[]> {
  const damage: Damage[] = [];
  for (const { found, fraction } of damageSteps(connection)) {
    damage.push(...found);
    await finishStep(options, fraction);
  }
  return damage;
}

export function requireSoundStructure(connection: Connection): void {
  const { integrity_check: verdict } = connection.all<{ integrity_check: string }>('PRAGMA integrity_check(1)')[0];
  if (verdict !== 'ok') throw connection.damaged(`SQLite reports "${verdict.replace(/\s+/g, ' ')}"`);
}

/** Reads some runs from `first` on, and gives the id at which to go on. */
function testTexts({ contents }: Connection, pool: PoolName, first: number): number | undefined {
  let id = first;
  for (let runs = 0; id < contents.textCount(pool); runs++) {
    if (runs === RUNS_PER_STEP) return id;
    const run = contents.textRun(pool, id);
    id = run.first + run.count;
  }
  return undefined;
}
