// Reads the table of kinds for one node.
import type { Mapped, Reads } from './kind-traits.ts';
import { KINDS } from './kinds.ts';
import type { MoveFilter, Node } from './tree.ts';

export const readsOf = (node: Node): Reads => KINDS[node.kind][1];

/** Those of the node itself, without the filters in it. */
export function ownEffects(node: Node): number {
  const effects = KINDS[node.kind][2] as number | ((node: Node) => number);
  return typeof effects === 'number' ? effects : effects(node);
}

export const ownCost = (node: Node): readonly [own: number, rounds: number] => KINDS[node.kind][3];

type WithMapped<Own> = Own extends Node ? { mapped: Mapped<Own>; node: Own } : never;

/** The node, narrowed by what a transform does to it. */
export const byMapping = (node: Node): WithMapped<Node> => ({ mapped: KINDS[node.kind][4], node }) as WithMapped<Node>;

/** Whether the moves are not the game's, so that the positions after them are imagined. */
export const isGenerated = ({ source }: MoveFilter): boolean => source === 'legal' || source === 'pseudolegal';
