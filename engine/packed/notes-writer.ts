import { findClock, findEval, type FoundNumber } from './comment-numbers.ts';
import { Mark, NOTE_COLUMNS, NoteKind, Notes } from './layout.ts';
import type { PartBuilder } from './part.ts';

/** A character for each byte of the text's UTF-8. */
const asBytes = (text: string): string => (/[^\0-\x7f]/.test(text) ? Buffer.from(text).toString('latin1') : text);

function withPlaceholder(text: string, number: FoundNumber | undefined): string {
  if (!number?.placeholder) return text;
  return text.slice(0, number.start) + String.fromCharCode(number.placeholder) + text.slice(number.end);
}

/** Takes one game's notes in their stored order. */
export class NotesWriter {
  /** A row of cells for each note. */
  private readonly cells: number[] = [];
  private readonly templates = new Map<string, number>();

  addNag(position: number, nag: number): void {
    this.cells.push(position, (nag << Mark.shift) | NoteKind.nag, 0, 0);
  }

  addComment(position: number, kind: number, comment: string): void {
    const text = asBytes(comment);
    const clock = findClock(text);
    const timed = withPlaceholder(text, clock);
    const score = findEval(timed);
    const template = withPlaceholder(timed, score);
    let number = this.templates.get(template);
    if (number === undefined) this.templates.set(template, (number = this.templates.size));
    const flags = (clock ? Mark.hasClock : 0) | (score ? Mark.hasEval : 0);
    this.cells.push(position, (number << Mark.shift) | flags | kind, clock?.cell ?? 0, score?.cell ?? 0);
  }

  writeTo(part: PartBuilder): void {
    const { cells, templates } = this;
    const count = cells.length / NOTE_COLUMNS;
    if (count === 0) return;
    const width = cells.every((cell) => cell >>> 16 === 0) ? 2 : 4;
    const texts = [...templates.keys()];
    const text = texts.join('');
    const endsAt = Notes.columns + cells.length * width;
    const textAt = endsAt + texts.length * 4;
    const size = (textAt + text.length + 3) & ~3;
    const at = part.extend(size / 2) * 2;
    const { buffer } = part.words;
    new Uint32Array(buffer, at, Notes.columns / 4).set([count, texts.length, width]);
    const columns = new (width === 2 ? Uint16Array : Uint32Array)(buffer, at + Notes.columns, cells.length);
    for (let cell = 0; cell < cells.length; cell++) {
      columns[(cell % NOTE_COLUMNS) * count + Math.floor(cell / NOTE_COLUMNS)] = cells[cell];
    }
    let end = 0;
    new Uint32Array(buffer, at + endsAt, texts.length).set(texts.map(({ length }) => (end += length)));
    Buffer.from(buffer, at + textAt, text.length).write(text, 'latin1');
  }
}
