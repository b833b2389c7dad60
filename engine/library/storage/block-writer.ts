import { FOOTPRINT_BYTES } from '../../packed/layout.ts';
import { Part } from '../../packed/part.ts';
import { release } from '../../threads/buffers.ts';
import { blockCount, firstIdOf } from '../blocks.ts';
import { COLUMNS, packColumn } from '../columns.ts';
import type { Records } from '../records/records.ts';
import { compress } from './compression.ts';
import { OtherTagsBuilder } from './other-tags.ts';
import { ANNOTATION_PARTS, pieceName, type AnnotationPart, type Span } from './parts.ts';
import type { StoreWriter } from './store-writer.ts';
import type { Store } from './store.ts';
import { cutStretches, gamesIn, joinStretches, type Stretch } from './stretches.ts';

/** Some games of the records, which go into a block from `slot` on. */
export interface Placement extends Span {
  slot: number;
  records: Records;
}

/** 256 kB, which take well under a millisecond to unpack. */
const PIECE_WORDS = 128 * 1024;

const endOf = ({ slot, first, end }: Placement): number => slot + end - first;

/** Lays games over those of a block, or after them. The placements are in order, and their texts are the library's. */
export function writeBlock(writer: StoreWriter, block: number, placements: Placement[]): void {
  const { store } = writer;
  const isStored = block < blockCount(store.games);
  const before = isStored ? store.gamesIn(block) : 0;
  const count = Math.max(before, endOf(placements[placements.length - 1]));
  const parts = new Map<string, Uint8Array | null>();

  for (const column of COLUMNS) {
    const values = new Uint32Array(count);
    if (isStored) values.set(store.column(block, column));
    for (const { slot, records, first, end } of placements)
      values.set(records.columns[column].subarray(first, end), slot);
    parts.set(column, packColumn(values));
  }

  const rows = isStored ? store.otherTags(block).rows(before) : [];
  const tags = new OtherTagsBuilder();
  for (const { slot, records, first, end } of placements) {
    tags.addRows(rows.slice(tags.count, slot)).addLists(records.tags, first, end);
  }
  parts.set('tags', tags.addRows(rows.slice(tags.count)).finish());

  const lines = isStored ? new Part(store.part(block, 'lines')) : undefined;
  parts.set('lines', joinStretches(overlay('lines', { first: 0, end: count }, lines, placements)));
  for (const part of ANNOTATION_PARTS) {
    const spans = isStored ? store.spans(block, part) : [{ first: 0, end: 0 }];
    for (const span of spans) {
      const wanted = span.end === before ? { first: span.first, end: count } : span;
      for (const [name, bytes] of rewrittenPiece(store, block, part, span, wanted, placements)) parts.set(name, bytes);
    }
  }

  const footprints = new Uint8Array(count * FOOTPRINT_BYTES);
  if (isStored) footprints.set(store.part(block, 'footprints'));
  for (const { slot, records, first, end } of placements) {
    const own = records.scan.footprints.subarray(first * FOOTPRINT_BYTES, end * FOOTPRINT_BYTES);
    footprints.set(own, slot * FOOTPRINT_BYTES);
  }
  parts.set('footprints', footprints);

  writer.putParts(block, firstIdOf(block) + count - 1, parts);
  for (const bytes of parts.values()) if (bytes) release(bytes);
}

/** Where a span's games come from. `old` starts at the span's first slot, and has every game that is not placed. */
function overlay(
  part: 'lines' | AnnotationPart,
  span: Span,
  old: Part | undefined,
  placements: Placement[],
): Stretch[] {
  const stretches: Stretch[] = [];
  let slot = span.first;
  const keepUntil = (end: number): void => {
    if (end > slot) stretches.push({ source: old, first: slot - span.first, end: end - span.first });
  };
  for (const placement of placements) {
    const [from, to] = [Math.max(span.first, placement.slot), Math.min(span.end, endOf(placement))];
    if (from >= to) continue;
    keepUntil(from);
    const [bytes, shift] = [placement.records.scan[part], placement.first - placement.slot];
    stretches.push({ source: bytes && new Part(bytes), first: from + shift, end: to + shift });
    slot = to;
  }
  keepUntil(span.end);
  return stretches;
}

/** The rows that take the place of a stored piece, which now has to cover `wanted`. None if no game is placed in it. */
function* rewrittenPiece(
  store: Store,
  block: number,
  part: AnnotationPart,
  stored: Span,
  wanted: Span,
  placements: Placement[],
): Generator<[string, Uint8Array | null]> {
  if (!placements.some((placement) => placement.slot < wanted.end && endOf(placement) > wanted.first)) return;
  const old = stored.end > 0 ? store.piece(block, part, stored) : undefined;
  if (old) yield [pieceName(part, stored), null];
  let { first } = wanted;
  for (const piece of cutStretches(overlay(part, wanted, old, placements), PIECE_WORDS)) {
    const end = first + gamesIn(piece);
    const bytes = joinStretches(piece);
    yield [pieceName(part, { first, end }), compress(bytes)];
    release(bytes);
    first = end;
  }
}
