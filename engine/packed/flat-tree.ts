import type { Position } from '../chess/position.ts';
import { Branch } from './layout.ts';
import { packSetup } from './lines.ts';
import type { PartBuilder } from './part.ts';

/**
 * One game on its way to being packed, in arrays that may be longer than their counts. Node 0 is the start, and the
 * others are numbered as they were read: after their parents and their elder siblings.
 */
export interface FlatTree {
  /** Given exactly if the game has a FEN tag. */
  start?: Position;
  moveCount: number;
  /** Node 1's comes first. */
  moves: Uint16Array;
  /** If not, each node follows the one before it, and `parents` means nothing. */
  hasBranches: boolean;
  parents: Uint32Array;
  noteCount: number;
  /** A row of cells for each note, with a node in place of the position. */
  notes: Uint32Array;
  /** Templates are distinct, and each has a note. */
  templateCount: number;
  templateEnds: Uint32Array;
  templateText: Uint8Array;
}

/** In a link, since the start is no node's child or sibling. */
const NONE = 0;

let firstChild = new Uint32Array(0);
let nextSibling = firstChild;
let positions = firstChild;

function linkNodes({ moveCount, parents }: FlatTree): void {
  if (positions.length <= moveCount) {
    [firstChild, nextSibling, positions] = Array.from({ length: 3 }, () => new Uint32Array(moveCount * 2 + 1));
  }
  firstChild.fill(NONE, 0, moveCount + 1);
  for (let node = moveCount; node > 0; node--) {
    nextSibling[node] = firstChild[parents[node]];
    firstChild[parents[node]] = node;
  }
}

/** Gives each node's position, until the next call; undefined if the two are the same. */
export function writeMoves(tree: FlatTree, lines: PartBuilder, branches: PartBuilder): Uint32Array | undefined {
  const { moves, parents } = tree;
  if (tree.start) lines.append(packSetup(tree.start));
  if (!tree.hasBranches) return void lines.append(moves.subarray(0, tree.moveCount));
  linkNodes(tree);
  const waiting: number[] = [];
  let position = 0;
  const writeLine = (first: number, part: PartBuilder): void => {
    for (let node = first; node !== NONE; node = firstChild[node]) {
      const at = part.extend(1);
      part.words[at] = moves[node - 1];
      positions[node] = ++position;
      if (nextSibling[node] !== NONE) waiting.push(nextSibling[node]);
    }
  };
  writeLine(firstChild[0], lines);
  for (let first = waiting.pop(); first !== undefined; first = waiting.pop()) {
    const header = branches.extend(Branch.moves);
    const before = position;
    writeLine(first, branches);
    branches.setLong(header + Branch.parent, positions[parents[first]]);
    branches.words[header + Branch.length] = position - before;
  }
  return positions;
}
