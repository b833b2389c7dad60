import { blockOf, slotOf } from '../blocks.ts';
import type { Column } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';

/** Gives a game's value in each column. */
export type Facts = (column: Column) => number;

type BlockColumns = Partial<Record<Column, ArrayLike<number>>>;

/** About all that three million online games are compared by. */
const BUDGET_BYTES = 100_000_000;

/** Reads the columns of stored games as they are asked for. Few games have a copy, so most are never read. */
export class StoredFacts {
  private readonly reader: LibraryReader;
  private readonly blocks = new Map<number, { columns: BlockColumns; bytes: number }>();
  private bytes = 0;

  constructor(reader: LibraryReader) {
    this.reader = reader;
  }

  of(id: number): Facts {
    const block = blockOf(id);
    const slot = slotOf(id);
    let entry = this.blocks.get(block);
    if (!entry) {
      for (const old of this.blocks.keys()) {
        if (this.bytes <= BUDGET_BYTES) break;
        this.forget(old);
      }
      this.blocks.set(block, (entry = { columns: {}, bytes: 0 }));
    }
    return (column) => {
      if (!entry.columns[column]) {
        const values = (entry.columns[column] = this.reader.blockColumn(block, column));
        entry.bytes += values.byteLength;
        if (this.blocks.get(block) === entry) this.bytes += values.byteLength;
      }
      return entry.columns[column][slot];
    };
  }

  forget(block: number): void {
    this.bytes -= this.blocks.get(block)?.bytes ?? 0;
    this.blocks.delete(block);
  }
}
