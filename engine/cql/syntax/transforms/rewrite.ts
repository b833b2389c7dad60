/** A transform never changes the position. It rewrites its body, once for each mapping. */
import { SquareSet } from '../../../chess/square-set.ts';
import { childFieldsOf, childSlots } from '../children.ts';
import { swapColors, type PieceMask } from '../piece-mask.ts';
import { fail } from '../problem.ts';
import { byMapping } from '../traits.ts';
import type { Dash, FenPattern, GameResult, Node, Pattern, Placement, Side, Transform } from '../tree.ts';
import { distinctInOrder, type Copy } from './copy-order.ts';
import { composeNames, IDENTITY, type Mapping } from '../mappings.ts';

const OTHER_SIDE: Record<Side, Side> = { white: 'black', black: 'white' };
const OTHER_RESULT: Record<GameResult, GameResult> = { '1-0': '0-1', '0-1': '1-0', '1/2-1/2': '1/2-1/2' };

/** Makes deep copies under one mapping. A copy in which a designator has left the board is undefined. */
export class Rewriter {
  private readonly mapping: Mapping;
  private readonly onNode: () => void;

  constructor(mapping: Mapping, onNode: () => void) {
    this.mapping = mapping;
    this.onNode = onNode;
  }

  node(original: Node): Node | undefined {
    this.onNode();
    if (original.kind === 'transform') return this.transform(original);
    const node = this.ownParts(original);
    if (!node) return undefined;
    if (node.signature) node.signature = mapAll(node.signature, (placement) => this.placement(placement, node));

    const inner = node.kind === 'noTransform' ? new Rewriter(IDENTITY, this.onNode) : this;
    const slots = childSlots(node);
    for (const field of childFieldsOf(node)) {
      const held = slots[field];
      if (!held) continue;
      slots[field] = Array.isArray(held) ? mapAll(held, (child) => inner.node(child)) : inner.node(held);
      if (!slots[field]) return undefined;
    }
    if (node.kind !== 'line' && node.kind !== 'path') return node;
    const pattern = mapAll(node.pattern, (item) => this.pattern(item));
    return pattern && { ...node, pattern };
  }

  /** The copies of a transform that survive this mapping. */
  copies({ copies, mappings }: Pick<Transform, 'copies' | 'mappings'>): Copy[] {
    const survivors: Copy[] = [];
    copies.forEach((copy, index) => {
      const node = this.node(copy);
      if (node) survivors.push({ node, mapping: composeNames(this.mapping.name, mappings[index]) });
    });
    return survivors;
  }

  private transform(original: Transform): Node | undefined {
    const copies = this.copies(original);
    return copies.length > 0 ? { ...original, ...transformFields(copies) } : undefined;
  }

  private pattern(pattern: Pattern): Pattern | undefined {
    this.onNode();
    switch (pattern.kind) {
      case 'testStep': {
        const filter = this.node(pattern.filter);
        return filter && { ...pattern, filter };
      }
      case 'moveStep': {
        const dash = this.node(pattern.dash) as Dash | undefined;
        return dash && { ...pattern, dash };
      }
      case 'group': {
        const items = mapAll(pattern.items, (item) => this.pattern(item));
        return items && { ...pattern, items };
      }
      case 'repeat': {
        const item = this.pattern(pattern.item);
        return item && { ...pattern, item };
      }
    }
  }

  /** A shallow copy with the node's own words mapped. */
  private ownParts(original: Node): Node | undefined {
    const { swapsColors, swapsShades, mapStep, name } = this.mapping;
    const { mapped, node } = byMapping(original);
    switch (mapped) {
      case 'placement':
        return this.placement(node, node);
      case 'cells':
        return this.fenPattern(node);
      case 'steps':
        return { ...node, steps: node.steps.map(mapStep) };
      case 'shade':
        this.squareMapper(node);
        return { ...node, shade: swapsShades === (node.shade === 'light') ? 'dark' : 'light' };
      case 'side':
        return swapsColors && node.side ? { ...node, side: OTHER_SIDE[node.side] } : { ...node };
      case 'result':
        return { ...node, result: swapsColors ? OTHER_RESULT[node.result] : node.result };
      case 'currentTransform':
        return { ...node, mapping: composeNames(name, node.mapping) };
      case 'similarPosition':
        if (this.mapping === IDENTITY) return { ...node };
        return fail('bad-transform', node.span, '`similarposition` cannot be inside a transform.');
      case 'transform':
      case 'noTransform':
      case 'inOrder':
      case 'lastFieldFirst':
      case 'stepsFirst':
        return { ...node };
      default:
        return mapped satisfies never;
    }
  }

  private placement<Placed extends Placement>(placed: Placed, owner: Node): Placed | undefined {
    const squares = placed.squares.equals(SquareSet.ALL) ? placed.squares : this.squareMapper(owner)(placed.squares);
    return squares.isEmpty() ? undefined : { ...placed, pieces: this.pieces(placed.pieces), squares };
  }

  private pieces(mask: PieceMask): PieceMask {
    return this.mapping.swapsColors ? swapColors(mask) : mask;
  }

  private squareMapper({ span }: Node): (squares: SquareSet) => SquareSet {
    return (
      this.mapping.mapSquares ??
      fail('bad-transform', span, '`rotate45` turns directions only, and this filter names squares.')
    );
  }

  private fenPattern(node: FenPattern): Node | undefined {
    const mapSquares = this.squareMapper(node);
    const cells = [...node.cells];
    for (const [square, mask] of node.cells.entries()) {
      const image = mapSquares(SquareSet.of(square));
      if (image.isEmpty()) return undefined;
      cells[image.first()] = this.pieces(mask);
      this.onNode();
    }
    return { ...node, cells };
  }
}

function mapAll<Item>(items: readonly Item[], map: (item: Item) => Item | undefined): Item[] | undefined {
  const images = [];
  for (const item of items) {
    const image = map(item);
    if (!image) return undefined;
    images.push(image);
  }
  return images;
}

export function transformFields(copies: readonly Copy[]): Pick<Transform, 'copies' | 'mappings'> {
  const distinct = distinctInOrder(copies);
  return { copies: distinct.map(({ node }) => node), mappings: distinct.map(({ mapping }) => mapping) };
}
