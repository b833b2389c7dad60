import type { Query } from '../../../electron/service/api.ts';
import { service } from '../../app/service.ts';
import { makeMainLine, type PlayedMove } from '../game/edits.ts';
import { draftOf, preorder } from '../game/tree.ts';
import { replay } from '../replay.svelte.ts';
import { settle } from '../settle.ts';
import { reasonsOf, type Reason } from './reasons.ts';

export interface Explained {
  query: Query;
  fen: string;
  matched: boolean;
  /** Why the query did not look at the position. */
  skipped?: string;
  reasons: Reason[];
  /** By position id. */
  positions: PlayedMove[];
}

/** Explains the position on the board. Moves that are being tried count as the main line, which every query sees. */
export async function explainPosition(query: Query, signal: AbortSignal): Promise<Explained> {
  const { node, game, position } = replay;
  const asTried = replay.isTried(node) ? makeMainLine(replay.tree, node) : undefined;
  const tree = asTried ?? game.tree;
  await settle();
  const order = preorder(tree);
  const request = { game: asTried ? { draft: draftOf(asTried) } : game.ref, query, node: order.indexOf(node) };
  const explanation = await service.call('game.explain', request, { signal });
  return {
    query,
    fen: position.fen,
    matched: explanation.matched,
    skipped: explanation.skipped,
    reasons: reasonsOf(explanation, query.text),
    positions: order.map((each) => tree.nodes[each]),
  };
}
