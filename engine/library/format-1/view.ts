// Shows a library of format 1 in today's terms, for one that cannot be migrated. Unlike the decoder, this follows today's.
import { Feature, FEATURES, FOOTPRINT_BYTES } from '../../packed/layout.ts';
import { PartBuilder } from '../../packed/part.ts';
import { blockCount, firstIdOf } from '../blocks.ts';
import { POOL_OF, TAG_COLUMNS, type BlockColumn, type Column, type PoolName } from '../columns.ts';
import { Recent } from '../recent.ts';
import type { StoredGame } from '../records/stored-game.ts';
import { Contents, type Entry, type ListName, type Mark, type Origin } from '../storage/contents.ts';
import { OtherTags, OtherTagsBuilder } from '../storage/other-tags.ts';
import type { AnnotationPart } from '../storage/parts.ts';
import type { TextRun } from '../storage/text-pool.ts';
import { COLUMNS, Format1Decoder } from './decoder.ts';
import type { Format1Rows } from './rows.ts';

/** The tags that have a column today and had none then. */
const LATER_TAGS = TAG_COLUMNS.filter((tag) => !COLUMNS.includes(tag));

/** Their columns by id, and by pool the ids of the texts that follow the stored ones. */
interface LaterTags {
  columns: Map<string, Uint32Array>;
  texts: Map<PoolName, Map<string, number>>;
}

export class Format1View extends Contents {
  readonly format = 1;
  private readonly rows: Format1Rows;
  private mark?: Mark;
  private decoder: Format1Decoder;
  private later?: LaterTags;
  private readonly tags = new Recent<number, OtherTags>(8);
  private readonly packed = new Recent<number, StoredGame[]>(1);

  constructor(origin: Origin, rows: Format1Rows) {
    super(origin);
    this.rows = rows;
    this.decoder = new Format1Decoder(origin, rows, 0);
  }

  get games(): number {
    return this.decoder.games;
  }

  /** The time of the last commit stands in for a stamp. */
  load(): Mark {
    const state = this.rows.state();
    if (!state || !Number.isInteger(state.games)) throw this.origin.damaged('its count of games is missing');
    if (!this.mark) {
      this.decoder = new Format1Decoder(this.origin, this.rows, state.games);
      if (this.decoder.isCountContradicted()) throw this.origin.damaged('its count of games is wrong');
    }
    return (this.mark = { revision: Number(state.revision) >>> 0, stamp: Number(state.seal) || 0 });
  }

  /** Format 1 has no history, so any change counts as a replacement. */
  hasPassed({ revision, stamp }: Mark): boolean {
    return revision === this.mark?.revision && stamp === this.mark.stamp;
  }

  blockRevisions(): Uint32Array {
    const revisions = this.rows.blockRevisions();
    if (revisions.length !== blockCount(this.games)) {
      throw this.origin.damaged('its list of blocks does not match its count of games');
    }
    return Uint32Array.from(revisions, (revision) => revision || 1);
  }

  part(block: number, part: 'lines' | 'footprints'): Uint8Array {
    const bytes = this.decoder.part(block, part);
    // A comment that opens a variation did not count as one then.
    for (let at = FEATURES + 1; part === 'footprints' && at < bytes.length; at += FOOTPRINT_BYTES) {
      if (bytes[at] & (Feature.variations >> 8)) bytes[at] |= Feature.comments >> 8;
    }
    return bytes;
  }

  hasCurrent(): boolean {
    return false;
  }

  otherTags(block: number): OtherTags {
    const rows = (): string[][] => this.idsIn(block).map((id) => this.decoder.otherTags(id));
    return this.tags.get(block, () => new OtherTags(new OtherTagsBuilder().addRows(rows()).finish()));
  }

  game(id: number): StoredGame {
    return this.decoder.game(id);
  }

  annotations(block: number, part: AnnotationPart): Uint8Array | undefined {
    if (this.storedColumn(block, 'notesLow').every((hash) => hash === 0)) return undefined;
    const builder = new PartBuilder();
    for (const game of this.packed.get(block, () => this.idsIn(block).map((id) => this.game(id)))) {
      builder.append(game[part]);
      builder.endGame();
    }
    return builder.finish();
  }

  textCount(pool: PoolName): number {
    const isExtended = LATER_TAGS.some((tag) => POOL_OF[tag] === pool);
    return this.decoder.textCount(pool) + (isExtended ? (this.laterTags().texts.get(pool)?.size ?? 0) : 0);
  }

  textRun(pool: PoolName, id: number): TextRun {
    const first = this.decoder.textCount(pool);
    if (id < first || id >= this.textCount(pool)) return this.decoder.textRun(pool, id);
    const texts = [...(this.laterTags().texts.get(pool)?.keys() ?? [])];
    return { first, count: texts.length, json: Buffer.from(JSON.stringify(texts)) };
  }

  entries<Head>(list: ListName): Entry<Head>[] {
    return list === 'deletions' || list === 'collections' ? (this.decoder.entries(list) as Entry<Head>[]) : [];
  }

  blockTests(block: number): (() => unknown)[] {
    const { decoder } = this;
    return [
      ...['lines', 'footprints'].map((part) => () => decoder.part(block, part)),
      ...COLUMNS.map((column) => () => decoder.column(block, column)),
      () => this.idsIn(block).forEach((id) => decoder.details(id)),
    ];
  }

  protected storedColumn(block: number, column: Column): BlockColumn {
    if (COLUMNS.includes(column)) return this.decoder.column(block, column);
    const [first, count] = [firstIdOf(block), this.gamesIn(block)];
    const whole = LATER_TAGS.some((tag) => tag === column) ? this.laterTags().columns.get(column) : undefined;
    return whole?.subarray(first, first + count) ?? new Uint8Array(count);
  }

  private idsIn(block: number): number[] {
    return Array.from({ length: this.gamesIn(block) }, (_, slot) => firstIdOf(block) + slot);
  }

  /** Numbered in the order of the games, so that every thread arrives at the same ids. */
  private laterTags(): LaterTags {
    if (this.later) return this.later;
    const { decoder, games } = this;
    const later: LaterTags = { columns: new Map(), texts: new Map() };
    for (let id = 1; id <= games; id++) {
      const layout = decoder.layoutOf(id);
      let others: string[] | undefined;
      for (const tag of LATER_TAGS) {
        if (!layout.includes(tag)) continue;
        others ??= decoder.otherTags(id);
        const text = others[others.findIndex((name, at) => at % 2 === 0 && name === tag) + 1];
        const known = later.texts.get(POOL_OF[tag]) ?? new Map<string, number>();
        if (!known.has(text))
          later.texts.set(POOL_OF[tag], known.set(text, decoder.textCount(POOL_OF[tag]) + known.size));
        const column = later.columns.get(tag) ?? new Uint32Array(games + 1);
        later.columns.set(tag, column);
        column[id] = known.get(text) as number;
      }
    }
    return (this.later = later);
  }
}
