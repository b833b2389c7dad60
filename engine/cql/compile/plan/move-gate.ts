// Most filters about moves fail on the mere kind of the next few: who moves, and whether it takes. That is far quicker
// to see than to enter a pattern, a loop or each copy of a transform.
import {
  EN_PASSANT,
  isCastling,
  isNullMove,
  makeMove,
  moveKind,
  movingType,
  NULL_MOVE,
  promotionOf,
} from '../../../chess/move.ts';
import { BLACK, makePiece, ROOK, WHITE } from '../../../chess/piece.ts';
import { childrenOf } from '../../syntax/children.ts';
import { maskHas } from '../../syntax/piece-mask.ts';
import type { Dash, Line, MoveFilter, Node, Path, Pattern } from '../../syntax/tree.ts';
import { conjunctsOf } from './conjuncts.ts';
import type { Analysis } from './facts.ts';
import { meet, MEN_MASK, ONE_SQUARE, type Shapes } from './shapes.ts';

/**
 * By plies from now, the classes of move without which a filter fails and has no effect. The bit of a class is the
 * move's kind, plus 16 if Black plays it, plus 32 if its target is occupied. Undefined asks for nothing, not even a move.
 */
export type MoveGate = (bigint | undefined)[];

const LOOKAHEAD = 4;
const OPEN: MoveGate = [];
const PLIES = Array.from({ length: LOOKAHEAD }, (_, ply) => ply);

const both = (first: MoveGate, second: MoveGate): MoveGate =>
  first === OPEN || second === OPEN
    ? first === OPEN
      ? second
      : first
    : PLIES.map((ply) => (first[ply] ?? second[ply]) && (first[ply] ?? -1n) & (second[ply] ?? -1n));

const either = (first: MoveGate, second: MoveGate): MoveGate =>
  PLIES.map((ply) => {
    const [one, other] = [first[ply], second[ply]];
    return one === undefined || other === undefined ? undefined : one | other;
  });

const later = (gate: MoveGate, plies: number): MoveGate =>
  gate === OPEN ? OPEN : PLIES.map((ply) => gate[ply - plies]);

function classesOf(node: MoveFilter | Dash, shapes: Shapes): bigint {
  const movers = node.from ? shapes.of(node.from).pieces : MEN_MASK;
  let classes = 0n;
  for (let kind = 1; kind <= NULL_MOVE; kind++) {
    const move = makeMove(0, 0, kind);
    const takesNothing = isCastling(move) || isNullMove(move);
    if ((node.capture && takesNothing) || (node.promotion !== undefined && promotionOf(move) === 0)) continue;
    const targets = node.capture && moveKind(move) !== EN_PASSANT ? 1n << 32n : 1n | (1n << 32n);
    for (const color of [WHITE, BLACK] as const) {
      const moves =
        maskHas(movers, makePiece(color, movingType(move))) ||
        (isCastling(move) && maskHas(movers, makePiece(color, ROOK)));
      if (moves) classes |= targets << BigInt(kind + color * 16);
    }
  }
  return classes;
}

export class GateFinder {
  private readonly analysis: Analysis;

  constructor(analysis: Analysis) {
    this.analysis = analysis;
  }

  of(node: Node, shapes: Shapes): MoveGate {
    const { analysis } = this;
    switch (node.kind) {
      case 'sequence':
      case 'and':
        return this.inTurn([node], shapes);
      case 'or':
        return either(this.of(node.left, shapes), this.of(node.right, shapes));
      case 'transform':
        return node.range ? OPEN : this.ofAny(node.copies, shapes);
      case 'line':
      case 'path':
        // A `nestban` writes only once it has succeeded.
        return childrenOf(node).every((part) => analysis.isInert(part)) ? this.ofSearch(node, shapes) : OPEN;
    }
    if (!analysis.isInert(node)) return OPEN;
    switch (node.kind) {
      case 'move':
        return node.source === 'next' && node.result !== 'count' ? [classesOf(node, shapes)] : OPEN;
      case 'dash':
        return both([classesOf(node, shapes)], later(this.inTurn(node.targets, shapes.moved()), 1));
      case 'call':
        return this.of(node.body, shapes.inside(node));
      case 'squareLoop':
      case 'pieceLoop':
        return node.all
          ? OPEN
          : both(
              this.of(node.domain, shapes),
              this.of(node.body, shapes.bind(node.slot, meet(shapes.of(node.domain), ONE_SQUARE))),
            );
      case 'compare':
        return this.of(node.left, shapes);
      case 'assignPiece':
        return this.of(node.value, shapes);
      default:
        return OPEN;
    }
  }

  private ofAny(nodes: Node[], shapes: Shapes): MoveGate {
    let gate: MoveGate = PLIES.map(() => 0n);
    for (let index = 0; index < nodes.length && gate.some((classes) => classes !== undefined); index++)
      gate = either(gate, this.of(nodes[index], shapes));
    return gate;
  }

  private inTurn(nodes: Node[], shapes: Shapes): MoveGate {
    let gate = OPEN;
    for (const node of conjunctsOf(nodes)) {
      gate = both(gate, this.of(node, shapes));
      if (!this.analysis.isInert(node)) break;
      shapes = shapes.after(node);
    }
    return gate;
  }

  private ofSearch(node: Line | Path, start: Shapes): MoveGate {
    const stride = node.kind === 'line' && node.singleColor ? 2 : 1;
    // Beyond the first step, only a plain forward search has each step at a known ply.
    const reach = (node.kind === 'line' ? node.backward : node.focus || node.singleColor) ? 1 : LOOKAHEAD;
    let gate = OPEN;
    let ply = 0;
    const follow = (item: Pattern): boolean => {
      if (ply >= reach) return false;
      if (item.kind === 'group') return item.items.every(follow);
      if (item.kind === 'repeat')
        return (
          PLIES.slice(0, item.min).every(() => follow(item.item)) && item.min === item.max && item.min <= LOOKAHEAD
        );
      gate = both(
        gate,
        later(this.of(item.kind === 'testStep' ? item.filter : item.dash, ply === 0 ? start : start.moved()), ply),
      );
      if (node.kind === 'line' || item.kind === 'moveStep') ply += stride;
      return true;
    };
    node.pattern.every(follow);
    return gate;
  }
}
