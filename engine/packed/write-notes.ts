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

function writeColumns(rows: Uint32Array, count: number, isWide: boolean, part: PartBuilder, at: number): void {
  const { words } = part;
  for (let column = 0, cell = 0; column < NOTE_COLUMNS; column++) {
    for (let from = column; from < count * NOTE_COLUMNS; from += NOTE_COLUMNS, cell++) {
      if (isWide) part.setLong(at + cell * 2, rows[from]);
      else words[at + cell] = rows[from];
    }
  }
}

/** `positions` gives the position of each node, unless the two are the same. */
export function writeNotes(tree: FlatTree, positions: Uint32Array | undefined, part: PartBuilder): void {
  const { noteCount, templateCount, templateEnds, templateText } = tree;
  if (noteCount === 0) return;
  const { rows, templates }: Ordered =
    !positions && isInOrder(tree) ? { rows: tree.notes } : sortNotes(tree, positions);
  let bits = 0;
  for (let cell = 0; cell < noteCount * NOTE_COLUMNS; cell++) bits |= rows[cell];
  const width = bits >>> 16 === 0 ? 2 : 4;
  const endsAt = Notes.columns + noteCount * NOTE_COLUMNS * width;
  const textAt = endsAt + templateCount * 4;
  const size = textAt + (templateCount > 0 ? templateEnds[templateCount - 1] : 0);
  const at = part.extend(Math.ceil(size / 4) * 2);
  part.setLong(at + Notes.count / 2, noteCount);
  part.setLong(at + Notes.templates / 2, templateCount);
  part.setLong(at + Notes.width / 2, width);
  writeColumns(rows, noteCount, width === 4, part, at + Notes.columns / 2);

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
