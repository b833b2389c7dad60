import { blockCount } from '../blocks.ts';
import { LibraryError } from '../errors.ts';
import { finishStep, type JobOptions } from '../jobs.ts';
import { isIntact, type Connection, type Stored } from './connection.ts';
import { describePart, isIndexPart, PARTS, tryReadPart } from './parts.ts';

interface Damage {
  cause: string;
  /** Rebuilding the index mends it. */
  inIndex: boolean;
}

/** Tests the file's structure and every checksum, in short steps that each give what they found. */
export function* damageSteps(connection: Connection): Generator<Damage[]> {
  const step = (test: () => Damage[]): Damage[] => {
    try {
      return connection.read(test);
    } catch (error) {
      if (!(error instanceof LibraryError) || error.kind !== 'damaged') throw error;
      return [inGames('a page of the file cannot be read')];
    }
  };
  yield step(() => structureDamage(connection));
  yield step(() => coverageDamage(connection));
  for (let block = 0; block < blockCount(connection.games); block++) {
    yield step(() => blockDamage(connection, block));
  }
  for (const table of ['texts', 'details', 'deletions', 'collections']) {
    let rows: { row: number }[] = [];
    yield step(() => {
      rows = connection.all(`SELECT rowid AS row FROM ${table}`);
      return [];
    });
    for (const { row } of rows) yield step(() => rowDamage(connection, table, row));
  }
}

/** Takes all the steps, letting other calls in between them. */
export async function findDamage(connection: Connection, options: JobOptions): Promise<Damage[]> {
  const damage: Damage[] = [];
  for (const found of damageSteps(connection)) {
    damage.push(...found);
    await finishStep(options, 0);
  }
  return damage;
}

function inGames(cause: string): Damage {
  return { cause, inIndex: false };
}

function structureDamage(connection: Connection): Damage[] {
  return connection
    .all<{ integrity_check: string }>('PRAGMA integrity_check(5)')
    .filter((row) => row.integrity_check !== 'ok')
    .map((row) => inGames(`SQLite reports "${row.integrity_check.replace(/\s+/g, ' ')}"`));
}

/** The runs of details and of texts must follow each other without a gap. */
function coverageDamage(connection: Connection): Damage[] {
  const damage: Damage[] = [];
  if (connection.number('SELECT sum(count) FROM details') !== connection.games) {
    damage.push(inGames('the details of some games are missing'));
  }
  const gaps = connection.all<{ pool: string }>(
    'SELECT pool FROM texts GROUP BY pool HAVING max(first + count) != sum(count) + 1',
  );
  return damage.concat(gaps.map(({ pool }) => inGames(`some "${pool}" texts are missing`)));
}

function blockDamage(connection: Connection, block: number): Damage[] {
  return PARTS.filter((part) => !tryReadPart(connection, block, part)).map((part) => ({
    cause: `${describePart(connection, block, part)} cannot be read`,
    inIndex: isIndexPart(part),
  }));
}

function rowDamage(connection: Connection, table: string, row: number): Damage[] {
  const stored = connection.get<Stored>(`SELECT checksum, data FROM ${table} WHERE rowid = ?`, row);
  return !stored || isIntact(stored) ? [] : [inGames(`row ${row} of the ${table} cannot be read`)];
}
