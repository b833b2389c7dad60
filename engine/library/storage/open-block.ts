import { Part } from '../../packed/part.ts';
import { isTagColumn, type BlockColumn, type TagColumn } from '../columns.ts';
import type { StoredGame } from '../records/stored-game.ts';
import { OtherTags } from './other-tags.ts';
import { ANNOTATION_PARTS, type AnnotationPart, type Span } from './parts.ts';
import type { Store } from './store.ts';

/** Gives a tag's value by slot. */
type TagReader = [name: string, value: (slot: number) => string | undefined];

function holds<Piece extends Span>(span: Piece | undefined, slot: number): span is Piece {
  return span !== undefined && slot >= span.first && slot < span.end;
}

/** Puts the games of one block back together, reading only the parts that they need. */
export class OpenBlock {
  private readonly store: Store;
  private readonly block: number;
  private lines?: Part;
  private layouts?: BlockColumn;
  private others?: OtherTags;
  private readonly columns: Partial<Record<TagColumn, BlockColumn>> = {};
  /** By layout. */
  private readonly readers = new Map<number, TagReader[]>();
  /** The piece of each part that was used last. */
  private readonly pieces: Partial<Record<AnnotationPart, Span & { words: Part }>> = {};

  constructor(store: Store, block: number) {
    this.store = store;
    this.block = block;
  }

  otherTags(): OtherTags {
    return (this.others ??= new OtherTags(this.store.part(this.block, 'tags')));
  }

  game(slot: number): StoredGame {
    const { store, block, pieces } = this;
    this.lines ??= new Part(store.part(block, 'lines'));
    for (const part of ANNOTATION_PARTS) {
      if (holds(pieces[part], slot)) continue;
      const span = store.spans(block, part).find((candidate) => holds(candidate, slot));
      if (!span) throw store.unreadable(block, part);
      pieces[part] = { ...span, words: store.piece(block, part, span) };
    }
    const layout = (this.layouts ??= store.column(block, 'layout'))[slot];
    if (!this.readers.has(layout)) {
      const names = JSON.parse(store.pool('layout').text(layout)) as string[];
      this.readers.set(
        layout,
        names.map((name) => this.readerOf(name)),
      );
    }
    const game = this.gameAtHand(slot);
    if (!game) throw store.unreadable(block, 'tags');
    return game;
  }

  /** Undefined unless all the parts that it takes have been read. */
  gameAtHand(slot: number): StoredGame | undefined {
    const { branches, notes } = this.pieces;
    const readers = this.layouts && this.readers.get(this.layouts[slot]);
    if (!this.lines || !readers || !holds(branches, slot) || !holds(notes, slot)) return undefined;
    const tags = new Map<string, string>();
    for (const [name, valueOf] of readers) {
      const value = valueOf(slot);
      if (value === undefined) return undefined;
      tags.set(name, value);
    }
    return {
      tags,
      lines: this.lines.of(slot),
      branches: branches.words.of(slot - branches.first),
      notes: notes.words.of(slot - notes.first),
    };
  }

  private readerOf(name: string): TagReader {
    if (!isTagColumn(name)) {
      const others = this.otherTags();
      return [name, (slot) => others.value(slot, name)];
    }
    const ids = (this.columns[name] ??= this.store.column(this.block, name));
    const pool = this.store.pool(name);
    return [name, (slot) => pool.text(ids[slot])];
  }
}
