import { makeNode, type Game, type MoveNode } from '../chess/game.ts';
import { NO_MOVE } from '../chess/move.ts';
import { forEachBranch } from './branches.ts';
import { NoteColumn, NoteKind } from './layout.ts';
import { BlockLines } from './lines.ts';
import { GameNotes } from './notes.ts';
import { Part } from './part.ts';

/** The moves and annotations of a run of games, laid out as layout.ts says. A part that is left out is empty. */
export interface PackedGames {
  lines: Uint8Array;
  branches?: Uint8Array;
  notes?: Uint8Array;
}

const NO_WORDS = new Uint16Array(0);

/** Pushing onto an empty array would reserve room for 16 more. */
const withItem = <T>(list: T[] | undefined, item: T): T[] => (list?.length ? (list.push(item), list) : [item]);

/** Reads the games of a block in place. */
export class BlockGames {
  readonly lines: BlockLines;
  readonly branches?: Part;
  readonly notes?: Part;

  constructor({ lines, branches, notes }: PackedGames) {
    this.lines = new BlockLines(lines);
    this.branches = branches && new Part(branches);
    this.notes = notes && new Part(notes);
  }

  isAnnotated(slot: number): boolean {
    return this.branches?.isEmpty(slot) === false || this.notes?.isEmpty(slot) === false;
  }

  branchWords(slot: number): Uint16Array {
    return this.branches?.isEmpty(slot) === false ? this.branches.of(slot) : NO_WORDS;
  }

  noteWords(slot: number): Uint16Array {
    return this.notes?.isEmpty(slot) === false ? this.notes.of(slot) : NO_WORDS;
  }

  notesOf(slot: number): GameNotes {
    return new GameNotes(this.noteWords(slot));
  }

  /** Builds the whole tree anew. */
  game(slot: number, tags: Map<string, string>): Game {
    return unpackGame(tags, this.lines.moves(slot), this.branchWords(slot), this.noteWords(slot));
  }
}

/** From one game's words of each part. The words of its notes must start at a multiple of four bytes. */
export function unpackGame(
  tags: Map<string, string>,
  mainLine: Uint16Array,
  branches: Uint16Array,
  notes: Uint16Array,
): Game {
  const nodes = [makeNode(NO_MOVE)];
  const addLine = (parent: number, moves: Uint16Array, first: number, end: number): void => {
    for (let index = first, last = nodes[parent]; index < end; index++) {
      const node = makeNode(moves[index]);
      last.children = withItem(last.children, node);
      nodes.push((last = node));
    }
  };
  addLine(0, mainLine, 0, mainLine.length);
  forEachBranch(branches, (parent, first, end) => addLine(parent, branches, first, end));
  if (notes.length > 0) attachNotes(nodes, new GameNotes(notes));
  return { tags, root: nodes[0] };
}

function attachNotes(nodes: MoveNode[], notes: GameNotes): void {
  for (let note = 0; note < notes.count; note++) {
    const node = nodes[notes.cell(NoteColumn.position, note)];
    const kind = notes.kind(note);
    if (kind === NoteKind.comment) node.comments = withItem(node.comments, notes.text(note));
    else if (kind === NoteKind.nag) node.nags = withItem(node.nags, notes.subject(note));
    else if (kind === NoteKind.commentAfter) node.commentsAfter = withItem(node.commentsAfter, notes.text(note));
    else node.commentsBefore = withItem(node.commentsBefore, notes.text(note));
  }
}
