// What a game must contain for a filter to match, or to do anything risky, at any of its positions. A footprint covers
// the whole game, so a filter that looks at other positions simply passes on the needs of what it looks for.
import { SquareSet } from '../../../chess/square-set.ts';
import { ANY_MASK, BLACK_MASK, EMPTY_MASK, WHITE_MASK } from '../../syntax/piece-mask.ts';
import type { BoardLoop, Dash, MoveFilter, Node, NodeKind, Pattern, Range, Transform } from '../../syntax/tree.ts';
import { Feature } from '../../../packed/layout.ts';
import { conjunctsOf } from './conjuncts.ts';
import type { Analysis } from './facts.ts';
import { comparisonNeed, subsetNeed, wholeArmy } from './material-needs.ts';
import { castlingNeed, dashNeed, moveNeed } from './move-needs.ts';
import { allOf, ALWAYS, anyOf, feature, visited, type Need } from './need.ts';
import { arrange } from './placements.ts';
import { meet, ONE_SQUARE, shapeOf, type Shapes } from './shapes.ts';

/** Each piece loop is studied once for each colour, so only the outer ones are. */
const DEEPEST_SPLIT = 3;

/** Constant filters of these kinds are worth testing before the moves are played. */
const MAY_LACK_VALUE: ReadonlySet<NodeKind> = new Set([
  'compare',
  'regexMatch',
  'indexOf',
  'tag',
  'hhdbField',
  'hhdbAward',
]);

const needsOne = (range?: Range): boolean => !range || (range.min?.kind === 'number' && range.min.value > 0);

export class NeedFinder {
  private readonly analysis: Analysis;
  private splits = 0;

  constructor(analysis: Analysis) {
    this.analysis = analysis;
  }

  of(node: Node, shapes: Shapes): Need {
    const { risky, constant } = this.analysis.of(node);
    if (constant && !risky && (node.type === 'logical' || MAY_LACK_VALUE.has(node.kind)))
      return { kind: 'constant', filter: node };
    // These first kinds do nothing risky themselves, and evaluate their parts in a known order.
    switch (node.kind) {
      case 'sequence':
      case 'and':
      case 'noTransform':
        return this.inTurn([node], shapes);
      case 'or':
        return anyOf([this.of(node.left, shapes), this.of(node.right, shapes)]);
      case 'transform':
        return needsOne(node.range) && !(risky && node.range) ? this.ofCopies(node, shapes) : ALWAYS;
    }
    if (risky) return ALWAYS;
    const parts = this.ofSafe(node, shapes);
    if (node.type !== 'set') return parts;
    const { pieces, squares } = shapes.of(node);
    return allOf([visited(pieces, squares), parts]);
  }

  private inTurn(nodes: Node[], shapes: Shapes): Need {
    const needs: Need[] = [];
    for (const node of conjunctsOf(nodes)) {
      needs.push(this.of(node, shapes));
      if (this.analysis.of(node).risky) break;
      shapes = shapes.after(node);
    }
    return allOf(needs);
  }

  private each(nodes: (Node | undefined)[], shapes: Shapes): Need {
    return allOf(nodes.map((node) => (node ? this.of(node, shapes) : ALWAYS)));
  }

  private ofCopies(node: Transform, shapes: Shapes): Need {
    const { arrangements, others } = this.analysis.of(node).risky
      ? { arrangements: [], others: node.copies }
      : arrange(node.copies);
    return anyOf([
      ...arrangements.map(({ cells, anchors }): Need => ({
        kind: 'arrangement',
        anchors,
        cells: cells.filter(({ pieces }) => !(pieces & EMPTY_MASK)),
      })),
      ...others.map((copy) => this.of(copy, shapes)),
    ]);
  }

  private ofSafe(node: Node, shapes: Shapes): Need {
    switch (node.kind) {
      case 'union':
        return anyOf([this.of(node.left, shapes), this.of(node.right, shapes)]);
      case 'intersection':
      case 'attacks':
      case 'attackedBy':
      case 'between':
      case 'arithmetic':
      case 'substring':
      case 'indexOf':
      case 'concatenate':
        return this.each([node.left, node.right], shapes);
      case 'shade':
      case 'direction':
      case 'file':
      case 'rank':
      case 'abs':
      case 'negate':
      case 'toInt':
      case 'length':
      case 'lowercase':
      case 'uppercase':
        return this.of(node.operand, shapes);
      case 'ray':
        return this.each(node.sets, shapes);
      case 'pin':
        return this.each([node.from, node.through, node.to], shapes);
      case 'not':
        return this.ofFailure(node.operand, shapes);
      case 'if':
        return anyOf([
          this.inTurn([node.condition, node.consequent], shapes),
          allOf([this.ofFailure(node.condition, shapes), this.each([node.alternative], shapes)]),
        ]);
      case 'compare':
        return allOf([
          this.each([node.left, node.right], shapes),
          comparisonNeed(node, shapes, (set) => this.of(set, shapes)),
        ]);
      case 'sameSet':
        return allOf([subsetNeed(node.left, node.right, shapes), subsetNeed(node.right, node.left, shapes)]);
      case 'subset':
        return subsetNeed(node.left, node.right, shapes);
      case 'fenPattern':
        return allOf(
          [...new Set(node.cells)].map((pieces) =>
            visited(
              pieces,
              SquareSet.from([...node.cells.keys()].filter((square) => node.cells[square] === pieces)),
              true,
            ),
          ),
        );
      case 'mate':
      case 'stalemate':
        return feature(Feature[node.kind]);
      case 'matePicture':
        return feature(Feature[node.ending]);
      case 'castled':
        return castlingNeed(node.castling);
      case 'enPassant':
      case 'enPassantSquare':
        return feature(Feature.enPassant);
      case 'nullMove':
        return feature(Feature.nullMove);
      case 'hasNag':
        return feature(Feature.nags);
      case 'hhdbMark':
      case 'evaluation':
      case 'clock':
      case 'originalComment':
        return feature(Feature.comments);
      case 'regexMatch':
      case 'regexLoop':
      case 'slice':
      case 'characterAt':
        return this.of(node.text, shapes);
      case 'variation':
      case 'secondary':
      case 'try':
        return feature(Feature.variations);
      case 'move':
        return this.ofMove(node, node.source === 'previous' ? shapes.moved() : shapes);
      case 'dash':
        return this.ofDash(node, shapes);
      case 'previousDash':
        return this.ofDash(node.dash, shapes.moved());
      case 'line':
      case 'path':
        return allOf([
          this.ofPattern(node.pattern, shapes.moved()),
          node.kind === 'path' ? this.each([node.focus], shapes) : ALWAYS,
        ]);
      case 'at':
        return allOf([this.of(node.position, shapes), this.of(node.body, shapes.moved())]);
      case 'find':
        return needsOne(node.range) ? this.of(node.body, shapes.moved()) : ALWAYS;
      case 'echo':
        return this.of(node.body, shapes.moved());
      case 'squareLoop':
      case 'pieceLoop':
        return node.all ? ALWAYS : this.ofLoop(node, shapes);
      case 'call':
        return this.of(node.body, shapes.inside(node));
      case 'sort':
      case 'loop':
        return this.of(node.body, shapes);
      case 'assignPiece':
        return this.of(node.value, shapes);
      case 'assign':
        return node.value.type !== 'set' || node.operator === '=?' ? this.of(node.value, shapes) : ALWAYS;
      default:
        return ALWAYS;
    }
  }

  /** What it takes for a filter not to match. */
  private ofFailure(node: Node, shapes: Shapes): Need {
    if (node.kind === 'not') return this.of(node.operand, shapes);
    if (node.kind === 'or') return allOf([this.ofFailure(node.left, shapes), this.ofFailure(node.right, shapes)]);
    if (node.kind === 'sequence' && node.filters.length === 1) return this.ofFailure(node.filters[0], shapes);
    const pieces = wholeArmy(node);
    return pieces ? { kind: 'atMost', pieces, power: false, limit: 0 } : ALWAYS;
  }

  private ofMove(node: MoveFilter, shapes: Shapes): Need {
    if (node.result === 'count') return ALWAYS;
    const sets = this.each([node.from, node.to, node.capture, node.enPassantSquare], shapes);
    return node.source.endsWith('legal') ? sets : allOf([moveNeed(node, shapes), sets]);
  }

  private ofDash(node: Dash, shapes: Shapes): Need {
    return allOf([
      dashNeed(node, shapes),
      this.each([node.from, node.to], shapes),
      this.inTurn(node.targets, shapes.moved()),
    ]);
  }

  private ofPattern(items: Pattern[], shapes: Shapes): Need {
    return allOf(
      items.map((item) => {
        if (item.kind === 'testStep') return this.of(item.filter, shapes);
        if (item.kind === 'moveStep') return this.ofDash(item.dash, shapes);
        if (item.kind === 'group') return this.ofPattern(item.items, shapes);
        return item.min > 0 ? this.ofPattern([item.item], shapes) : ALWAYS;
      }),
    );
  }

  private ofLoop(node: BoardLoop, shapes: Shapes): Need {
    const element = meet(shapes.of(node.domain), ONE_SQUARE);
    const sides = node.kind === 'pieceLoop' && this.splits < DEEPEST_SPLIT ? [WHITE_MASK, BLACK_MASK] : [ANY_MASK];
    this.splits++;
    const bodies = sides
      .filter((side) => element.pieces & side)
      .map((side) => this.of(node.body, shapes.bind(node.slot, meet(element, shapeOf(side)))));
    this.splits--;
    return allOf([this.of(node.domain, shapes), anyOf(bodies)]);
  }
}
