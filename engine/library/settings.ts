import { UserError } from '../user-error.ts';
import type { Connection } from './storage/connection.ts';
import type { Transactions } from './storage/transactions.ts';

const MOST_CHARACTERS = 4_000_000;

/** They are all in one entry. */
const ENTRY = 1;

/** Small JSON values that belong with a library, such as its accounts and the spellings of its players. */
export class Settings {
  private readonly connection: Connection;
  private readonly transactions: Transactions;

  constructor(connection: Connection, transactions: Transactions) {
    this.connection = connection;
    this.transactions = transactions;
  }

  /** A new copy each time. */
  get(key: string): unknown {
    return this.all().get(key);
  }

  /** `undefined` removes the key. */
  set(key: string, value: unknown): void {
    this.update(key, () => value);
  }

  /** Reads and writes in one transaction, so that another process's change in between is not lost. */
  update(key: string, change: (value: unknown) => unknown): void {
    this.transactions.write((writer) => {
      const values = this.all();
      const before = JSON.stringify(values.get(key));
      const value = change(values.get(key));
      const after = JSON.stringify(value) as string | undefined;
      if (after === before) return;
      if (after === undefined) values.delete(key);
      else if (after.length <= MOST_CHARACTERS) values.set(key, value);
      else
        throw new UserError(`The library's "${key}" would take more than ${MOST_CHARACTERS / 1e6} million characters.`);
      writer.putEntry('settings', ENTRY, [...values]);
    });
  }

  private all(): Map<string, unknown> {
    const { connection } = this;
    return new Map(connection.read(() => connection.contents.entry<[string, unknown][]>('settings', ENTRY))?.head);
  }
}
