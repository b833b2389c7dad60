// Positions in a game's tree.
import { makeFen } from '../chess/fen.ts';
import { startPosition, type Game, type MoveNode } from '../chess/game.ts';
import type { Position } from '../chess/position.ts';
import { pathsToPositions } from '../cql/evaluate/position-paths.ts';
import type { CollectedPosition } from '../library/types.ts';

export interface Place {
  path: number[];
  node: MoveNode;
  position: Position;
  /** The position before the node's move. */
  before?: Position;
}

/** Undefined if the path leaves the tree. */
export function placeAt(game: Game, path: number[]): Place | undefined {
  const position = startPosition(game);
  let node = game.root;
  let before: Position | undefined;
  for (const [ply, child] of path.entries()) {
    node = node.children[child];
    if (!node) return undefined;
    if (ply === path.length - 1) before = position.clone();
    position.play(node.move);
  }
  return { path, node, position, before };
}

function* inPreorder(game: Game): Generator<MoveNode> {
  for (let waiting = [game.root], node; (node = waiting.pop()); waiting.push(...node.children.toReversed())) yield node;
}

export const positionIdOf = (game: Game, node: MoveNode): number => [...inPreorder(game)].indexOf(node);

/** Where a remembered position is now. Undefined if an edit has removed it. */
export function findPlace(game: Game, { path, fen }: CollectedPosition): Place | undefined {
  const isIt = (place: Place | undefined): boolean => place !== undefined && makeFen(place.position) === fen;
  const unmoved = placeAt(game, path);
  if (isIt(unmoved)) return unmoved;
  return pathsToPositions(game, [...[...inPreorder(game)].keys()])
    .filter(({ length }) => length === path.length)
    .map((other) => placeAt(game, other))
    .find(isIt);
}
