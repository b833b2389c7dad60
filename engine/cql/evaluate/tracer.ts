// Records the evaluations of filters as a tree of reports.
import { moveFrom, moveTo } from '../../chess/move.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { squareName } from '../../chess/square.ts';
import { childrenOf } from '../syntax/children.ts';
import type { Node, NodeKind } from '../syntax/tree.ts';
import type { Observer } from './builder.ts';
import { imaginedFrom, sanOf, type GamePosition } from './game-position.ts';
import type { RunState } from './run-state.ts';
import type { FilterReport } from './types.ts';
import { isMatch, printValue, squareNames, type Value } from './values.ts';

/** How many passes of one loop, or copies of one transform, are kept. */
const MAX_REPEATS = 16;

interface Evaluation {
  node: Node;
  at: GamePosition;
  label?: string;
  value: Value;
  reaches?: GamePosition;
  children: Evaluation[];
  omitted: number;
}

const SEARCHES: ReadonlySet<NodeKind> = new Set(['line', 'path', 'find', 'echo']);

const isBestTarget = ({ node, children }: Evaluation, child: Evaluation): boolean =>
  node.kind === 'echo' &&
  node.type === 'number' &&
  children.every((other) => other === child || Number(other.value) < Number(child.value));

/** Keeps a bounded number of evaluations of the same filter: the first ones, but those that matched before any other. */
function adopt(parent: Evaluation, child: Evaluation): void {
  const isRepeat = (other: Evaluation): boolean => parent.node.kind === 'transform' || other.node === child.node;
  const { children } = parent;
  children.push(child);
  if (children.length <= MAX_REPEATS || children.filter(isRepeat).length <= MAX_REPEATS) return;
  // An `all` loop ends at its one failure, which is the reason that it failed.
  const keepsFailures = 'all' in parent.node && parent.node.all;
  const dull = children.findLastIndex((other) => isRepeat(other) && isMatch(other.value) === keepsFailures);
  children.splice(dull < 0 && isBestTarget(parent, child) ? -2 : dull, 1);
  parent.omitted++;
}

function labelOf(node: Node, parent: Node | undefined, at: GamePosition, state: RunState): string | undefined {
  if (parent?.kind === 'transform') {
    const index = parent.copies.indexOf(node);
    return index < 0 ? undefined : parent.mappings[index] || 'as written';
  }
  if (parent?.kind === 'speculation') return parent.target === node ? sanOf(at) : undefined;
  if (!parent || !('slot' in parent && 'body' in parent) || parent.body !== node) return undefined;
  const held = state.variables.values[parent.slot];
  const value = parent.kind === 'pieceLoop' ? SquareSet.of(at.squareOf(held as number)) : held;
  return `${state.query.variables[parent.slot].name} = ${printValue(value)}`;
}

export class Tracer {
  /** Nothing is recorded until this is set. */
  state?: RunState;
  private readonly open: Evaluation[] = [];
  private finished?: Evaluation;

  readonly observer: Observer = (node, run) => (at) => {
    if (!this.state) return run(at);
    const parent = this.open.at(-1);
    const label = labelOf(node, parent?.node, at, this.state);
    const evaluation: Evaluation = { node, at, label, value: undefined, children: [], omitted: 0 };
    this.open.push(evaluation);
    const value = run(at);
    this.open.pop();
    evaluation.value = value;
    if (SEARCHES.has(node.kind) && isMatch(value)) evaluation.reaches = this.state.reached;
    if (parent) adopt(parent, evaluation);
    else this.finished = evaluation;
    return value;
  };

  /** The report of the outermost filter that was recorded. */
  report(query: Node): FilterReport {
    return this.finished ? toReport(this.finished, this.finished.at, true) : notReached(query);
  }
}

export const notReached = ({ span, kind }: Node): FilterReport => ({ span, kind, outcome: 'notReached', children: [] });

/** A filter that was only tested gave true or false, but its value can often be read from its parts. */
function shownValue({ node, value, children }: Evaluation): Value {
  if (value !== true || node.type === 'logical') return value;
  const matched = children.filter((child) => isMatch(child.value));
  const unite = (sets: Value[]): SquareSet =>
    sets.reduce<SquareSet>((union, set) => (set instanceof SquareSet ? union.union(set) : union), SquareSet.EMPTY);
  if (node.kind === 'transform') return node.type === 'set' ? unite(matched.map(shownValue)) : undefined;
  const last = children.at(-1);
  return last?.node.type === node.type && node.kind !== 'dictionaryRead' ? shownValue(last) : undefined;
}

/** Literals, and the operands that the parser supplies itself, explain nothing. */
const isWorthShowing = ({ kind, span }: Node): boolean => kind !== 'number' && kind !== 'string' && span.to > span.from;

/** A speculative move runs the operands of its `move`, but never that as a whole. */
const shownChildren = (node: Node): Node[] =>
  node.kind === 'speculation' ? [...childrenOf(node.move), node.target] : childrenOf(node);

function childReports(evaluation: Evaluation, asked: GamePosition): FilterReport[] {
  const { node, children, omitted } = evaluation;
  const reached = new Set(children.map((child) => child.node));
  const skipped =
    omitted > 0 && node.kind === 'transform' ? [] : shownChildren(node).filter((child) => !reached.has(child));
  return [
    ...children.filter((child) => isWorthShowing(child.node)).map((child) => toReport(child, asked)),
    ...skipped.filter(isWorthShowing).map(notReached),
  ];
}

function toReport(evaluation: Evaluation, asked: GamePosition, isRoot = false): FilterReport {
  const { node, at, label, omitted, reaches } = evaluation;
  const outcome = isMatch(evaluation.value) ? 'matched' : 'failed';
  let report: FilterReport = { span: node.span, kind: node.kind, outcome, children: childReports(evaluation, asked) };
  if (omitted > 0) report.omitted = omitted;

  // The parser wraps some filters in others, such as a set in its size. The reader wrote one filter, and sees one.
  const isSameText = ({ span }: FilterReport): boolean => span.from === node.span.from && span.to === node.span.to;
  if (!isRoot && node.kind !== 'transform' && report.children.some(isSameText)) {
    const [only, ...others] = report.children;
    if (others.length > 0) report.children = report.children.filter((child) => !isSameText(child));
    else report = { ...only, kind: node.kind, outcome, value: undefined };
  }

  const value = shownValue(evaluation);
  if (value !== undefined && typeof value !== 'boolean') report.value = printValue(value);
  if (value instanceof SquareSet) report.squares = squareNames(value);
  const [left, right] = evaluation.children.map((child) => child.value);
  if (node.kind === 'subset' && left instanceof SquareSet && right instanceof SquareSet) {
    report.squares = squareNames(left);
    report.outside = squareNames(left.minus(right));
  }
  if (reaches) report.reaches = { id: reaches.id, ply: reaches.ply };
  if (label !== undefined) report.label = label;
  const { real, steps } = imaginedFrom(at);
  if (real !== asked) report.position = { id: real.id, ply: real.ply };
  if (steps.length > 0)
    report.imagined = steps.map((step) => ({
      from: squareName(moveFrom(step.move)),
      to: squareName(moveTo(step.move)),
      san: sanOf(step),
    }));
  return report;
}
