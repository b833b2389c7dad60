// All of a library lies in rows of one shape, whose checksum covers the name and the key as well as the data. SQLite
// itself does not notice changed bytes.
import { crcOf } from '../crc.ts';

export interface Row {
  key: number;
  checksum: number;
  data: Uint8Array;
}

/** Finds rows without testing them. */
export interface Rows {
  get(name: string, key: number): Row | undefined;
  /** The row with the highest key that is not above `key`. */
  floor(name: string, key: number): Row | undefined;
  /** By key. */
  all(name: string): Row[];
  /** The random number that was drawn for a commit. */
  stampOf(revision: number): number | undefined;
}

export interface Sql {
  get<Result>(sql: string, ...parameters: (string | number)[]): Result | undefined;
  all<Result>(sql: string, ...parameters: (string | number)[]): Result[];
}

/** Where the checksum of a row's data starts from. */
export const seedOf = (name: string, key: number): number => crcOf(`${name}\n${key}\n`);

export const checksumOf = (name: string, key: number, data: Uint8Array): number => crcOf(data, seedOf(name, key));

export function isIntact(name: string, row: Row | undefined): row is Row {
  return row?.data instanceof Uint8Array && checksumOf(name, row.key, row.data) === row.checksum;
}

export function rowsIn(sql: Sql): Rows {
  const select = 'SELECT key, checksum, data FROM parts WHERE name = ?';
  return {
    get(name, key) {
      const row = sql.get<Row>(`${select} AND key = ?`, name, key);
      return row && { ...row, key };
    },
    floor: (name, key) => sql.get(`${select} AND key <= ? ORDER BY key DESC LIMIT 1`, name, key),
    all: (name) => sql.all(`${select} ORDER BY key`, name),
    stampOf: (revision) => sql.get<{ stamp: number }>('SELECT stamp FROM commits WHERE revision = ?', revision)?.stamp,
  };
}
