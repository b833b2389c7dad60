import type { GameRef, Query } from '../../../electron/service/api.ts';
import { service } from '../../app/service.ts';
import type { Drawing } from '../../chess/game/comments.ts';
import { makeMainLine, type PlayedMove } from '../../chess/game/edits.ts';
import { draftOf, preorder, type GameTree } from '../../chess/game/tree.ts';
import type { OpenGame } from '../../state/open-game.svelte.ts';
import { replay } from '../../state/replay.svelte.ts';
import { reasonsOf, type Reason } from './reasons.ts';
import { arrowsOf } from './route.ts';

interface Subject {
  query: Query;
  open: OpenGame;
  game: GameRef;
  tree: GameTree;
  node: number;
}

export interface Explained {
  query: Query;
  position: PlayedMove;
  matched: boolean;
  /** Why the query did not look at the position. */
  skipped?: string;
  reasons: Reason[];
  /** All of the game's, by position id. */
  positions: PlayedMove[];
  /** The node of each position id. */
  order: number[];
  /** The position id that was asked about. */
  id: number;
  arrowsOf: (route: Reason) => Drawing[];
}

/** Moves that are being tried count as the main line, which every query looks at. */
export function subjectOnBoard(query: Query): Subject {
  const { node, game } = replay;
  if (!replay.isTried(node)) return { query, open: game, game: game.ref, tree: game.steadyTree, node };
  const tree = makeMainLine(replay.tree, node);
  return { query, open: game, game: { draft: draftOf(tree) }, tree, node };
}

export async function explain({ query, game, tree, node }: Subject, signal: AbortSignal): Promise<Explained> {
  const order = preorder(tree);
  const id = order.indexOf(node);
  const explanation = await service.call('game.explain', { game, query, node: id }, { signal });
  return {
    query,
    position: tree.nodes[node],
    matched: explanation.matched,
    skipped: explanation.skipped,
    reasons: reasonsOf(explanation, query.text),
    positions: order.map((each) => tree.nodes[each]),
    order,
    id,
    arrowsOf: (route) => arrowsOf(route, tree, order, node),
  };
}
