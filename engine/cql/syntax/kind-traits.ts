// The columns of the table in kinds.ts.
import type { Node } from './tree.ts';

/**
 * What a filter wants of one in it: its `value`, only a `test` of whether it matches, or the `same` as is wanted of the
 * filter itself. In a list that is `chained`, the last is used the same and the others are tests.
 */
export type Use = 'value' | 'test' | 'same' | 'chained';

type ChildField<Parent> = {
  [Field in keyof Parent]-?: NonNullable<Parent[Field]> extends Node | Node[] ? Field : never;
}[keyof Parent];

/** Every field that holds filters, in the order in which they run. `range` and `pattern` are known to all. */
export type Children<Parent> = Record<ChildField<Parent>, Use>;

/** What a filter's outcome depends on, besides the filters in it. */
export type Reads =
  | 'nothing'
  | 'tags'
  /** The board, the place in the game, the moves to and from it, or its annotations. */
  | 'position'
  /** It evaluates filters in it at other positions, and maybe at this one. */
  | 'elsewhere'
  | 'variables'
  /** What the run has done so far, or the world outside it. */
  | 'run';

/** What running a filter can do besides giving its value, which decides what may be skipped or reordered. */
export const Effect = {
  none: 0,
  /** It may add to the comment log, if only by naming a position. */
  comments: 1,
  /** It may change something that later filters or the output of this game depend on, or stop the run. */
  changes: 2,
  /** Such a change that the scan makes too, and reads later. */
  writes: 4,
  /** It prints, or stops the run on purpose, so it must run wherever the query says. */
  reports: 8,
  files: 16,
  /** Merely reaching it may be an error or leave a trace, which only the evaluator can deliver. */
  evaluatorOnly: 32,
  /** CQL stops with an error if it has to test this filter for a match. */
  noCondition: 64,
} as const;

/** The part of a node that a transform changes, or for one without such, the order in which CQL compares its operands. */
export type Mapped<Own> = Own extends { squares: unknown }
  ? 'placement'
  : Own extends { cells: unknown }
    ? 'cells'
    : Own extends { steps: unknown }
      ? 'steps'
      : Own extends { shade: unknown }
        ? 'shade'
        : 'side' extends keyof Own
          ? 'side'
          : Own extends { kind: 'result' | 'currentTransform' | 'transform' | 'noTransform' | 'similarPosition' }
            ? Own['kind']
            : 'inOrder' | 'lastFieldFirst' | 'stepsFirst';

export type Traits<Own> = readonly [
  children: Children<Own>,
  reads: Reads,
  effects: number | ((node: Own) => number),
  /** Roughly in cycles: its own work, and how often it evaluates what is in it. It decides only what is tried first. */
  cost: readonly [own: number, rounds: number],
  mapped: Mapped<Own>,
];
