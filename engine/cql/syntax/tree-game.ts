/** Filters about a game's tags and annotations, and those that produce output. */
import type { Filter, GameResult, Side, SortKeyIndex } from './tree-base.ts';
import type { Node } from './tree.ts';

/** Without a side: both names, joined by a newline. `tag "White"` is this node too. */
export interface Player extends Filter<'player', 'string'> {
  side?: Side;
}

/** Without a side: the higher rating. */
export interface Elo extends Filter<'elo', 'number'> {
  side?: Side;
}

/** `tag "Event"` and the like are these nodes too. */
export type GameText = Filter<'event' | 'site' | 'date' | 'eventDate' | 'eco' | 'originalComment', 'string'>;

export type GameNumber = Filter<'year' | 'gameNumber' | 'lastGameNumber', 'number'>;

export interface Result extends Filter<'result', 'logical'> {
  result: GameResult;
}

/** Any other tag, `FEN` included. */
export interface Tag extends Filter<'tag', 'string'> {
  name: string;
}

export interface SetTag extends Filter<'setTag', 'logical'> {
  name: string;
  value: Node;
}

/** `hascomment "!"`. With other text, `hascomment` is a `substring` of `originalComment`. */
export interface HasNag extends Filter<'hasNag', 'logical'> {
  nag: number;
}

/** `abort` is `cql_abort`, an error when run. */
export type Action = Filter<'removeComment' | 'abort', 'logical'>;

export interface Comment extends Filter<'comment', 'logical'> {
  parts: Node[];
}

export interface Message extends Filter<'message', 'logical'> {
  parts: Node[];
  quiet: boolean;
}

export interface Sort extends Filter<'sort', 'number' | 'string'> {
  key: SortKeyIndex;
  body: Node;
}

export interface ReadFile extends Filter<'readFile', 'string'> {
  name: Node;
}

export interface WriteFile extends Filter<'writeFile', 'logical'> {
  name: Node;
  text: Node;
}

export interface SimilarPosition extends Filter<'similarPosition', 'logical'> {
  file: string;
  /** False with `notransform`. */
  transforms: boolean;
  /** Absent with `nosort`. */
  key?: SortKeyIndex;
}

/** `hhdb` tests that look for `text` in the Black tag, or in this position's comment. */
export interface HhdbMark extends Filter<'hhdbMark', 'logical'> {
  place: 'blackTag' | 'comment';
  text: string;
}

export interface HhdbTest extends Filter<'hhdbTest', 'logical'> {
  test: 'cooked' | 'dual' | 'unsound' | 'sound' | 'variation' | 'mainline';
}

/** `egdiagram` is the only number. */
export interface HhdbField extends Filter<'hhdbField', 'string' | 'number'> {
  field:
    | 'composer'
    | 'firstcomment'
    | 'diagram'
    | 'egdiagram'
    | 'stipulation'
    | 'search'
    | 'gbr'
    | 'gbr material'
    | 'gbr pieces'
    | 'gbr pawns'
    | 'gbr kings';
}

export interface HhdbAward extends Filter<'hhdbAward', 'number' | 'logical'> {
  award: 'prize' | 'hm' | 'commendation' | 'award';
  special: boolean;
  max: boolean;
  /** With `sort`, which makes it logical: the keys for the category, N and M. */
  keys?: readonly SortKeyIndex[];
}

export type GameNode =
  | Player
  | Elo
  | GameText
  | GameNumber
  | Result
  | Tag
  | SetTag
  | HasNag
  | Action
  | Comment
  | Message
  | Sort
  | ReadFile
  | WriteFile
  | SimilarPosition
  | HhdbMark
  | HhdbTest
  | HhdbField
  | HhdbAward;
