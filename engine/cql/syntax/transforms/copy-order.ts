/** The copies of a transform run in an order that CQL derives from their form, and equal forms run once. */
import { parsePiece } from '../../../chess/piece.ts';
import { childFieldsOf, childrenOf, childSlots } from '../children.ts';
import { BLACK_MASK, maskHas, WHITE_MASK, type PieceMask } from '../piece-mask.ts';
import { byMapping } from '../traits.ts';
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

/** Appends, in the order in which they count, the parts of a filter that a mapping can change. */
function describe(original: Node, form: number[]): void {
  const { mapped, node } = byMapping(original);
  let children = childrenOf(node);
  let last: number[] = [];
  switch (mapped) {
    case 'noTransform':
      return;
    case 'placement':
      return describePlacement(node, form);
    case 'side':
      form.push(Number(node.side === (node.kind === 'player' ? 'white' : 'black')));
      return;
    case 'result':
      form.push(Number(node.result === '0-1'));
      return;
    case 'steps':
      form.push(...stepRanks(node.steps));
      break;
    case 'shade':
      form.push(Number(node.shade === 'light'));
      break;
    case 'cells':
      last = node.cells.map(pieceRank);
      break;
    case 'transform':
      last = [-Infinity];
      break;
    case 'lastFieldFirst':
      children = [...children.slice(-1), ...children.slice(0, -1)];
      break;
    case 'stepsFirst': {
      const fields = childFieldsOf(node).flatMap((field) => childSlots(node)[field] ?? []);
      children = [...children.filter((child) => !fields.includes(child)), ...fields];
      break;
    }
    case 'inOrder':
    case 'currentTransform':
    case 'similarPosition':
      break;
    default:
      mapped satisfies never;
  }
  for (const child of children) describe(child, form);
  for (const placement of node.signature ?? []) describePlacement(placement, form);
  form.push(...last);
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
