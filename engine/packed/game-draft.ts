import { startPosition, type Game } from '../chess/game.ts';
import type { Move } from '../chess/move.ts';
import type { Position } from '../chess/position.ts';
import { Branch, NoteKind } from './layout.ts';
import { packSetup } from './lines.ts';
import { NotesWriter } from './notes-writer.ts';
import type { PartBuilder } from './part.ts';

/** The node of the start position. */
export const ROOT = 0;
/** In a link, since the root is no node's child or sibling. */
const NONE = 0;

const Field = { move: 0, parent: 1, firstChild: 2, lastChild: 3, nextSibling: 4, position: 5 } as const;
const FIELDS = 6;

interface DraftNote {
  node: number;
  kind: number;
  value: string | number;
}

/**
 * A game's tree on its way to being packed, with numbers for nodes. Moves and notes may come in any order that keeps
 * the order of a node's children, and of its notes of one kind. One draft serves game after game.
 */
export class GameDraft {
  private start?: Position;
  private nodes = new Int32Array(FIELDS * 128);
  private size = 1;
  private notes: DraftNote[] = [];

  /** Starts afresh. A position is given exactly if the game has a FEN tag. */
  begin(start?: Position): this {
    this.start = start?.clone();
    this.nodes.fill(0, 0, this.size * FIELDS);
    this.size = 1;
    if (this.notes.length > 0) this.notes = [];
    return this;
  }

  /** Adds a legal move after a node, and returns its node. A first child continues the line; others are variations. */
  addMove(parent: number, move: Move): number {
    const node = this.size++;
    if (this.size * FIELDS > this.nodes.length) {
      this.nodes = new Int32Array(this.nodes.buffer.transfer(this.nodes.byteLength * 2));
    }
    const { nodes } = this;
    const elder = nodes[parent * FIELDS + Field.lastChild];
    nodes[elder === NONE ? parent * FIELDS + Field.firstChild : elder * FIELDS + Field.nextSibling] = node;
    nodes[parent * FIELDS + Field.lastChild] = node;
    nodes[node * FIELDS + Field.move] = move;
    nodes[node * FIELDS + Field.parent] = parent;
    return node;
  }

  parentOf(node: number): number {
    return this.nodes[node * FIELDS + Field.parent];
  }

  addComment(node: number, text: string): void {
    this.notes.push({ node, kind: NoteKind.comment, value: text });
  }

  /** For a move that opens a variation. */
  addCommentBefore(node: number, text: string): void {
    this.notes.push({ node, kind: NoteKind.commentBefore, value: text });
  }

  addNag(node: number, nag: number): void {
    this.notes.push({ node, kind: NoteKind.nag, value: nag });
  }

  load(game: Game): this {
    this.begin(game.tags.has('FEN') ? startPosition(game) : undefined);
    // Nodes get their numbers in the order in which they join this list.
    const list = [game.root];
    for (let node = ROOT; node < list.length; node++) {
      const { children, comments, commentsBefore, nags } = list[node];
      if (commentsBefore) for (const text of commentsBefore) this.addCommentBefore(node, text);
      if (nags) for (const nag of nags) this.addNag(node, nag);
      if (comments) for (const text of comments) this.addComment(node, text);
      for (const child of children) list[this.addMove(node, child.move)] = child;
    }
    return this;
  }

  writeTo(lines: PartBuilder, branches: PartBuilder, notes: PartBuilder): void {
    const { nodes } = this;
    const waiting: number[] = [];
    let positions = 0;
    const writeLine = (first: number, part: PartBuilder): void => {
      for (let node = first; node !== NONE; node = nodes[node * FIELDS + Field.firstChild]) {
        const at = part.extend(1);
        part.words[at] = nodes[node * FIELDS + Field.move];
        nodes[node * FIELDS + Field.position] = ++positions;
        if (nodes[node * FIELDS + Field.nextSibling] !== NONE) waiting.push(nodes[node * FIELDS + Field.nextSibling]);
      }
    };
    if (this.start) lines.append(packSetup(this.start));
    writeLine(nodes[ROOT * FIELDS + Field.firstChild], lines);
    for (let first = waiting.pop(); first !== undefined; first = waiting.pop()) {
      const header = branches.extend(Branch.moves);
      const parent = this.positionOf(this.parentOf(first));
      const before = positions;
      writeLine(first, branches);
      branches.words.set([parent & 0xffff, parent >>> 16, positions - before], header);
    }
    if (this.notes.length > 0) this.writeNotes(notes);
  }

  private positionOf(node: number): number {
    return this.nodes[node * FIELDS + Field.position];
  }

  private writeNotes(part: PartBuilder): void {
    const writer = new NotesWriter();
    this.notes.sort(
      (left, right) => this.positionOf(left.node) - this.positionOf(right.node) || left.kind - right.kind,
    );
    for (const { node, kind, value } of this.notes) {
      if (typeof value === 'number') writer.addNag(this.positionOf(node), value);
      else writer.addComment(this.positionOf(node), kind, value);
    }
    writer.writeTo(part);
  }
}
