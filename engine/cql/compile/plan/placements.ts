// The copies of a `shift` mostly ask for the same men in the same arrangement. Shifting bitboards finds every place
// where an arrangement stands at once, so only the copies for those places need to run.
import { SquareSet } from '../../../chess/square-set.ts';
import { NO_SQUARE, type Square } from '../../../chess/square.ts';
import { ANY_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Node } from '../../syntax/tree.ts';

export interface Cell {
  pieces: PieceMask;
  /** Squares after the anchor, in board order. */
  offset: number;
}

/** Copies of an inert transform that each need the same cells, from their own anchor square. */
export interface Arrangement {
  cells: Cell[];
  anchors: SquareSet;
  copies: Map<Square, Node[]>;
}

/** Contents of single squares, at this position, without which a filter cannot match. */
function placementsOf(node: Node | undefined): Cell[] {
  switch (node?.kind) {
    case 'designator': {
      const offset = node.squares.single();
      return offset === NO_SQUARE || node.pieces === ANY_MASK ? [] : [{ pieces: node.pieces, offset }];
    }
    case 'sequence':
      return node.filters.flatMap(placementsOf);
    case 'and':
    case 'intersection':
    case 'attacks':
    case 'attackedBy':
      return [node.left, node.right].flatMap(placementsOf);
    case 'move':
      return node.source === 'previous' || node.result === 'count'
        ? []
        : [node.from, node.to, node.capture].flatMap(placementsOf);
    case 'dash':
      return [node.from, node.to].flatMap(placementsOf);
    case 'line':
    case 'path': {
      const [first] = node.pattern;
      return placementsOf(
        first.kind === 'testStep' ? first.filter : first.kind === 'moveStep' ? first.dash : undefined,
      );
    }
    default:
      return [];
  }
}

const SMALLEST_GROUP = 3;

export function arrange(copies: Node[]): { arrangements: Arrangement[]; others: Node[] } {
  const groups = new Map<string, Arrangement>();
  const others: Node[] = [];
  for (const copy of copies) {
    const placed = copies.length < SMALLEST_GROUP ? [] : placementsOf(copy);
    if (placed.length === 0) {
      others.push(copy);
      continue;
    }
    const anchor = placed.sort((first, second) => first.offset - second.offset)[0].offset;
    const cells = placed.map(({ pieces, offset }) => ({ pieces, offset: offset - anchor }));
    const key = cells.map(({ pieces, offset }) => pieces * 64 + offset).join();
    const group: Arrangement = groups.get(key) ?? { cells, anchors: SquareSet.EMPTY, copies: new Map() };
    groups.set(key, group);
    group.anchors = group.anchors.with(anchor);
    group.copies.set(anchor, [...(group.copies.get(anchor) ?? []), copy]);
  }
  const arrangements: Arrangement[] = [];
  for (const group of groups.values()) {
    if (group.copies.size >= SMALLEST_GROUP) arrangements.push(group);
    else others.push(...[...group.copies.values()].flat());
  }
  return { arrangements, others };
}
