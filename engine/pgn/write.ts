import { parseFen } from '../chess/fen.ts';
import type { Game, MoveNode } from '../chess/game.ts';
import { isNullMove } from '../chess/move.ts';
import { NoteColumn, NoteKind } from '../packed/layout.ts';
import { GameNotes } from '../packed/notes.ts';
import { Movetext } from './fast/movetext.ts';
import { tidyComment } from './lenient/build-tree.ts';
import { QUOTED_TAG_REACH } from './lenient/layout.ts';
import { resultOf, writeTags } from './write-tags.ts';

const isUnusual = (comment: string): boolean => /[^ -\uffff]|[{}\\"“”„]| {2}|Event/.test(comment);

/** Programs disagree about braces inside a comment, and few read one after `;`, so they become round brackets. */
function writeUnusualComment(out: Movetext, comment: string): void {
  const text = tidyComment(comment).replaceAll('{', '(').replaceAll('}', ')');
  // In a long comment a tag after a result would pass for the next game.
  const pieces = text.length > QUOTED_TAG_REACH / 4 ? text.split(/(?<=1-0|0-1|1\/2|\*) ?(?=\[)/) : [text];
  for (const piece of pieces) out.text(piece.endsWith('\\') ? `{${piece} }` : `{${piece}}`, true);
}

function writeComments(out: Movetext, comments: string[] | undefined): boolean {
  if (!comments) return false;
  for (const comment of comments) {
    if (isUnusual(comment)) writeUnusualComment(out, comment);
    else out.text(`{${comment}}`, true);
  }
  return comments.length > 0;
}

function writeNags(out: Movetext, nags: number[] | undefined): void {
  if (nags) for (const nag of nags) out.text(`$${nag}`);
}

/** Writes the line that starts with one of `siblings`. The first of them is followed by the others, as variations. */
function writeLine(out: Movetext, siblings: MoveNode[], index: number, firstPly: number): void {
  let numbered = true;
  for (let nodes = siblings, chosen = index, ply = firstPly; nodes.length > 0; ply++, chosen = 0) {
    const { move, children, comments, commentsBefore, commentsAfter, nags } = nodes[chosen];
    const before = chosen === 0 && nodes.length > 1 ? out.saveBoard() : undefined;
    if (writeComments(out, commentsBefore)) numbered = true;
    out.move(move, ply, numbered, children.length > 0 && !isNullMove(children[0].move));
    writeNags(out, nags);
    numbered = writeComments(out, comments);
    if (before) {
      const after = out.saveBoard();
      for (let other = 1; other < nodes.length; other++) {
        out.restoreBoard(before);
        out.openVariation();
        writeLine(out, nodes, other, ply);
        out.closeVariation();
      }
      out.restoreBoard(after);
      numbered = true;
    }
    if (writeComments(out, commentsAfter)) numbered = true;
    nodes = children;
  }
}

function finish(tags: Map<string, string>, out: Movetext): string {
  out.text(resultOf(tags));
  return `${writeTags(tags)}\n${out.toString()}\n\n`;
}

function begin(tags: Map<string, string>, comments?: string[], nags?: number[]): { out: Movetext; firstPly: number } {
  const fen = tags.get('FEN');
  const start = fen === undefined ? undefined : parseFen(fen);
  const out = new Movetext(start);
  writeComments(out, comments);
  // Other programs take a NAG before the first move for the end of the game.
  writeComments(
    out,
    nags?.map((nag) => `$${nag}`),
  );
  return { out, firstPly: start ? (start.fullmoveNumber - 1) * 2 + start.turn : 0 };
}

/** The game in export form, with all of the seven standard tags, and a blank line after it. */
export function writeGame({ tags, root }: Game): string {
  const { out, firstPly } = begin(tags, root.comments, root.nags);
  writeLine(out, root.children, 0, firstPly);
  return finish(tags, out);
}

/** Writes the notes of a game without variations in their stored order, which is that of the text. */
class NoteWriter {
  private readonly notes: GameNotes;
  private readonly isUsual: boolean[] = [];
  private next = 0;

  constructor(notes: GameNotes) {
    this.notes = notes;
    while (this.isAt(0)) this.next++;
  }

  /** Says whether it wrote a comment. */
  write(out: Movetext, position: number, kind: number, replacement?: string[]): boolean {
    const { notes } = this;
    const first = this.next;
    for (; this.isAt(position) && notes.kind(this.next) === kind; this.next++) {
      const subject = notes.subject(this.next);
      if (replacement) continue;
      if (kind === NoteKind.nag) writeNags(out, [subject]);
      else if ((this.isUsual[subject] ??= !isUnusual(notes.text(this.next)))) out.storedComment(notes, this.next);
      else writeUnusualComment(out, notes.text(this.next));
    }
    return replacement ? writeComments(out, replacement) : this.next > first;
  }

  private isAt(position: number): boolean {
    return this.next < this.notes.count && this.notes.cell(NoteColumn.position, this.next) === position;
  }
}

/** The same for a packed game without variations, which needs no tree. `comments` replace its own, by position. */
export function writeMainLine(
  tagList: Iterable<[string, string]>,
  moves: Uint16Array,
  notes = new GameNotes(new Uint16Array(0)),
  comments: readonly (string[] | undefined)[] = [],
): string {
  const tags = tagList instanceof Map ? tagList : new Map(tagList);
  const { out, firstPly } = begin(tags, comments[0] ?? notes.comments(0), notes.nags(0));
  const writer = new NoteWriter(notes);
  for (let position = 1, numbered = true; position <= moves.length; position++) {
    if (writer.write(out, position, NoteKind.commentBefore)) numbered = true;
    const isAnswered = position < moves.length && !isNullMove(moves[position]);
    out.move(moves[position - 1], firstPly + position - 1, numbered, isAnswered);
    writer.write(out, position, NoteKind.nag);
    numbered = writer.write(out, position, NoteKind.comment, comments[position]);
    if (writer.write(out, position, NoteKind.commentAfter)) numbered = true;
  }
  return finish(tags, out);
}
