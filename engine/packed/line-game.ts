import type { Game, MoveNode } from '../chess/game.ts';
import { NO_MOVE, type Move } from '../chess/move.ts';
import type { GameNotes } from './notes.ts';

const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);

class LineNode implements MoveNode {
  readonly move: Move;
  readonly children: MoveNode[];
  private readonly notes: GameNotes;
  private readonly position: number;
  private texts: string[] | undefined = undefined;

  constructor(move: Move, children: MoveNode[], notes: GameNotes, position: number) {
    this.move = move;
    this.children = children;
    this.notes = notes;
    this.position = position;
  }

  get comments(): string[] | undefined {
    return unlessEmpty((this.texts ??= this.notes.comments(this.position)));
  }

  get commentsBefore(): string[] | undefined {
    return unlessEmpty(this.notes.commentsBefore(this.position));
  }

  get commentsAfter(): string[] | undefined {
    return unlessEmpty(this.notes.commentsAfter(this.position));
  }

  get nags(): number[] | undefined {
    return unlessEmpty(this.notes.nags(this.position));
  }
}

/** A game without variations, for reading only. Its notes are unpacked when asked for, which few queries do. */
export function lineGame(tags: Map<string, string>, moves: Uint16Array, notes: GameNotes): Game {
  let children: MoveNode[] = [];
  for (let ply = moves.length; ply > 0; ply--) children = [new LineNode(moves[ply - 1], children, notes, ply)];
  return { tags, root: new LineNode(NO_MOVE, children, notes, 0) };
}
