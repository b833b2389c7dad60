import type { FlatTree } from './flat-tree.ts';
import { Mark, NOTE_COLUMNS, NoteColumn, NoteKind, Notes } from './layout.ts';
import type { PartBuilder } from './part.ts';

/** Both the notes and their templates are put in their stored order. */
interface Ordered {
  rows: Uint32Array;
  /** The tree's numbers of the templates. Undefined if those stay. */
  templates?: number[];
}

function isInOrder({ notes, noteCount }: FlatTree): boolean {
  let lastKey = 0;
  let templates = 0;
  for (let at = 0; at < noteCount * NOTE_COLUMNS; at += NOTE_COLUMNS) {
    const mark = notes[at + NoteColumn.mark];
    const key = notes[at + NoteColumn.position] * 4 + (mark & Mark.kind);
    if (key < lastKey) return false;
    lastKey = key;
    if ((mark & Mark.kind) === NoteKind.nag || mark >>> Mark.shift < templates) continue;
    if (mark >>> Mark.shift > templates++) return false;
  }
  return true;
}

let sortedRows = new Uint32Array(0);

function sortNotes({ notes, noteCount }: FlatTree, positions?: Uint32Array): Ordered {
  const positionOf = (note: number): number => {
    const node = notes[note * NOTE_COLUMNS + NoteColumn.position];
    return positions ? positions[node] : node;
  };
  // Plain numbers sort fastest, so each key ends in its note's number.
  const keys = new Float64Array(noteCount);
  for (let note = 0; note < noteCount; note++) {
    keys[note] = (positionOf(note) * 4 + (notes[note * NOTE_COLUMNS + NoteColumn.mark] & Mark.kind)) * noteCount + note;
  }
  keys.sort();
  if (sortedRows.length < noteCount * NOTE_COLUMNS) sortedRows = new Uint32Array(noteCount * NOTE_COLUMNS * 2);
  const rows = sortedRows;
  const templates: number[] = [];
  const renumbered: number[] = [];
  for (let index = 0; index < noteCount; index++) {
    const note = keys[index] % noteCount;
    const at = index * NOTE_COLUMNS;
    for (let column = 0; column < NOTE_COLUMNS; column++) rows[at + column] = notes[note * NOTE_COLUMNS + column];
    rows[at + NoteColumn.position] = positionOf(note);
    const mark = rows[at + NoteColumn.mark];
    if ((mark & Mark.kind) === NoteKind.nag) continue;
    const old = mark >>> Mark.shift;
    renumbered[old] ??= templates.push(old) - 1;
    rows[at + NoteColumn.mark] = (renumbered[old] << Mark.shift) | (mark ^ (old << Mark.shift));
  }
  return { rows, templates };
}

function isNarrow(rows: Uint32Array, count: number): boolean {
  let bits = 0;
  for (let at = 0; at < count * NOTE_COLUMNS; at += NOTE_COLUMNS)
    bits |= rows[at] | rows[at + 1] | rows[at + 2] | rows[at + 3];
  return bits >>> 16 === 0;
}

function writeNarrowColumns(rows: Uint32Array, count: number, words: Uint16Array, first: number): void {
  for (let at = first, from = 0; at < first + count; at++, from += NOTE_COLUMNS) {
    words[at] = rows[from];
    words[at + count] = rows[from + 1];
    words[at + count * 2] = rows[from + 2];
    words[at + count * 3] = rows[from + 3];
  }
}

function writeWideColumns(rows: Uint32Array, count: number, part: PartBuilder, first: number): void {
  for (let cell = 0; cell < count * NOTE_COLUMNS; cell++) {
    part.setLong(first + cell * 2, rows[(cell % count) * NOTE_COLUMNS + Math.floor(cell / count)]);
  }
}

/** `positions` gives the position of each node, unless the two are the same. */
export function writeNotes(tree: FlatTree, positions: Uint32Array | undefined, part: PartBuilder): void {
  const { noteCount, templateCount, templateEnds, templateText } = tree;
  if (noteCount === 0) return;
  const { rows, templates }: Ordered =
    !positions && isInOrder(tree) ? { rows: tree.notes } : sortNotes(tree, positions);
  const width = isNarrow(rows, noteCount) ? 2 : 4;
  const endsAt = Notes.columns + noteCount * NOTE_COLUMNS * width;
  const textAt = endsAt + templateCount * 4;
  const size = textAt + (templateCount > 0 ? templateEnds[templateCount - 1] : 0);
  const at = part.extend(Math.ceil(size / 4) * 2);
  part.setLong(at + Notes.count / 2, noteCount);
  part.setLong(at + Notes.templates / 2, templateCount);
  part.setLong(at + Notes.width / 2, width);
  if (width === 2) writeNarrowColumns(rows, noteCount, part.words, at + Notes.columns / 2);
  else writeWideColumns(rows, noteCount, part, at + Notes.columns / 2);

  const { bytes } = part;
  const text = at * 2 + textAt;
  for (let number = 0, end = 0; number < templateCount; number++) {
    const old = templates ? templates[number] : number;
    for (let from = old > 0 ? templateEnds[old - 1] : 0; from < templateEnds[old]; from++) {
      bytes[text + end++] = templateText[from];
    }
    part.setLong(at + endsAt / 2 + number * 2, end);
  }
}
