import { evalOfCell, formatNumber } from './comment-numbers.ts';
import { Feature, Mark, NOTE_COLUMNS, NoteColumn, NoteKind, Notes, Placeholder } from './layout.ts';
import { piecesOf, type Pieces } from './template-pieces.ts';

type Cells = Uint16Array | Uint32Array;

const NO_NOTES = new Uint16Array([0, 0, 0, 0, 2, 0]);

/** Reads one game's words of `notes` in place. */
export class GameNotes {
  /** With a header, even if there are no notes. */
  readonly words: Uint16Array;
  readonly count: number;
  /** Column after column. */
  readonly cells: Cells;
  private readonly ends: Uint32Array;
  /** The templates' texts. */
  private readonly bytes: Uint8Array;
  private readonly split: Pieces[] = [];

  constructor(words: Uint16Array) {
    this.words = words.length > 0 ? words : NO_NOTES;
    const { buffer, byteOffset } = this.words;
    const header = new Uint32Array(buffer, byteOffset, Notes.columns / 4);
    this.count = header[Notes.count / 4];
    const columnsAt = byteOffset + Notes.columns;
    const length = this.count * NOTE_COLUMNS;
    this.cells =
      header[Notes.width / 4] === 2
        ? new Uint16Array(buffer, columnsAt, length)
        : new Uint32Array(buffer, columnsAt, length);
    this.ends = new Uint32Array(buffer, columnsAt + this.cells.byteLength, header[Notes.templates / 4]);
    this.bytes = new Uint8Array(buffer, this.ends.byteOffset + this.ends.byteLength, this.startOf(this.ends.length));
  }

  get templateCount(): number {
    return this.ends.length;
  }

  cell(column: number, note: number): number {
    return this.cells[column * this.count + note];
  }

  kind(note: number): number {
    return this.cell(NoteColumn.mark, note) & Mark.kind;
  }

  /** A NAG, or the number of a comment's template. */
  subject(note: number): number {
    return this.cell(NoteColumn.mark, note) >>> Mark.shift;
  }

  /** A view. Comments whose templates have equal bytes, and whose cells are equal, have equal text in any game. */
  template(number: number): Buffer {
    const start = this.startOf(number);
    return Buffer.from(this.bytes.buffer, this.bytes.byteOffset + start, this.ends[number] - start);
  }

  pieces(template: number): Pieces {
    return (this.split[template] ??= piecesOf(this.bytes, this.startOf(template), this.ends[template]));
  }

  text(note: number): string {
    let text = '';
    for (const piece of this.pieces(this.subject(note))) {
      text += typeof piece === 'string' ? piece : this.numberText(piece, note);
    }
    return text;
  }

  /** The bytes of the comments, less those of their numbers. */
  templateBytesUsed(): number {
    let bytes = 0;
    for (let note = 0; note < this.count; note++) {
      if (this.kind(note) !== NoteKind.nag) bytes += this.ends[this.subject(note)] - this.startOf(this.subject(note));
    }
    return bytes;
  }

  /** Whether any comment stands elsewhere than right after its move. */
  hasLooseComments(): boolean {
    for (let note = 0; note < this.count; note++) {
      if (this.kind(note) === NoteKind.commentBefore || this.kind(note) === NoteKind.commentAfter) return true;
    }
    return false;
  }

  /** Those after the move that led to the position. */
  comments(position: number): string[] {
    return this.notesAt(position, NoteKind.comment).map((note) => this.text(note));
  }

  commentsBefore(position: number): string[] {
    return this.notesAt(position, NoteKind.commentBefore).map((note) => this.text(note));
  }

  commentsAfter(position: number): string[] {
    return this.notesAt(position, NoteKind.commentAfter).map((note) => this.text(note));
  }

  nags(position: number): number[] {
    return this.notesAt(position, NoteKind.nag).map((note) => this.subject(note));
  }

  /** In whole seconds. */
  clock(position: number): number | undefined {
    return this.firstCell(position, Mark.hasClock, NoteColumn.clock);
  }

  /** In centipawns, from White's side. */
  evaluation(position: number): number | undefined {
    const cell = this.firstCell(position, Mark.hasEval, NoteColumn.eval);
    return cell === undefined ? undefined : evalOfCell(cell);
  }

  /** The first note of this position or a later one. */
  firstFrom(position: number): number {
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.cell(NoteColumn.position, middle) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private startOf(template: number): number {
    return template === 0 ? 0 : this.ends[template - 1];
  }

  private numberText(placeholder: number, note: number): string {
    const column = placeholder === Placeholder.clock ? NoteColumn.clock : NoteColumn.eval;
    return formatNumber(placeholder, this.cell(column, note));
  }

  private firstCell(position: number, flag: number, column: number): number | undefined {
    const note = this.notesAt(position, NoteKind.comment).find((each) => this.cell(NoteColumn.mark, each) & flag);
    return note === undefined ? undefined : this.cell(column, note);
  }

  private notesAt(position: number, kind: number): number[] {
    const notes: number[] = [];
    for (
      let note = this.firstFrom(position);
      note < this.count && this.cell(NoteColumn.position, note) === position;
      note++
    ) {
      if (this.kind(note) === kind) notes.push(note);
    }
    return notes;
  }
}

/** The bits of Feature that a game's words of `notes` decide. */
export function notedFeatures(words: Uint16Array): number {
  if (words.length === 0) return 0;
  const count = words[Notes.count / 2] + words[Notes.count / 2 + 1] * 0x10000;
  const step = words[Notes.width / 2] >> 1;
  const first = Notes.columns / 2 + NoteColumn.mark * count * step;
  let kinds = 0;
  for (let at = first; at < first + count * step; at += step) kinds |= 1 << (words[at] & Mark.kind);
  const nags = 1 << NoteKind.nag;
  return (kinds & nags ? Feature.nags : 0) | (kinds & ~nags ? Feature.comments : 0);
}
