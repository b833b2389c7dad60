import type { SquareSet } from '../../chess/square-set.ts';
import { Effect } from '../syntax/kind-traits.ts';
import { isPointlessTest } from '../syntax/traps.ts';
import type { DataType, Node, NodeKind, NodeOf, Range } from '../syntax/tree.ts';
import { effectsOf } from './effects.ts';
import type { GamePosition } from './game-position.ts';
import type { FinishedPath } from './game-record.ts';
import type { RunState } from './run-state.ts';
import type { Value } from './values.ts';

/** A filter, ready to run at a position. */
export type Run<T> = (at: GamePosition) => T;

type Rules<T, Fallback = never> = { [Kind in NodeKind]?: (node: NodeOf<Kind>, build: Builder) => Run<T> | Fallback };

/**
 * How to build some kinds of filter. A logical filter has only a test. Any other has a value, and matches if that is
 * there (and no empty set), unless it has a test too: some filters do other things when their value is not wanted.
 */
export interface Family {
  values?: Rules<Value>;
  /** A rule that gives undefined leaves the test to the value. */
  tests?: Rules<boolean, undefined>;
}

type KindsWith<Type> = { [Kind in NodeKind]: NodeOf<Kind>['type'] & Type extends never ? never : Kind }[NodeKind];

/** All families together: a value for every kind that can have one, and a test for every kind that can be logical. */
export interface AllRules {
  values: Rules<Value> & Required<Pick<Rules<Value>, KindsWith<DataType>>>;
  tests: Rules<boolean, undefined> & Required<Pick<Rules<boolean, undefined>, KindsWith<'logical'>>>;
}

/** What enclosing filters tell those within them. Functions are expanded, so this is all known from the text. */
export interface Scope {
  /** In a constituent of a forward `line`: the one move that `move` sees. `used` says that some `move` looks. */
  branch?: { child: GamePosition | undefined; used: boolean };
  /** In a dash's targets: which pieces of a castling satisfied the dash. */
  castling?: { king: boolean; rook: boolean };
  /** In a `path`: the search so far. */
  path?: FinishedPath;
  inSort?: boolean;
}

/** Sees every evaluation of every filter. */
export type Observer = <T extends Value>(node: Node, run: Run<T>) => Run<T>;

interface BuildContext {
  rules: AllRules;
  state: RunState;
  observer?: Observer;
}

/** Turns a query's tree into closures, once. No closure is ever entered twice at a time, so each may keep scratch state. */
export class Builder {
  readonly state: RunState;
  readonly scope: Scope;
  private readonly context: BuildContext;

  constructor(context: BuildContext, scope: Scope = {}) {
    this.context = context;
    this.state = context.state;
    this.scope = scope;
  }

  within(changes: Scope): Builder {
    return new Builder(this.context, { ...this.scope, ...changes });
  }

  /** For filters that are evaluated at other positions than the enclosing `line` or dash speaks of. */
  elsewhere(changes: Scope = {}): Builder {
    return this.within({ branch: undefined, castling: undefined, ...changes });
  }

  test(node: Node): Run<boolean> {
    if (isPointlessTest(node) || (node.kind === 'pathCount' && this.scope.path)) {
      return () => this.state.fail(node, `This ${node.type} is no condition by itself: compare it with something`);
    }
    return this.apply(this.context.rules.tests, node) ?? this.testOfValue(node);
  }

  private testOfValue(node: Node): Run<boolean> {
    if (node.type === 'set') {
      const set = this.set(node);
      return (at) => !set(at).isEmpty();
    }
    const value = this.valueRule(node);
    return (at) => value(at) !== undefined;
  }

  value(node: Node): Run<Value> {
    return node.type === 'logical' ? this.test(node) : this.valueRule(node);
  }

  set(node: Node): Run<SquareSet> {
    return this.valueRule(node) as Run<SquareSet>;
  }

  number(node: Node): Run<number | undefined> {
    return this.valueRule(node) as Run<number | undefined>;
  }

  string(node: Node): Run<string | undefined> {
    return this.valueRule(node) as Run<string | undefined>;
  }

  position(node: Node): Run<GamePosition | undefined> {
    return this.valueRule(node) as Run<GamePosition | undefined>;
  }

  /** Whether a number is within a range. Without one, all are. */
  range(range: Range | undefined): (value: number, at: GamePosition) => boolean {
    const min = range?.min && this.number(range.min);
    const max = range?.max && this.number(range.max);
    return (value, at) => value >= (min?.(at) ?? -Infinity) && value <= (max?.(at) ?? Infinity);
  }

  /** Makes `run` take back its comments when it gives false or no value. `node` is the filter that it runs. */
  retracting<T extends Value>(node: Node, run: Run<T>): Run<T> {
    if ((effectsOf(node) & Effect.comments) === 0) return run;
    const { log } = this.state;
    return (at) => {
      const { mark } = log;
      const value = run(at);
      if (value === undefined || value === false) log.returnTo(mark);
      return value;
    };
  }

  /** Gives a function that tells whether leaving out an evaluation of this filter would go unnoticed. */
  skippable(node: Node): () => boolean {
    const effects = effectsOf(node);
    const { log } = this.state;
    if (this.context.observer || (effects & Effect.changes) !== 0) return () => false;
    return (effects & Effect.comments) === 0 ? () => true : () => !log.recording;
  }

  /** Lets the observer see a filter that its parent runs in a way of its own. */
  observed<T extends Value>(node: Node, run: Run<T>): Run<T> {
    return this.context.observer?.(node, run) ?? run;
  }

  private valueRule(node: Node): Run<Value> {
    const run = this.apply(this.context.rules.values, node);
    if (!run) throw new Error(`A ${node.kind} filter has no value`);
    return run;
  }

  private apply<T extends Value>(rules: Rules<T, undefined>, node: Node): Run<T> | undefined {
    const rule = rules[node.kind] as ((node: Node, build: Builder) => Run<T> | undefined) | undefined;
    const run = rule?.(node, this);
    return run && this.observed(node, run);
  }
}

/** Applies a function to a filter's value. "No value" spreads. */
export function mapValue<T>(operand: Run<T | undefined>, apply: (value: T, at: GamePosition) => Value): Run<Value> {
  return (at) => {
    const value = operand(at);
    return value === undefined ? undefined : apply(value, at);
  };
}

/** The same for two filters, stopping at the first that has no value. */
export function mapValues<Left, Right, Result extends Value>(
  left: Run<Left | undefined>,
  right: Run<Right | undefined>,
  apply: (left: Left, right: Right) => Result,
): Run<Result | undefined> {
  return (at) => {
    const first = left(at);
    if (first === undefined) return undefined;
    const second = right(at);
    return second === undefined ? undefined : apply(first, second);
  };
}

export function allMatch(tests: readonly Run<boolean>[]): Run<boolean> {
  if (tests.length === 1) return tests[0];
  return (at) => {
    for (let index = 0; index < tests.length; index++) if (!tests[index](at)) return false;
    return true;
  };
}

/** A test that fails where `run` has no value. */
export const isTrue =
  (run: Run<Value>): Run<boolean> =>
  (at) =>
    run(at) === true;
