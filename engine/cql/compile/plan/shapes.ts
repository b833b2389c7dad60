import { BISHOP, KING, KNIGHT, PAWN, QUEEN, ROOK } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { ANY_MASK, BLACK_MASK, EMPTY_MASK, WHITE_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Node, Slot } from '../../syntax/tree.ts';
import { typeMask } from '../runtime/bitboards.ts';
import type { Bindings } from './bindings.ts';

/** What is known of a set before any game is seen. All but `size` is certain. */
export interface Shape {
  /** What its squares may hold. */
  pieces: PieceMask;
  squares: SquareSet;
  /** It never has more than one square. */
  single: boolean;
  /** A guess at its usual size, for choosing which of two sets to loop over. */
  size: number;
}

export const MEN_MASK = WHITE_MASK | BLACK_MASK;
export const LINE_PIECES = typeMask(BISHOP, ROOK, QUEEN);

const USUAL_COUNT = [40, 6, 1.2, 1.3, 1.6, 0.8, 1, 0];

export function shapeOf(pieces: PieceMask, squares = SquareSet.ALL): Shape {
  let men = 0;
  for (let piece = 0; piece < 16; piece++) if (pieces & (1 << piece)) men += USUAL_COUNT[piece & 7];
  const count = squares.size();
  const single = count <= 1 || pieces === 1 << KING || pieces === 0x100 << KING;
  return { pieces, squares, single, size: (men * count) / 64 };
}

const ANYTHING = shapeOf(ANY_MASK);
export const ONE_SQUARE: Shape = { ...ANYTHING, single: true, size: 1 };
export const FEW_SQUARES: Shape = { ...ANYTHING, size: 1 };

export function meet(first: Shape, second: Shape): Shape {
  const common = shapeOf(first.pieces & second.pieces, first.squares.intersect(second.squares));
  return {
    ...common,
    single: common.single || first.single || second.single,
    size: Math.min(common.size, first.size, second.size),
  };
}

function join(shapes: Shape[]): Shape {
  const pieces = shapes.reduce((mask, shape) => mask | shape.pieces, 0);
  const whole = shapeOf(
    pieces,
    shapes.reduce((set, shape) => set.union(shape.squares), SquareSet.EMPTY),
  );
  return {
    ...whole,
    size: Math.min(
      whole.size,
      shapes.reduce((sum, shape) => sum + shape.size, 0),
    ),
  };
}

/** What these men can be at another time: a pawn may promote, and any piece but a king may have been a pawn. */
export function overTime(pieces: PieceMask, backward: boolean): PieceMask {
  const promoted = typeMask(KNIGHT, BISHOP, ROOK, QUEEN);
  return [WHITE_MASK, BLACK_MASK].reduce((mask, side) => {
    const pawns = typeMask(PAWN) & side;
    return mask | (pieces & pawns ? promoted & side : 0) | (backward && pieces & promoted & side ? pawns : 0);
  }, pieces & ~EMPTY_MASK);
}

interface Known {
  slot: Slot;
  shape: Shape;
  /** The `frame` in which it was bound. */
  frame: object;
  outer?: Known;
}

/** The shapes of sets at one place in a query, given the variables bound on the way there. Immutable. */
export class Shapes {
  private readonly bindings: Bindings;
  private readonly known?: Known;
  /** Stands for the position at which filters are evaluated. */
  private readonly frame: object;
  private readonly cache = new Map<Node, Shape>();

  constructor(bindings: Bindings, known?: Known, frame: object = {}) {
    this.bindings = bindings;
    this.known = known;
    this.frame = frame;
  }

  /** For filters evaluated at another position. */
  moved(): Shapes {
    return new Shapes(this.bindings, this.known);
  }

  bind(slot: Slot, shape: Shape): Shapes {
    if (!this.bindings.isLocal(slot)) return this;
    return new Shapes(this.bindings, { slot, shape, frame: this.frame, outer: this.known }, this.frame);
  }

  /** For the filters that follow this one, once it has matched. */
  after(node: Node): Shapes {
    if (node.kind === 'assignPiece') return this.bind(node.slot, meet(this.of(node.value), ONE_SQUARE));
    const binds =
      node.kind === 'assign' && node.value.type === 'set' && (node.operator === '=' || node.operator === '=?');
    return binds ? this.bind(node.slot, this.of(node.value)) : this;
  }

  /** For the body of a function. */
  inside({ slots, values }: { slots: readonly Slot[]; values: Node[] }): Shapes {
    return values.reduce<Shapes>(
      (shapes, value, index) => (value.type === 'set' ? shapes.bind(slots[index], this.of(value)) : shapes),
      this,
    );
  }

  of(node: Node): Shape {
    let shape = this.cache.get(node);
    if (!shape) this.cache.set(node, (shape = this.derive(node)));
    return shape;
  }

  private derive(node: Node): Shape {
    switch (node.kind) {
      case 'designator':
        return shapeOf(node.pieces, node.squares);
      case 'noSquares':
        return shapeOf(0, SquareSet.EMPTY);
      case 'union':
        return join([this.of(node.left), this.of(node.right)]);
      case 'transform':
        return join(node.copies.map((copy) => this.of(copy)));
      case 'intersection':
        return meet(this.of(node.left), this.of(node.right));
      case 'attacks':
        return meet(this.of(node.left), shapeOf(MEN_MASK));
      case 'attackedBy':
        return this.of(node.left);
      case 'shade':
        return meet(this.of(node.operand), shapeOf(ANY_MASK, node.shade === 'dark' ? SquareSet.DARK : SquareSet.LIGHT));
      case 'pawnStructure':
        return shapeOf(typeMask(PAWN));
      case 'pin':
        return meet(this.of(node[node.result]), {
          ...FEW_SQUARES,
          pieces: { from: LINE_PIECES, through: MEN_MASK, to: ANY_MASK }[node.result],
        });
      case 'ray':
        return this.of(node.sets[node.result === 'first' ? 0 : node.sets.length - 1]);
      case 'direction':
        return {
          ...ANYTHING,
          size: Math.min(64, this.of(node.operand).size * node.steps.length * (node.range ? 1 : 4)),
        };
      case 'squareLoop':
      case 'pieceLoop':
        return this.of(node.domain);
      case 'noTransform':
        return this.of(node.operand);
      case 'sequence':
        return node.filters
          .slice(0, -1)
          .reduce<Shapes>((shapes, filter) => shapes.after(filter), this)
          .of(node.filters[node.filters.length - 1]);
      case 'call':
        return this.inside(node).of(node.body);
      case 'at':
        return { ...this.moved().of(node.body), pieces: ANY_MASK };
      case 'variable':
        return this.ofVariable(node.slot);
      case 'makeSquare':
      case 'enPassantSquare':
        return ONE_SQUARE;
      case 'lastFrom':
      case 'lastTo':
      case 'move':
      case 'between':
        return FEW_SQUARES;
      default:
        return ANYTHING;
    }
  }

  private ofVariable(slot: Slot): Shape {
    let known = this.known;
    while (known && known.slot !== slot) known = known.outer;
    if (known?.frame === this.frame) return known.shape;
    if (this.bindings.isPiece(slot)) return { ...ONE_SQUARE, pieces: overTime(known?.shape.pieces ?? MEN_MASK, true) };
    return known ? { ...known.shape, pieces: ANY_MASK } : { ...ANYTHING, size: 3 };
  }
}
