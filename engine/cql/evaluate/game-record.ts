import type { SortKey, SortKeyIndex } from '../syntax/tree.ts';
import type { LoggedComment } from './comment-log.ts';
import type { GamePosition } from './game-position.ts';
import type { Amount } from './limits.ts';
import { compareSortValues } from './order.ts';
import type { SortValue } from './types.ts';

export interface FinishedPath {
  start: GamePosition;
  end: GamePosition | undefined;
  /** The moves counted. */
  count: number;
}

export interface CommonRun {
  length: number;
  comments: [GamePosition, string][];
}

/** What a query leaves behind in one game, apart from its variables and the comment log. None of it is retracted. */
export class GameRecord {
  readonly sortValues: SortValue[];
  /** By sort key: the comments of the evaluation that first reached the best value. */
  readonly heldComments: (readonly LoggedComment[])[] = [];
  readonly messages: Amount = { count: 0, length: 0 };
  regexMatch: RegExpExecArray | undefined = undefined;
  lastPath: FinishedPath | undefined = undefined;
  newTags: Map<string, string> | undefined = undefined;
  removedComments: Set<GamePosition> | undefined = undefined;
  /** By `consecutivemoves` filter: the first longest run that it found. */
  commonRuns: Map<object, CommonRun> | undefined = undefined;
  private readonly sortKeys: readonly SortKey[];

  constructor(sortKeys: readonly SortKey[]) {
    this.sortKeys = sortKeys;
    this.sortValues = sortKeys.map(() => null);
  }

  offerSortValue(key: SortKeyIndex, value: SortValue, comments: readonly LoggedComment[] = []): void {
    if (compareSortValues(this.sortKeys[key], value, this.sortValues[key]) >= 0) return;
    this.sortValues[key] = value;
    this.heldComments[key] = comments;
  }
}
