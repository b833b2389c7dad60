import { initialPosition, parseFen } from '../../chess/fen.ts';
import type { Game, MoveNode } from '../../chess/game.ts';
import { GamePosition } from './game-position.ts';

const STANDARD_START = initialPosition();

/** The positions of one game at a time, in id order. */
export class GameTree {
  /** Only the first `size` belong to the present game. */
  readonly positions: GamePosition[] = [new GamePosition(0)];
  size = 0;

  get root(): GamePosition {
    return this.positions[0];
  }

  load(game: Game, variations: boolean): void {
    const fen = game.tags.get('FEN');
    this.root.becomeRoot(game.root, fen === undefined ? STANDARD_START : parseFen(fen));
    this.size = 1;
    // Walks down by first children, and back up to the nearest move that has a further alternative.
    const childIndexes: number[] = [];
    let at = this.root;
    for (;;) {
      while (at.node.children.length > 0) {
        at = this.add(at.node.children[0], at);
        childIndexes.push(0);
      }
      for (;;) {
        at.lastDescendant = this.size - 1;
        const { parent } = at;
        if (!parent) return;
        const next = (childIndexes.pop() ?? 0) + 1;
        if (variations && next < parent.node.children.length) {
          at = this.add(parent.node.children[next], parent, at);
          childIndexes.push(next);
          break;
        }
        at = parent;
      }
    }
  }

  private add(node: MoveNode, parent: GamePosition, elder?: GamePosition): GamePosition {
    const id = this.size++;
    const position = (this.positions[id] ??= new GamePosition(id));
    position.becomeChild(node, parent, elder);
    return position;
  }
}
