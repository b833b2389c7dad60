// Format 1, as Motif 0.1 wrote it. This folder is frozen: nothing in it may follow a change of today's format.
import type { Sql } from '../storage/rows.ts';

/** Only `data` is covered by the checksum, a CRC-32. */
export interface Stored {
  checksum: number;
  data: Uint8Array;
}

/** Consecutive texts of a pool, or the details of consecutive games. */
export interface Run {
  first: number;
  count: number;
  read(): Stored | undefined;
}

export interface ListRow extends Stored {
  id: number;
  /** A deletion's time, or a collection's name. */
  label: number | string;
}

/** Finds rows without testing them. */
export interface Format1Rows {
  state(): { revision: number; games: number; seal: number } | undefined;
  blockRevisions(): number[];
  part(block: number, name: string): Stored | undefined;
  /** In the order in which they are stored. */
  texts(pool: string): Run[];
  details(): Run[];
  list(table: 'deletions' | 'collections'): ListRow[];
}

export function format1RowsIn(sql: Sql): Format1Rows {
  const runs = (table: string, clauses: string, ...parameters: string[]): Run[] =>
    sql
      .all<{ row: number; first: number; count: number }>(
        `SELECT rowid AS row, first, count FROM ${table} ${clauses}`,
        ...parameters,
      )
      .map(({ row, first, count }) => ({
        first,
        count,
        read: () => sql.get(`SELECT * FROM ${table} WHERE rowid = ?`, row),
      }));
  return {
    state: () => sql.get('SELECT revision, games, seal FROM library'),
    blockRevisions: () =>
      sql.all<{ revision: number }>('SELECT revision FROM blocks ORDER BY block').map(({ revision }) => revision),
    // The keys have no checksum, but they stand both in the index and in the row.
    part(block, name) {
      const found = 'SELECT rowid FROM parts WHERE name = ? AND block = ?';
      const row = sql.get<Stored & { block: number; name: string }>(
        `SELECT * FROM parts WHERE rowid = (${found})`,
        name,
        block,
      );
      return row?.block === block && row.name === name ? row : undefined;
    },
    texts: (pool) => runs('texts', 'NOT INDEXED WHERE pool = ?', pool),
    details: () => runs('details', ''),
    list: (table) => sql.all(`SELECT *, ${table === 'deletions' ? 'time' : 'name'} AS label FROM ${table}`),
  };
}
