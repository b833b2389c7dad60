import { BLOCK_GAMES } from '../blocks.ts';
import { parseJson } from '../storage/compression.ts';
import type { Entry, ListName, Origin } from '../storage/contents.ts';
import { checksumOf, type Row, type Rows } from '../storage/rows.ts';
import { emptyState, entryOf, RowName, Store, type BlockHeader } from '../storage/store.ts';
import type { FoundRow } from './found-rows.ts';
import { countIn, isUsable, linesOf, type Remains } from './remains.ts';

export const isFormat2Row = (keys: FoundRow['keys']): keys is [string, number] =>
  keys.length === 2 && typeof keys[0] === 'string' && typeof keys[1] === 'number';

const keyOf = ({ keys }: FoundRow): number => keys[1] as number;
const asRow = (found: FoundRow, key = keyOf(found)): Row => ({ key, checksum: found.checksum, data: found.data() });

class FoundRows implements Rows {
  readonly damaged: FoundRow[];
  private readonly byName: Map<unknown, FoundRow[]>;
  private readonly byKey: Map<number, FoundRow[]>;
  private readonly sought = new Map<string, FoundRow | undefined>();

  constructor(rows: FoundRow[]) {
    const usable = rows.filter(isUsable).sort((a, b) => keyOf(a) - keyOf(b));
    this.damaged = rows.filter((row) => !isUsable(row));
    this.byName = Map.groupBy(usable, ({ keys }) => keys[0]);
    this.byKey = Map.groupBy(usable, keyOf);
  }

  /** It may be the name or the key of a damaged row that is wrong. */
  find(name: string, key: number): FoundRow | undefined {
    const id = `${key} ${name}`;
    if (!this.sought.has(id)) {
      const isStray = (row: FoundRow): boolean =>
        (row.keys[0] === name || keyOf(row) === key) && checksumOf(name, key, row.data()) === row.checksum;
      this.sought.set(id, this.withKey(key).find(({ keys }) => keys[0] === name) ?? this.damaged.find(isStray));
    }
    return this.sought.get(id);
  }

  named(name: string): FoundRow[] {
    return this.byName.get(name) ?? [];
  }

  withKey(key: number): FoundRow[] {
    return this.byKey.get(key) ?? [];
  }

  get(name: string, key: number): Row | undefined {
    const found = this.find(name, key);
    return found && asRow(found, key);
  }

  floor(name: string, key: number): Row | undefined {
    const found = this.named(name).findLast((row) => keyOf(row) <= key);
    return found && asRow(found);
  }

  all(name: string): Row[] {
    return [...new Map(this.named(name).map((row) => [keyOf(row), asRow(row)])).values()];
  }

  stampOf(): undefined {
    return undefined;
  }
}

/** A store that does without the rows that only vouch for others. */
export class Format2Remains extends Store implements Remains {
  readonly isCountKnown: boolean;
  private readonly found: FoundRows;
  private readonly foundHeaders = new Map<number, BlockHeader>();

  constructor(origin: Origin, rows: FoundRow[]) {
    const found = new FoundRows(rows);
    super(origin, found);
    this.found = found;
    const state = found.get(RowName.state, 0);
    const last = found.named('lines').at(-1);
    const games = last ? keyOf(last) * BLOCK_GAMES + countIn(last) : 0;
    this.isCountKnown = state !== undefined;
    this.state = state ? parseJson(state.data) : { ...emptyState({ revision: 0, stamp: 0 }), games };
  }

  override header(block: number): BlockHeader {
    let header = this.foundHeaders.get(block);
    if (!header) {
      const row = this.found.get(RowName.header, block);
      const parts = Object.fromEntries(this.found.withKey(block).map(({ keys, checksum }) => [keys[0], checksum]));
      header = row ? parseJson<BlockHeader>(row.data) : { revision: 0, parts, editions: {} };
      this.foundHeaders.set(block, header);
    }
    return header;
  }

  override tryPart(block: number, name: string): Uint8Array | undefined {
    const whole = super.tryPart(block, name);
    if (whole || name !== 'lines') return whole;
    const damaged = this.found.damaged.find((row) => row.keys[0] === name && keyOf(row) === block);
    return damaged && linesOf(damaged, this.gamesIn(block));
  }

  hasWholeLines(block: number): boolean {
    return this.found.find('lines', block)?.condition === 'whole';
  }

  keyColumn(block: number, half: 'keyLow' | 'keyHigh'): ArrayLike<number> {
    return this.column(block, half);
  }

  list(name: ListName): { entries: Entry[]; isShort: boolean } {
    const rows = this.found.all(RowName.list(name));
    const digest = rows.reduce((sum, { checksum }) => sum ^ checksum, 0);
    const isShort = this.isCountKnown && digest !== (this.state.lists[name]?.digest ?? 0);
    return { entries: rows.map(entryOf), isShort };
  }
}
