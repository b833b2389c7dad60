// A game's details are all of it that is neither in a column nor in its main line: one line of JSON, or '' for none.
import { gameFromMoves, makeNode, type Game, type MoveNode } from '../../chess/game.ts';
import { isTagColumn, type TagColumn } from '../columns.ts';

/** A node's number, then its comments, NAGs and comments before; empty lists at the end are left off. */
type Marks = [node: number, comments?: string[], nags?: number[], commentsBefore?: string[]];

/**
 * The root is node 0 and the main line follows it. `branches` has two numbers for each further node: its parent and its
 * move. Being flat, this takes a tree of any depth.
 */
type Annotations = [marks: Marks[], branches: number[]];

type Details = [otherTagValues?: string[], annotations?: Annotations];

function mainLineNodes(game: Game): MoveNode[] {
  const nodes: MoveNode[] = [];
  for (let node = game.root; node; node = node.children[0]) nodes.push(node);
  return nodes;
}

/** A game's comments, NAGs and variations as JSON, or '' if it has none. Equal trees give equal text. */
export function encodeAnnotations(game: Game): string {
  const nodes = mainLineNodes(game);
  const mainLength = nodes.length;
  const marks: Marks[] = [];
  const branches: number[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const { children, comments, nags, commentsBefore } = nodes[index];
    for (let child = index < mainLength ? 1 : 0; child < children.length; child++) {
      nodes.push(children[child]);
      branches.push(index, children[child].move);
    }
    if (commentsBefore?.length) marks.push([index, comments ?? [], nags ?? [], commentsBefore]);
    else if (nags?.length) marks.push([index, comments ?? [], nags]);
    else if (comments?.length) marks.push([index, comments]);
  }
  return marks.length + branches.length === 0 ? '' : JSON.stringify([marks, branches] satisfies Annotations);
}

export function encodeDetails(otherTagValues: string[], annotations: string): string {
  if (annotations !== '') return `[${JSON.stringify(otherTagValues)},${annotations}]`;
  return otherTagValues.length === 0 ? '' : JSON.stringify([otherTagValues] satisfies Details);
}

/** A game as it is stored, with its tags put back together. */
export interface StoredGame {
  tags: Map<string, string>;
  moves: Uint16Array;
  annotations?: Annotations;
}

export function decodeDetails(
  line: string,
  layout: string[],
  columnText: (tag: TagColumn) => string,
  moves: Uint16Array,
): StoredGame {
  const [otherTagValues = [], annotations] = line === '' ? [] : (JSON.parse(line) as Details);
  const tags = new Map<string, string>();
  let other = 0;
  for (const name of layout) tags.set(name, isTagColumn(name) ? columnText(name) : otherTagValues[other++]);
  return { tags, moves, annotations };
}

/** Whether the game is only tags and a main line from the usual start, so that no tree is needed to handle it. */
export function isPlain({ tags, annotations }: StoredGame): boolean {
  return !annotations && !tags.has('FEN');
}

export function buildGame({ tags, moves, annotations }: StoredGame): Game {
  const game = gameFromMoves(tags, moves);
  if (!annotations) return game;
  const [marks, branches] = annotations;
  const nodes = mainLineNodes(game);
  for (let index = 0; index < branches.length; index += 2) {
    const node = makeNode(branches[index + 1]);
    nodes[branches[index]].children.push(node);
    nodes.push(node);
  }
  for (const [index, comments, nags, commentsBefore] of marks) {
    if (comments?.length) nodes[index].comments = comments;
    if (nags?.length) nodes[index].nags = nags;
    if (commentsBefore?.length) nodes[index].commentsBefore = commentsBefore;
  }
  return game;
}
