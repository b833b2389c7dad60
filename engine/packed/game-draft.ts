import { startPosition, type Game } from '../chess/game.ts';
import type { Move } from '../chess/move.ts';
import type { Position } from '../chess/position.ts';
import { templateOf } from './comment-template.ts';
import type { FlatTree } from './flat-tree.ts';
import { Mark, NOTE_COLUMNS, NoteColumn, NoteKind } from './layout.ts';

/** The node of the start position. */
export const ROOT = 0;

function withRoom<T extends Uint8Array | Uint16Array | Uint32Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(length * 2);
  larger.set(array);
  return larger;
}

/**
 * Builds a game's tree without objects. Moves and notes may come in any order that keeps the order of a node's
 * children, and of its notes of one kind. One draft serves game after game.
 */
export class GameDraft implements FlatTree {
  start?: Position;
  moveCount = 0;
  moves = new Uint16Array(0);
  hasBranches = false;
  parents = new Uint32Array(1);
  noteCount = 0;
  notes = new Uint32Array(0);
  templateCount = 0;
  templateEnds = new Uint32Array(0);
  templateText = new Uint8Array(0);
  private readonly templateNumbers = new Map<string, number>();

  /** Starts afresh. A position is given exactly if the game has a FEN tag. */
  begin(start?: Position): this {
    this.start = start?.clone();
    if (this.templateCount > 0) this.templateNumbers.clear();
    this.moveCount = this.noteCount = this.templateCount = 0;
    this.hasBranches = false;
    return this;
  }

  /** Adds a legal move after a node, and returns its node. A first child continues the line; others are variations. */
  addMove(parent: number, move: Move): number {
    const node = ++this.moveCount;
    if (node >= this.parents.length) {
      this.parents = withRoom(this.parents, node + 1);
      this.moves = withRoom(this.moves, this.parents.length);
    }
    this.moves[node - 1] = move;
    this.parents[node] = parent;
    if (parent !== node - 1) this.hasBranches = true;
    return node;
  }

  parentOf(node: number): number {
    return this.parents[node];
  }

  addComment(node: number, text: string): void {
    this.addText(node, NoteKind.comment, text);
  }

  /** For a comment that stands before its move. */
  addCommentBefore(node: number, text: string): void {
    this.addText(node, NoteKind.commentBefore, text);
  }

  /** For a comment that ends a line, after the variations of its last move. */
  addCommentAfter(node: number, text: string): void {
    this.addText(node, NoteKind.commentAfter, text);
  }

  addNag(node: number, nag: number): void {
    this.addNote(node, (nag << Mark.shift) | NoteKind.nag, 0, 0);
  }

  load(game: Game): this {
    this.begin(game.tags.has('FEN') ? startPosition(game) : undefined);
    // Nodes get their numbers in the order in which they join this list.
    const list = [game.root];
    for (let node = ROOT; node < list.length; node++) {
      const { children, comments, commentsBefore, commentsAfter, nags } = list[node];
      if (commentsBefore) for (const text of commentsBefore) this.addCommentBefore(node, text);
      if (nags) for (const nag of nags) this.addNag(node, nag);
      if (comments) for (const text of comments) this.addComment(node, text);
      if (commentsAfter) for (const text of commentsAfter) this.addCommentAfter(node, text);
      for (const child of children) list[this.addMove(node, child.move)] = child;
    }
    return this;
  }

  private addText(node: number, kind: number, text: string): void {
    const { template, flags, clock, evaluation } = templateOf(text);
    const number = this.templateNumbers.get(template) ?? this.addTemplate(template);
    this.addNote(node, (number << Mark.shift) | flags | kind, clock, evaluation);
  }

  private addTemplate(template: string): number {
    const number = this.templateCount++;
    const start = number > 0 ? this.templateEnds[number - 1] : 0;
    const text = (this.templateText = withRoom(this.templateText, start + template.length));
    for (let index = 0; index < template.length; index++) text[start + index] = template.charCodeAt(index);
    this.templateEnds = withRoom(this.templateEnds, number + 1);
    this.templateEnds[number] = start + template.length;
    this.templateNumbers.set(template, number);
    return number;
  }

  private addNote(node: number, mark: number, clock: number, evaluation: number): void {
    const at = this.noteCount++ * NOTE_COLUMNS;
    const notes = (this.notes = withRoom(this.notes, at + NOTE_COLUMNS));
    notes[at + NoteColumn.position] = node;
    notes[at + NoteColumn.mark] = mark;
    notes[at + NoteColumn.clock] = clock;
    notes[at + NoteColumn.eval] = evaluation;
  }
}
