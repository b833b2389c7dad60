/** The copies of a transform run in an order that CQL derives from their form, and equal forms run once. */
import { parsePiece } from '../../../chess/piece.ts';
import { childrenOf } from '../children.ts';
import { BLACK_MASK, maskHas, WHITE_MASK, type PieceMask } from '../piece-mask.ts';
import type { Node, Placement, Step } from '../tree.ts';

export interface Copy {
  node: Node;
  mapping: string;
}

const PIECE_ORDER = [...'KQRBNP_kqrbnp'].map(parsePiece);
const pieceRanks = new Map<PieceMask, number>();

/** A number that orders masks: `a` before `A`, and then as lists of the other pieces named. */
function pieceRank(mask: PieceMask): number {
  let rank = pieceRanks.get(mask);
  if (rank !== undefined) return rank;
  const sides = [WHITE_MASK, BLACK_MASK].map((side) => ((mask & side) === side ? side : 0));
  const rest = mask & ~sides[0] & ~sides[1];
  const listed = PIECE_ORDER.flatMap((piece, index) => (maskHas(rest, piece) ? [index + 1] : []));
  rank = (sides[0] ? 2 : 0) + (sides[1] ? 1 : 0);
  for (let place = 0; place < PIECE_ORDER.length; place++) rank = rank * 14 + (listed.at(place) ?? 0);
  pieceRanks.set(mask, rank);
  return rank;
}

const stepRanks = (steps: readonly Step[]): number[] =>
  steps.map(({ file, rank }) => file * 3 + rank).sort((a, b) => a - b);

function describePlacement({ squares, pieces }: Placement, form: number[]): void {
  form.push(squares.hi >>> 0, squares.lo >>> 0, pieceRank(pieces));
}

function inOrderOfWeight(node: Node): Node[] {
  const children = childrenOf(node);
  switch (node.kind) {
    case 'attackedBy':
    case 'squareLoop':
    case 'pieceLoop':
      return children.reverse();
    case 'call':
      return [node.body, ...node.values];
    case 'path': {
      const parameters = [node.focus, node.max].filter((parameter) => parameter !== undefined);
      return [...children.filter((child) => !parameters.includes(child)), ...parameters];
    }
    default:
      return children;
  }
}

/** Appends, in the order in which they count, the parts of a filter that a mapping can change. */
function describe(node: Node, form: number[]): void {
  switch (node.kind) {
    case 'noTransform':
      return;
    case 'designator':
      return describePlacement(node, form);
    case 'direction':
    case 'ray':
      form.push(...stepRanks(node.steps));
      break;
    case 'shade':
      form.push(Number(node.shade === 'light'));
      break;
    case 'toMove':
    case 'sideValue':
    case 'elo':
      form.push(Number(node.side === 'black'));
      return;
    case 'player':
      form.push(Number(node.side === 'white'));
      return;
    case 'result':
      form.push(Number(node.result === '0-1'));
      return;
  }
  for (const child of inOrderOfWeight(node)) describe(child, form);
  for (const placement of node.signature ?? []) describePlacement(placement, form);
  if (node.kind === 'fenPattern') form.push(...node.cells.map(pieceRank));
  if (node.kind === 'transform') form.push(-Infinity);
}

function compareForms(first: number[], second: number[]): number {
  const shared = Math.min(first.length, second.length);
  for (let index = 0; index < shared; index++) if (first[index] !== second[index]) return first[index] - second[index];
  return first.length - second.length;
}

/** Of equal copies, the first one given stays. */
export function distinctInOrder(copies: readonly Copy[]): Copy[] {
  const described = copies.map((copy) => {
    const form: number[] = [];
    describe(copy.node, form);
    return { copy, form };
  });
  described.sort((first, second) => compareForms(first.form, second.form));
  return described
    .filter(({ form }, index) => index === 0 || compareForms(described[index - 1].form, form) !== 0)
    .map(({ copy }) => copy);
}
