// From a game's tree to the flat list that the page shows.
import { makeFen } from '../../../engine/chess/fen.ts';
import { startPosition, type Game, type MoveNode } from '../../../engine/chess/game.ts';
import { isNullMove, moveFrom, moveTo, NO_MOVE } from '../../../engine/chess/move.ts';
import type { Position } from '../../../engine/chess/position.ts';
import { makeSan } from '../../../engine/chess/san.ts';
import { squareName } from '../../../engine/chess/square.ts';
import { studyOf } from '../../../engine/library/listing/studies.ts';
import { openingOfPosition } from '../../../engine/openings/openings.ts';
import type { GameDocument, GameNode } from '../api.ts';

interface Visit {
  node: MoveNode;
  parent: number;
  /** The position before the node's move. It is valid until the next visit. */
  before: Position;
}

/** In the order of CQL's position ids. */
function* visits(game: Game): Generator<Visit> {
  const waiting: Visit[] = [{ node: game.root, parent: -1, before: startPosition(game) }];
  for (let index = 0, visit = waiting.pop(); visit; index++, visit = waiting.pop()) {
    yield visit;
    const { node, before: position } = visit;
    if (node.move !== NO_MOVE) position.play(node.move);
    for (let child = node.children.length - 1; child >= 0; child--) {
      waiting.push({ node: node.children[child], parent: index, before: child === 0 ? position : position.clone() });
    }
  }
}

const placeOf = (position: Position): Pick<GameNode, 'fen' | 'opening'> => ({
  fen: makeFen(position),
  opening: openingOfPosition(position) ?? undefined,
});

function describe({ node: { move, comments, commentsBefore, commentsAfter, nags }, parent, before }: Visit): GameNode {
  const notes = {
    parent,
    comments: commentsAfter ? [...(comments ?? []), ...commentsAfter] : comments,
    commentsBefore,
    nags,
  };
  if (move === NO_MOVE) return { ...notes, san: '', from: '', to: '', ...placeOf(before) };
  const after = before.clone();
  after.play(move);
  const [from, to] = isNullMove(move) ? ['', ''] : [squareName(moveFrom(move)), squareName(moveTo(move))];
  return { ...notes, san: makeSan(before, move), from, to, ...placeOf(after) };
}

export function documentOf(game: Game): GameDocument {
  const [white, black, event] = ['White', 'Black', 'Event'].map((name) => game.tags.get(name) ?? '');
  return { tags: [...game.tags], nodes: Array.from(visits(game), describe), study: studyOf(white, black, event) };
}

/** One node of the document, without the cost of the others. An index past the end gives the start. */
export function nodeOf(game: Game, index: number): GameNode {
  let remaining = index;
  for (const visit of visits(game)) if (remaining-- === 0) return describe(visit);
  return nodeOf(game, 0);
}

/** The tree's nodes by position id. */
export const treeNodesOf = (game: Game): MoveNode[] => Array.from(visits(game), ({ node }) => node);
